import * as z from "zod";
import { currencySchema, decimalText, linksSchema, momentSchema } from "./fields";
import { resultTeamSchema } from "./result-team";
import { defineRoute } from "./route-contract";
import { sectionParam } from "./sections";

/** A player gets this many rows from the top of each ranking, and their own. Hosts get all. */
export const MAX_RANKED_FOR_PLAYERS = 50;

/** Where a profit came from, in cash. The five add up to it. */
export const sourcesSchema = z.object({
  interest: decimalText,
  market: decimalText,
  edge: decimalText,
  luck: decimalText,
  costs: decimalText,
});
export type SourcesResource = z.infer<typeof sourcesSchema>;

const rankedPlayerSchema = z.object({
  userId: z.string(),
  fullName: z.string().nullable(),
  namesake: z.boolean(),
  traded: z.boolean(),
  returnPercent: decimalText,
  returnRank: z.int(),
  /** Edge less costs, on the same base as the return. */
  earnedPercent: decimalText,
  earnedRank: z.int(),
  team: resultTeamSchema,
});
export type RankedPlayer = z.infer<typeof rankedPlayerSchema>;

const valuedCompanySchema = z.object({
  ticker: z.string(),
  name: z.string(),
  currency: z.string(),
  firstDate: momentSchema,
  lastDate: momentSchema,
  /** At up to 61 evenly spaced closes from the first date to the last, in the shares of the last. */
  prices: z.array(decimalText),
  fairValues: z.array(decimalText),
});
export type ValuedCompany = z.infer<typeof valuedCompanySchema>;

const scoreSchema = z.object({
  calls: z.int(),
  right: z.int(),
  /** A coin gets from `coinLow` to `coinHigh` of as many calls right, at least 19 times in 20. */
  coinLow: z.int(),
  coinHigh: z.int(),
});
export type ScoreResource = z.infer<typeof scoreSchema>;

const hindsightSchema = z.object({
  gameId: z.string(),
  currency: currencySchema,
  date: momentSchema,
  playerCount: z.int(),
  /** Of all players together. */
  sources: sourcesSchema,
  /** By return. */
  players: z.array(rankedPlayerSchema),
  /** Those that most players traded come first. */
  companies: z.array(valuedCompanySchema),
  /** Those with a call that could be judged, the best share first. */
  pundits: z.array(z.object({ name: z.string(), ...scoreSchema.shape })),
  allPundits: scoreSchema,
  links: linksSchema,
});
export type HindsightResource = z.infer<typeof hindsightSchema>;

export const getHindsightContract = defineRoute({
  method: "GET",
  path: "/games/{id}/hindsight",
  summary: "Read what lay behind an economy's prices: a host at any time, a player after the end",
  access: "member",
  query: z.object({ section: sectionParam }),
  response: hindsightSchema,
});
