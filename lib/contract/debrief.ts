import * as z from "zod";
import { FINDINGS } from "@/lib/domain/debrief/findings";
import { TRADE_TYPES } from "@/lib/domain/orders/order";
import { currencySchema, decimalText, linksSchema, momentSchema } from "./fields";
import { sourcesSchema } from "./hindsight";
import { headlineSchema } from "./news";
import { namedUserSchema, resultTeamSchema } from "./result-team";
import { defineRoute } from "./route-contract";
import { sectionParam } from "./sections";

/** A larger game is debriefed on a seeded sample of this many players. */
export const MAX_DEBRIEFED_PLAYERS = 200;

/** What could be read about a company on the day that an order was placed. */
const knownSchema = z.object({
  date: z.iso.date(),
  /** That day's close. */
  price: decimalText,
  priceEarnings: decimalText.nullable(),
  /** The latest, with its quarter's sums. */
  report: z.object({
    date: z.iso.date(),
    revenue: decimalText,
    earnings: decimalText,
    expectedEarnings: decimalText,
    outlookPercent: decimalText,
  }),
  /** Up to three from the three months before, newest first. */
  headlines: z.array(headlineSchema),
  /** What a share was worth, which nobody could see. Null while hidden. */
  fairValue: decimalText.nullable(),
});
export type Known = z.infer<typeof knownSchema>;

const decisionSchema = z.object({
  transactionId: z.string(),
  date: momentSchema,
  type: z.enum(TRADE_TYPES),
  ticker: z.string(),
  name: z.string(),
  quantity: decimalText,
  price: decimalText,
  priceCurrency: z.string(),
  /** How much better off the player is now than without this trade. */
  gain: decimalText,
  note: z.string().nullable(),
  /** Only for a company of a generated economy. */
  known: knownSchema.nullable(),
  /** The member of a team who placed or proposed it. Null without teams, or if they have left. */
  maker: namedUserSchema.nullable(),
});
export type Decision = z.infer<typeof decisionSchema>;

const luckSchema = z.object({
  /** The share of the random portfolios that did worse, with ties counted half. */
  percentile: decimalText,
  portfolioCount: z.int(),
  /** How many instruments they were drawn from, and how many different returns they had. */
  instrumentCount: z.int(),
  outcomeCount: z.int(),
  /** Their 5th, 50th and 95th percentiles of return. */
  lowPercent: decimalText,
  medianPercent: decimalText,
  highPercent: decimalText,
  /** Bins of equal width. The outer two also hold what lies beyond. */
  histogram: z.object({
    fromPercent: decimalText,
    toPercent: decimalText,
    counts: z.array(z.int()),
  }),
});
export type LuckResource = z.infer<typeof luckSchema>;

/** Without an index, `id` and `name` are null and it is a basket of equal parts. */
const benchmarkSchema = z
  .object({
    id: z.string().nullable(),
    name: z.string().nullable(),
    /** False for a price index. */
    withDividends: z.boolean(),
    returnPercent: decimalText,
  })
  .nullable();

/** Cash and the benchmark over one player's days, to set risk and return against. */
const yardsticksSchema = z.object({
  cashPercent: decimalText,
  benchmarkPercent: decimalText.nullable(),
  benchmarkVolatilityPercent: decimalText.nullable(),
});

const figuresSchema = z.object({
  portfolioId: z.string(),
  userId: z.string(),
  fullName: z.string().nullable(),
  /** Another player has this name, so show `userId` with it. */
  namesake: z.boolean(),
  team: resultTeamSchema,
  /** Time-weighted, like every return here. */
  returnPercent: decimalText,
  /** Had the player stopped after the day of their first trade. */
  untouchedPercent: decimalText,
  maxDrawdownPercent: decimalText,
  /** Yearly. Null with fewer than two returns. */
  volatilityPercent: decimalText.nullable(),
  /** All that was bought and sold, over the average equity. */
  turnoverPercent: decimalText,
  fees: decimalText,
  tradeCount: z.int(),
  /** How many different ones were traded. An option counts as its stock or fund. */
  instrumentCount: z.int(),
});

const debriefSchema = z.object({
  ...figuresSchema.shape,
  gameId: z.string(),
  currency: currencySchema,
  openDate: momentSchema,
  date: momentSchema,
  benchmark: benchmarkSchema,
  yardsticks: yardsticksSchema,
  /** Null where there is nothing to say; the first finding then tells why, unless no trade could be copied. */
  luck: luckSchema.nullable(),
  /** Trades in bonds and options, which `luck` does not judge: every random portfolio gets their result. */
  uncopiedTradeCount: z.int(),
  /** Only a generated economy knows them. Until the game has ended, only hosts get them. */
  sources: sourcesSchema.nullable(),
  /** Returns since the opening, oldest first, thinned to about 250 points. */
  curve: z.array(
    z.object({
      date: momentSchema,
      returnPercent: decimalText,
      untouchedPercent: decimalText,
      benchmarkPercent: decimalText.nullable(),
    }),
  ),
  /** Up to three that gained and three that lost, the largest first. */
  best: z.array(decisionSchema),
  worst: z.array(decisionSchema),
  findings: z.array(z.enum(FINDINGS)),
  links: linksSchema,
});
export type DebriefResource = z.infer<typeof debriefSchema>;

const playerRowSchema = z.object({
  rank: z.int().nullable(),
  ...figuresSchema.shape,
  luckPercentile: decimalText.nullable(),
  /** These two and the link to the whole debrief are for the player and the hosts alone. */
  best: decisionSchema.nullable(),
  worst: decisionSchema.nullable(),
  links: linksSchema,
});
export type DebriefRow = z.infer<typeof playerRowSchema>;

const classDebriefSchema = z.object({
  gameId: z.string(),
  currency: currencySchema,
  date: momentSchema,
  playerCount: z.int(),
  /** How many players the figures rest on, and how many of those have traded. */
  debriefedCount: z.int(),
  traderCount: z.int(),
  benchmark: benchmarkSchema,
  /** Of the player who has played longest. */
  yardsticks: yardsticksSchema.nullable(),
  /** Of those who have traded. Each is set against the benchmark over their own days. */
  aheadOfBenchmark: z.int(),
  tradingHelped: z.int(),
  tradingHurt: z.int(),
  medians: z
    .object({
      returnPercent: decimalText,
      untouchedPercent: decimalText,
      maxDrawdownPercent: decimalText,
      turnoverPercent: decimalText,
    })
    .nullable(),
  fees: decimalText,
  luck: z.object({
    /** How many have a luck percentile, and how many of those lie in each tenth. */
    playerCount: z.int(),
    counts: z.array(z.int()),
    /** Those above the 95th percentile, and how often chance alone gives at least as many. */
    high: z.int(),
    chancePercent: decimalText,
  }),
  /** By rank. Hosts see all; a player sees their own, or all where the game shows holdings. */
  players: z.array(playerRowSchema),
  links: linksSchema,
});
export type ClassDebriefResource = z.infer<typeof classDebriefSchema>;

export const getDebriefContract = defineRoute({
  method: "GET",
  path: "/portfolios/{id}/debrief",
  summary: "Compare a portfolio with the benchmark, with not trading and with chance",
  access: "member",
  response: debriefSchema,
});
export const getClassDebriefContract = defineRoute({
  method: "GET",
  path: "/games/{id}/debrief",
  summary: "Read the debrief of all of a game's players",
  access: "member",
  query: z.object({ section: sectionParam }),
  response: classDebriefSchema,
});
