import * as z from "zod";
import {
  INDUSTRIES,
  DERIVED_KINDS,
  INSTRUMENT_KINDS,
  MARKETS,
} from "@/lib/domain/prices/instrument";
import { INTERVALS } from "@/lib/domain/prices/prices";
import { OPTION_TYPES } from "@/lib/domain/prices/terms";
import { eachFigure, FIGURE_NAMES } from "@/lib/domain/research/figures";
import { QUESTION_NAMES } from "@/lib/domain/research/questions";
import { bondOutlookSchema, bondSchema, yieldCurveSchema } from "./bonds";
import { feedKindSchema } from "./feed-kind";
import {
  daySchema,
  decimalText,
  flagParam,
  lineOfText,
  linksSchema,
  momentSchema,
  referenceSchema,
} from "./fields";
import { OPEN_GAME_ID } from "./games";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";
import { violation } from "./violations";

export const DEFAULT_HISTORY_BARS = 200;
export const MAX_HISTORY_BARS = 5_000;

export const gameQuery = z.object({ game: referenceSchema.default(OPEN_GAME_ID) });
const namedListQuery = gameQuery.extend(pagingParams(["id", "name"]));
const anyCaseId = referenceSchema.toUpperCase();
const marketFilter = anyCaseId.pipe(z.enum(MARKETS)).optional();

const namedSchema = z.object({ id: z.string(), name: z.string(), links: linksSchema });
export type NamedResource = z.infer<typeof namedSchema>;

const exchangeSchema = namedSchema.extend({ marketId: z.enum(MARKETS), currency: z.string() });
export type ExchangeResource = z.infer<typeof exchangeSchema>;

export const indexSchema = z.object({
  id: z.string(),
  name: z.string(),
  marketId: z.enum(MARKETS),
  exchangeId: z.string().nullable(),
  dailyLatestValue: decimalText,
  dailyLatestChange: decimalText,
  dailyLatestChangePercent: decimalText,
  previousClose: decimalText.nullable(),
  open: decimalText,
  high: decimalText,
  low: decimalText,
  lastUpdate: momentSchema,
  stale: z.boolean(),
  /** Null in a game whose prices keep no trading hours. */
  exchangeOpen: z.boolean().nullable(),
  source: feedKindSchema,
  links: linksSchema,
});
export type IndexResource = z.infer<typeof indexSchema>;

export const stockSchema = indexSchema.extend({
  currency: z.string(),
  industryId: z.enum(INDUSTRIES).nullable(),
  kind: z.enum([...INSTRUMENT_KINDS, ...DERIVED_KINDS]).exclude(["INDEX"]),
  /** Its latest bar shows that nothing was traded, so its price is stale and orders wait. */
  halted: z.boolean(),
  /** Its prices have ended for good, as after a takeover. */
  ended: z.boolean(),
  ...eachFigure(() => decimalText.nullable()),
  bond: bondSchema.optional(),
});
export type StockResource = z.infer<typeof stockSchema>;

const stockPageSchema = pageSchema(stockSchema).extend({
  /** The research figures that this game has, and the ready questions that it can answer. */
  figures: z.array(z.enum(FIGURE_NAMES)),
  questions: z.array(z.enum(QUESTION_NAMES)),
  /** With `kind=BOND`, in a game that has bonds. */
  yieldCurve: yieldCurveSchema.optional(),
});
export type StockPage = z.infer<typeof stockPageSchema>;

export const quoteSchema = z.object({
  id: z.string(),
  ticker: z.string(),
  bid: decimalText,
  ask: decimalText,
  last: decimalText,
  currency: z.string(),
  date: momentSchema,
  source: feedKindSchema,
  stale: z.boolean(),
  links: linksSchema,
});
export type QuoteResource = z.infer<typeof quoteSchema>;

export const ohlcSchema = z.object({
  open: decimalText,
  high: decimalText,
  low: decimalText,
  close: decimalText,
});

/** `date` is the start of an intraday bar, and the (first) trading day of a longer one. */
export const barSchema = z.object({ date: momentSchema, ...ohlcSchema.shape, volume: decimalText });
export type BarResource = z.infer<typeof barSchema>;

const historySchema = z.object({
  id: z.string(),
  interval: z.enum(INTERVALS),
  source: feedKindSchema,
  /** Restated for the splits that have happened on the game's clock. */
  content: z.array(barSchema),
  /** Those since the first bar, so that a chart can restate the trades that it marks. */
  splits: z.array(z.object({ date: momentSchema, newShares: z.int(), oldShares: z.int() })),
  links: linksSchema,
});
export type HistoryResource = z.infer<typeof historySchema>;

export const historyQuery = gameQuery
  .extend({ fd: daySchema.optional(), td: daySchema.optional(), i: z.enum(INTERVALS).optional() })
  .refine(({ fd, td }) => !fd || !td || fd <= td, { path: ["td"], ...violation("beforeStart") });
export type HistoryQuery = z.infer<typeof historyQuery>;

