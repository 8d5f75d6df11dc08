import * as z from "zod";
import { violation } from "./violations";

export const ECONOMY_PERIODS = ["DAY", "MONTH"] as const;
export type EconomyPeriod = (typeof ECONOMY_PERIODS)[number];
export const MAX_ECONOMY_YEARS = { DAY: 10, MONTH: 40 } as const;

export const economySpanFields = {
  /** How long an economy can be played: 1 if left out, and at most 10 in daily bars. */
  years: z.int().min(1).max(MAX_ECONOMY_YEARS.MONTH).optional(),
  /** Of an economy's bars: DAY if left out. */
  period: z.enum(ECONOMY_PERIODS).optional(),
};

export const ECONOMY_SPAN_RULE: [
  check: (span: { years?: number; period?: EconomyPeriod }) => boolean,
  fault: z.core.$ZodCustomParams,
] = [
  ({ years = 1, period = "DAY" }) => period !== "DAY" || years <= MAX_ECONOMY_YEARS.DAY,
  { path: ["years"], ...violation("atMost", { max: MAX_ECONOMY_YEARS.DAY }) },
];
