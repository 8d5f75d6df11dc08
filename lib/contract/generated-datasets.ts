import * as z from "zod";
import type { Day } from "@/lib/domain/time/time";
import { datasetSchema, GENERATOR_MODELS } from "./datasets";
import { ECONOMY_SPAN_RULE, economySpanFields } from "./economy-span";
import { currencySchema, lineOfText } from "./fields";
import { defineRoute } from "./route-contract";
import { SCENARIOS } from "./scenarios";
import { violation } from "./violations";

export { ECONOMY_PERIODS, MAX_ECONOMY_YEARS, type EconomyPeriod } from "./economy-span";
export { SCENARIOS, type Scenario } from "./scenarios";

/** Where a generated dataset's past ends and its play begins: a year with no history to mistake it for. */
export const GENERATED_START_DATE: Day = "2050-01-03";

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
      ...economySpanFields,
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
    .refine(...ECONOMY_SPAN_RULE),
  response: datasetSchema,
  statuses: [201],
});
export type GenerateRequest = z.infer<typeof generateDatasetContract.body>;