const INSTRUMENT_SORTS = [
  "name",
  "id",
  "dailyLatestValue",
  "dailyLatestChange",
  "dailyLatestChangePercent",
] as const;
const instrumentListQuery = gameQuery.extend({
  ...pagingParams(INSTRUMENT_SORTS),
  q: lineOfText(100).optional(),
  market: marketFilter,
  exchange: anyCaseId.optional(),
});
const stockListQuery = instrumentListQuery.extend({
  ...pagingParams([...INSTRUMENT_SORTS, ...FIGURE_NAMES]),
  industry: anyCaseId.pipe(z.enum(INDUSTRIES)).optional(),
  index: anyCaseId.optional(),
  /** Bonds are listed only when asked for. Options are listed by their stock's chain. */
  kind: anyCaseId.pipe(stockSchema.shape.kind.exclude(["OPTION"])).optional(),
  ended: flagParam.optional(),
  /** Whether the game's `allowedTickers` let it be bought. Without such a list, all are. */
  allowed: flagParam.optional(),
  question: anyCaseId.pipe(z.enum(QUESTION_NAMES)).optional(),
});
export type InstrumentQuery = z.infer<typeof stockListQuery>;

const rateSchema = z.object({
  id: z.string(),
  rate: decimalText,
  date: momentSchema,
  /** Over 7 days old; 14 where the game or the rates are weekly, and 45 where monthly. */
  stale: z.boolean(),
  source: feedKindSchema,
  links: linksSchema,
});
export type RateResource = z.infer<typeof rateSchema>;

/** A private game's market is still closed to outsiders: the games service sees to that. */
const read = { method: "GET", access: "anyone", query: gameQuery } as const;

export const listMarketsContract = defineRoute({
  ...read,
  path: "/markets",
  summary: "List markets",
  query: namedListQuery,
  response: pageSchema(namedSchema),
});
export const getMarketContract = defineRoute({
  ...read,
  path: "/markets/{id}",
  summary: "Read a market",
  response: namedSchema,
});
export const listExchangesContract = defineRoute({
  ...read,
  path: "/exchanges",
  summary: "List exchanges",
  query: namedListQuery.extend({ market: marketFilter }),
  response: pageSchema(exchangeSchema),
});
export const getExchangeContract = defineRoute({
  ...read,
  path: "/exchanges/{id}",
  summary: "Read an exchange",
  response: exchangeSchema,
});
export const listIndustriesContract = defineRoute({
  ...read,
  path: "/industries",
  summary: "List industries",
  query: namedListQuery,
  response: pageSchema(namedSchema),
});
export const getIndustryContract = defineRoute({
  ...read,
  path: "/industries/{id}",
  summary: "Read an industry",
  response: namedSchema,
});
export const listIndicesContract = defineRoute({
  ...read,
  path: "/indices",
  summary: "List indices",
  query: instrumentListQuery,
  response: pageSchema(indexSchema),
});
export const getIndexContract = defineRoute({
  ...read,
  path: "/indices/{id}",
  summary: "Read an index",
  response: indexSchema,
});
export const getIndexHistoryContract = defineRoute({
  ...read,
  path: "/indices/{market}/{id}/histo",
  summary: "Read an index's bars",
  query: historyQuery,
  response: historySchema,
});
export const listStocksContract = defineRoute({
  ...read,
  path: "/products/stocks",
  summary: "List and screen stocks and funds, or bonds",
  query: stockListQuery,
  response: stockPageSchema,
});
const stockLimitsSchema = z.object({
  /** It is among the game's `allowedTickers`, or there is no such list. */
  allowed: z.boolean(),
  capExempt: z.boolean(),
  /** The last price in the game's currency, which `minPrice` is in. Null without a rate. */
  price: decimalText.nullable(),
  /** What `maxVolumePercent` lets each player buy or short in a day. */
  dailyShares: decimalText.nullable(),
});
export type StockLimits = z.infer<typeof stockLimitsSchema>;

export const optionTermsSchema = z.object({
  underlying: z.string(),
  /** Its last price, up to the expiry. */
  underlyingPrice: decimalText,
  type: z.enum(OPTION_TYPES),
  /** After any splits, so it may differ from the one in the id. */
  strike: decimalText,
  /** It is settled in cash at that day's close. */
  expiry: daySchema,
  /** The shares of one contract. Prices are for one share. */
  multiplier: z.int(),
  /** These four are the model's, and null once the contract has ended. */
  bid: decimalText.nullable(),
  ask: decimalText.nullable(),
  delta: decimalText.nullable(),
  volatilityPercent: decimalText.nullable(),
});
export type OptionTermsResource = z.infer<typeof optionTermsSchema>;

/** `limits` is there in a game that has limits on trades, or exempts funds from its cap. */
const stockDetailSchema = stockSchema.extend({
  limits: stockLimitsSchema.optional(),
  option: optionTermsSchema.optional(),
  /** Of a bond, until it matures. */
  bondOutlook: bondOutlookSchema.optional(),
});
export type StockDetail = z.infer<typeof stockDetailSchema>;

export const getStockContract = defineRoute({
  ...read,
  path: "/products/stocks/{id}",
  summary: "Read a stock or fund",
  response: stockDetailSchema,
});
export const getQuoteContract = defineRoute({
  ...read,
  path: "/products/stocks/{id}/quote",
  summary: "Read the current quote",
  response: quoteSchema,
});
export const getStockHistoryContract = defineRoute({
  ...read,
  path: "/products/stocks/{id}/histo",
  summary: "Read a stock's bars",
  query: historyQuery,
  response: historySchema,
});
export const getRateContract = defineRoute({
  ...read,
  path: "/currency-exchanges/{pair}",
  summary: "Read an exchange rate, such as EURUSD",
  response: rateSchema,
});
