import * as z from "zod";
import { eraSchema } from "./eras";
import { currencySchema, decimalText, linksSchema, momentSchema } from "./fields";
import { rivalSchema } from "./leaderboard";
import { resultTeamSchema } from "./result-team";
import { defineRoute } from "./route-contract";
import { sectionParam } from "./sections";

/** The average over the months. Companies and industry funds count as stocks. */
const mixSchema = z.object({
  stocksPercent: decimalText,
  bondsPercent: decimalText,
  savingsPercent: decimalText,
  /** A year, of what was in each. */
  stocksFeePercent: decimalText,
  bondsFeePercent: decimalText,
});
export type MixResource = z.infer<typeof mixSchema>;

const amountsSchema = z.object({
  /** The starting cash, pay, windfalls and a host's cash, less bills. */
  paidIn: decimalText,
  wealth: decimalText,
  /** The wealth of somebody who left all of it in savings. */
  savingsOnly: decimalText,
});
export type Amounts = z.infer<typeof amountsSchema>;

const inBothMoneys = {
  nominal: amountsSchema,
  /** In the money of the first day. Each payment is deflated at its own date. */
  real: amountsSchema,
};

const feeTotalsSchema = z.object({
  /** What funds took, and what that would have become had it stayed in them, free of fees. */
  paid: decimalText,
  grown: decimalText,
  commissions: decimalText,
});

const twinSchema = z.object({
  ticker: z.string(),
  name: z.string(),
  feePercent: decimalText,
  /** Of somebody who put everything into it from the first day. */
  wealth: decimalText,
});

/** Two funds that hold the same. Null where the game has no such pair, or its limits refuse them. */
const twinsSchema = z.object({ cheap: twinSchema, dear: twinSchema }).nullable();
export type Twins = z.infer<typeof twinsSchema>;

const changesSchema = z.object({
  /** The months in which the player changed the first plan, or rebalanced once. */
  planChanges: z.int(),
  ticketTrades: z.int(),
  /** The wealth had they done neither, and how much more they have than that. */
  unchangedWealth: decimalText,
  gain: decimalText,
});

/** The 10th, 50th and 90th percentiles among the other worlds. */
const band = { low: decimalText, median: decimalText, high: decimalText };

const outcomeSchema = z.object({
  ...band,
  lowest: decimalText,
  highest: decimalText,
  /** The same mix in the world that was played, and how many of the others gave it less. */
  here: decimalText,
  worseCount: z.int(),
  /** In how many it ended above savings alone, and below what was paid in. */
  aboveSavingsCount: z.int(),
  belowPaidInCount: z.int(),
});
export type Outcome = z.infer<typeof outcomeSchema>;

/** All in the money of the first day, with the same pay and bills. */
const worldsSchema = z.object({
  kind: z.enum(["HISTORY", "GENERATED"]),
  /** Not counting the one that was played. */
  count: z.int(),
  /** Null unless the game was made with an `era`. */
  era: eraSchema.nullable(),
  mix: outcomeSchema,
  savings: outcomeSchema,
  /** All in the cheapest fund of the whole market. */
  stocks: outcomeSchema,
  /** Of the mix, at up to about 120 months. */
  fan: z.array(z.object({ month: z.int(), ...band, here: decimalText })),
});
export type WorldsResource = z.infer<typeof worldsSchema>;

const gameFigures = {
  gameId: z.string(),
  currency: currencySchema,
  date: momentSchema,
  /** How many have been paid. */
  monthCount: z.int(),
  /** What 100 of the first day's money now costs. */
  priceIndex: decimalText,
  twins: twinsSchema,
};

const playerFigures = {
  portfolioId: z.string(),
  userId: z.string(),
  fullName: z.string().nullable(),
  /** Another player has this name, so show `userId` with it. */
  namesake: z.boolean(),
  team: resultTeamSchema,
  ...inBothMoneys,
  mix: mixSchema,
  fees: feeTotalsSchema,
  changes: changesSchema,
};

const lifeDebriefSchema = z.object({
  ...playerFigures,
  ...gameFigures,
  /** The dearest first. */
  funds: z.array(
    z.object({
      ticker: z.string(),
      name: z.string(),
      feePercent: decimalText,
      paid: decimalText,
      grown: decimalText,
    }),
  ),
  /** As it stood at the end of the month in which it was set. Null if none ever was. */
  firstPlan: z
    .object({
      month: z.int(),
      targets: z.array(z.object({ ticker: z.string(), name: z.string(), percent: decimalText })),
    })
    .nullable(),
  /** At up to about 120 months, oldest first. */
  curve: z.array(z.object({ month: z.int(), ...inBothMoneys })),
  /** Null until the game has ended, in its first year, and on prices with no other worlds. */
  worlds: worldsSchema
    .extend({
      /** In how many of them the mix ended below the player's real wealth. */
      beatenCount: z.int(),
    })
    .nullable(),
  links: linksSchema,
});
export type LifeDebriefResource = z.infer<typeof lifeDebriefSchema>;

const rowSchema = z.object({
  rank: z.int().nullable(),
  ...playerFigures,
  /** To the whole debrief, for the player and the hosts. */
  links: linksSchema,
});
export type LifeDebriefRow = z.infer<typeof rowSchema>;

const classLifeDebriefSchema = z.object({
  ...gameFigures,
  playerCount: z.int(),
  /** How many players `mix`, `fees` and `changes` rest on. */
  debriefedCount: z.int(),
  /** As for a player who got no cash from a host. */
  ...amountsSchema.omit({ wealth: true }).shape,
  /** As on the leaderboard. */
  rivals: z.array(rivalSchema),
  /** Of all players' wealth. Null with no players. */
  spread: z.object({ lowest: decimalText, median: decimalText, highest: decimalText }).nullable(),
  mix: mixSchema,
  fees: feeTotalsSchema,
  changes: z.object({
    /** Those who changed their plan or used the ticket, and how many of them gained and lost by it. */
    playerCount: z.int(),
    helped: z.int(),
    hurt: z.int(),
    gain: decimalText,
  }),
  /** Of the class's average mix, and null as a player's is. */
  worlds: worldsSchema.nullable(),
  /** By rank. Hosts see all; a player sees their own, or all where the game shows holdings. */
  players: z.array(rowSchema),
  links: linksSchema,
});
export type ClassLifeDebriefResource = z.infer<typeof classLifeDebriefSchema>;

export const getLifeDebriefContract = defineRoute({
  method: "GET",
  path: "/portfolios/{id}/life-debrief",
  summary: "Tell what pay, inflation, fees, changes of plan and luck did, in a game with an income",
  access: "member",
  response: lifeDebriefSchema,
});
export const getClassLifeDebriefContract = defineRoute({
  method: "GET",
  path: "/games/{id}/life-debrief",
  summary: "Read the debrief of all players of a game with an income",
  access: "member",
  query: z.object({ section: sectionParam }),
  response: classLifeDebriefSchema,
});
