import * as z from "zod";
import { DERIVED_KINDS, INSTRUMENT_KINDS } from "@/lib/domain/prices/instrument";
import { SERIES_END_REASONS } from "@/lib/domain/prices/prices";
import { POSTING_KINDS } from "@/lib/domain/ledger/posting-kind";
import { TRADE_TYPES } from "@/lib/domain/orders/order";
import { currencySchema, decimalText, linksSchema, momentSchema, referenceSchema } from "./fields";
import { pageSchema, pagingParams } from "./paging";
import { heldBondSchema, heldOptionSchema } from "./position-terms";
import { defineRoute } from "./route-contract";

const positionSchema = z.object({
  ticker: z.string(),
  name: z.string(),
  kind: z.enum([...INSTRUMENT_KINDS, ...DERIVED_KINDS]),
  /** In shares, contracts or bonds. Negative for a short or a written option, as are its cost and value. */
  quantity: decimalText,
  /** The size of the position less what open orders have reserved. Never negative. */
  availableQuantity: decimalText,
  cost: decimalText,
  /** An option's is for one share, and a bond's includes accrued interest. */
  price: decimalText,
  priceCurrency: z.string(),
  value: decimalText,
  unrealizedProfit: decimalText,
  unrealizedProfitPercent: decimalText,
  /** It is valued at an old price or an old exchange rate. */
  stale: z.boolean(),
  option: heldOptionSchema.nullable(),
  bond: heldBondSchema.nullable(),
});
export type PositionResource = z.infer<typeof positionSchema>;

export const portfolioSchema = z.object({
  id: z.string(),
  /** Of a team's: its captain, or empty while it has no members. */
  userId: z.string(),
  teamId: z.string().nullable(),
  gameId: z.string(),
  currency: currencySchema,
  startingCash: decimalText,
  /** The cash that hosts have added, less what they have removed. */
  adjustedCash: decimalText,
  /** Pay and windfalls, less bills. Null in a game without an income. */
  netIncome: decimalText.nullable(),
  cash: decimalText,
  /** By waiting orders. */
  reservedCash: decimalText,
  /** Set aside for written puts, besides `reservedCash`. */
  cashBehindPuts: decimalText,
  buyingPower: decimalText,
  /** Earned less owed, and not yet posted. It is not in equity. */
  accruedInterest: decimalText,
  /** Today's, a year. Null in a game without interest. */
  interestRates: z
    .object({
      cashRatePercent: decimalText,
      loanRatePercent: decimalText,
      borrowFeePercent: decimalText,
    })
    .nullable(),
  /** Null without `allowMargin`. */
  margin: z
    .object({
      loan: decimalText,
      /** The equity below which a margin call comes. */
      maintenanceMargin: decimalText,
      /** Of all prices together: below zero for a fall. Null if no such move would bring a call. */
      moveBeforeCallPercent: decimalText.nullable(),
      /** A move of 10% against every position would bring a call. */
      nearCall: z.boolean(),
      /** A margin call's orders are waiting for their price. */
      called: z.boolean(),
      /** It has no positions and no equity, and cannot trade. */
      bust: z.boolean(),
    })
    .nullable(),
  equity: decimalText,
  /** Equity less the cash paid in. */
  profit: decimalText,
  /** Time-weighted, so that adjusted cash is no gain or loss. */
  returnPercent: decimalText,
  /** From sales, after fees; dividends are not in it. */
  realizedProfit: decimalText,
  positions: z.array(positionSchema),
  /** Of the game's `maxTrades`, less the buys and shorts that are made or waiting. */
  tradesLeft: z.int().nullable(),
  /** In a game with `maxVolumePercent`, the shares bought or shorted on its present day. */
  openedToday: z.array(z.object({ ticker: z.string(), quantity: decimalText })),
  /** How many portfolios the player had in this game before this one. */
  resetCount: z.int(),
  openDate: momentSchema,
  /** Set once a reset or the player's removal has ended it; its figures are then those of that moment. */
  closeDate: momentSchema.nullable(),
  /** `trade`, `propose` and `reset` are among them where the caller may. */
  links: linksSchema,
});
export type PortfolioResource = z.infer<typeof portfolioSchema>;

