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

function fitsItsPeriod({
  years = 1,
  period = "DAY",
}: {
  years?: number;
  period?: EconomyPeriod;
}): boolean {
  return period !== "DAY" || years <= MAX_ECONOMY_YEARS.DAY;
}

export const ECONOMY_SPAN_RULE: [check: typeof fitsItsPeriod, fault: z.core.$ZodCustomParams] = [
  fitsItsPeriod,
  { path: ["years"], ...violation("atMost", { max: MAX_ECONOMY_YEARS.DAY }) },
];
