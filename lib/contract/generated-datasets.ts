import * as z from "zod";
import type { Day } from "@/lib/domain/time/time";
import { datasetSchema, GENERATOR_MODELS } from "./datasets";
import { currencySchema, lineOfText } from "./fields";
import { defineRoute } from "./route-contract";
import { SCENARIOS } from "./scenarios";
import { violation } from "./violations";

export { SCENARIOS, type Scenario } from "./scenarios";

/** Where a generated dataset's past ends and its play begins: a year with no history to mistake it for. */
export const GENERATED_START_DATE: Day = "2050-01-03";

export const ECONOMY_PERIODS = ["DAY", "MONTH"] as const;
export type EconomyPeriod = (typeof ECONOMY_PERIODS)[number];
export const MAX_ECONOMY_YEARS = { DAY: 10, MONTH: 40 } as const;

export const generateDatasetContract = defineRoute({
  method: "POST",
  path: "/datasets/generated",
  summary: "Make a dataset of invented companies and simulated prices",
  access: "member",
  body: z
    .strictObject({
      name: lineOfText(80).min(1).optional(),
      /** PRICES, if left out: one daily year with nothing behind it. ECONOMY has reports and news. */
      model: z.enum(GENERATOR_MODELS).optional(),
      /** An economy without one is drawn freely. */
      scenario: z.enum(SCENARIOS).optional(),
      /** How long an economy can be played: 1 if left out, and at most 10 in daily bars. */
      years: z.int().min(1).max(MAX_ECONOMY_YEARS.MONTH).optional(),
      /** Of an economy's bars: DAY if left out. */
      period: z.enum(ECONOMY_PERIODS).optional(),
      currency: currencySchema.default("USD"),
      /** The same seed and settings give the same dataset. Without one, a secret one is drawn. */
      seed: z.union([z.int(), lineOfText(100).min(1)]).optional(),
    })
    .refine(({ model, scenario }) => model === "ECONOMY" || scenario, {
      path: ["scenario"],
      ...violation("oneOf", { options: SCENARIOS.join(", ") }),
    })
    .refine(({ model, years = 1 }) => model === "ECONOMY" || years === 1, {
      path: ["years"],
      ...violation("atMost", { max: 1 }),
    })
    .refine(({ model, period = "DAY" }) => model === "ECONOMY" || period === "DAY", {
      path: ["period"],
      ...violation("oneOf", { options: "DAY" }),
    })
    .refine(({ years = 1, period = "DAY" }) => period !== "DAY" || years <= MAX_ECONOMY_YEARS.DAY, {
      path: ["years"],
      ...violation("atMost", { max: MAX_ECONOMY_YEARS.DAY }),
    }),
  response: datasetSchema,
  statuses: [201],
});
export type GenerateRequest = z.infer<typeof generateDatasetContract.body>;
