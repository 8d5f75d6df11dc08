import * as z from "zod";
import { eraSchema } from "./eras";
import { daySchema, decimalText, linksSchema } from "./fields";
import { defineRoute } from "./route-contract";

const revealedInstrumentSchema = z.object({
  /** As the game shows them. */
  ticker: z.string(),
  name: z.string(),
  realTicker: z.string(),
  realName: z.string(),
  /** A real price times this is the price in the game, before rounding. */
  priceFactor: decimalText,
  volumeFactor: decimalText,
});
export type RevealedInstrument = z.infer<typeof revealedInstrumentSchema>;

const revealSchema = z.object({
  datasetName: z.string(),
  /** Null unless the game was made with `era`. */
  era: eraSchema.nullable(),
  /** The last is the day on which the game ended, or is due to. */
  realStartDate: daySchema,
  realEndDate: daySchema,
  /** A real day plus this many days is the day in the game. */
  dayShift: z.int(),
  instruments: z.array(revealedInstrumentSchema),
  links: linksSchema,
});
export type RevealResource = z.infer<typeof revealSchema>;

export const getRevealContract = defineRoute({
  method: "GET",
  path: "/games/{id}/reveal",
  summary: "Read what a blind game hides: a host at any time, a player after its end",
  access: "member",
  response: revealSchema,
});
