import * as z from "zod";
import type { Day } from "@/lib/domain/time/time";
import { datasetSchema } from "./datasets";
import { currencySchema, lineOfText } from "./fields";
import { defineRoute } from "./route-contract";

export const SCENARIOS = ["GROWTH", "BUBBLE", "SIDEWAYS", "SURPRISE"] as const;
export type Scenario = (typeof SCENARIOS)[number];

/** Where a generated dataset's past ends and its play begins: a year with no history to mistake it for. */
export const GENERATED_START_DATE: Day = "2050-01-03";

export const generateDatasetContract = defineRoute({
  method: "POST",
  path: "/datasets/generated",
  summary: "Make a dataset of invented companies and simulated prices",
  access: "member",
  body: z.strictObject({
    name: lineOfText(80).min(1).optional(),
    scenario: z.enum(SCENARIOS),
    currency: currencySchema.default("USD"),
    /** The same seed and scenario give the same prices. Without one, a secret one is drawn. */
    seed: z.union([z.int(), lineOfText(100).min(1)]).optional(),
  }),
  response: datasetSchema,
  statuses: [201],
});
export type GenerateRequest = z.infer<typeof generateDatasetContract.body>;