const statementLineSchema = z.object({
  id: z.string(),
  kind: z.enum(POSTING_KINDS),
  /** Mends an earlier line after an admin's delete, and bears that line's date. */
  correction: z.boolean(),
  date: momentSchema,
  ticker: z.string().nullable(),
  type: z.enum(TRADE_TYPES).nullable(),
  transactionId: z.string().nullable(),
  /** What happened, in the caller's language. */
  description: z.string(),
  /** The signed changes in shares and cash. */
  quantity: decimalText,
  amount: decimalText,
  /** The cash that it left. */
  balance: decimalText,
  /** Of a SERIES_END: what became of the company, where the feed knows it. */
  seriesEndReason: z.enum(SERIES_END_REASONS).nullable(),
});
export type StatementLine = z.infer<typeof statementLineSchema>;

/** `id` is an industry or a currency, or CASH, FUND, BOND, OPTION or OTHER. Shorts count against their slice. */
const sliceSchema = z.object({ id: z.string(), value: decimalText, percent: decimalText });

const performanceSchema = z.object({
  portfolioId: z.string(),
  currency: currencySchema,
  benchmark: z
    .object({
      id: z.string(),
      name: z.string(),
      /** False for a price index. */
      withDividends: z.boolean(),
      returnPercent: decimalText,
    })
    .nullable(),
  /** Oldest first. `benchmark` is what the cash paid in would be worth had it followed the index. */
  curve: z.array(
    z.object({ date: momentSchema, equity: decimalText, benchmark: decimalText.nullable() }),
  ),
  /** How many daily returns the statistics rest on. */
  days: z.int(),
  returnPercent: decimalText,
  /** The return above that of cash, less a charge for the ups and downs. Not yearly. */
  riskAdjustedPercent: decimalText,
  /** Yearly. Null with fewer than two daily returns. */
  volatilityPercent: decimalText.nullable(),
  /** Null with fewer than 20 daily returns, or no volatility. */
  sharpeRatio: decimalText.nullable(),
  /** The largest fall from a peak, as a positive number. */
  maxDrawdownPercent: decimalText,
  /** These five are null with fewer than 20 returns, or no benchmark. All but beta are yearly. */
  beta: decimalText.nullable(),
  alphaPercent: decimalText.nullable(),
  /** The ends of alpha's 95% confidence interval. */
  alphaLowPercent: decimalText.nullable(),
  alphaHighPercent: decimalText.nullable(),
  trackingErrorPercent: decimalText.nullable(),
  /** The four parts add up to `total`; `fees` is never positive. */
  profit: z.object({
    price: decimalText,
    currency: decimalText,
    dividends: decimalText,
    /** On cash, less that on loans and the fees for borrowed shares. */
    interest: decimalText,
    fees: decimalText,
    total: decimalText,
  }),
  allocation: z.object({ byIndustry: z.array(sliceSchema), byCurrency: z.array(sliceSchema) }),
  links: linksSchema,
});
export type PerformanceResource = z.infer<typeof performanceSchema>;

export const listPortfoliosContract = defineRoute({
  method: "GET",
  path: "/portfolios",
  summary: "List the caller's portfolios",
  access: "member",
  query: z.object({
    ...pagingParams(["createdAt"], "desc"),
    game: referenceSchema.optional(),
    user: referenceSchema.optional(),
  }),
  response: pageSchema(portfolioSchema),
});
export type PortfolioQuery = z.infer<typeof listPortfoliosContract.query>;

export const getPortfolioContract = defineRoute({
  method: "GET",
  path: "/portfolios/{id}",
  summary: "Read a portfolio at current prices",
  access: "member",
  response: portfolioSchema,
});
export const getStatementContract = defineRoute({
  method: "GET",
  path: "/portfolios/{id}/ledger",
  summary: "List every movement of cash or shares, newest first",
  access: "member",
  query: z.object(pagingParams(["date"], "desc")),
  response: pageSchema(statementLineSchema),
});
export type StatementQuery = z.infer<typeof getStatementContract.query>;

export const getPerformanceContract = defineRoute({
  method: "GET",
  path: "/portfolios/{id}/performance",
  summary: "Read the equity curve and its statistics",
  access: "member",
  response: performanceSchema,
});
export const resetPortfolioContract = defineRoute({
  method: "POST",
  path: "/portfolios/{id}/reset",
  summary: "Close an open-game portfolio and start a new one",
  access: "member",
  response: portfolioSchema,
  statuses: [201],
});
