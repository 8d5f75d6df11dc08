import * as z from "zod";
import { FILL_RULES, TRADE_TYPES } from "@/lib/domain/orders/order";
import {
  currencySchema,
  decimalText,
  instantSchema,
  lineOfText,
  linksSchema,
  momentSchema,
  referenceSchema,
} from "./fields";
import { ohlcSchema } from "./market";
import { orderSchema, requireOneSize, tradeFields } from "./orders";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";
import { sectionParam } from "./sections";
import { violation } from "./violations";

/** As `user=`, everybody within the caller's reach. */
export const EVERY_USER = "*";

export const fillBasisSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("QUOTE"), date: momentSchema, bid: decimalText, ask: decimalText }),
  z.object({ kind: z.literal("BAR"), date: momentSchema, ...ohlcSchema.shape }),
]);

export const transactionSchema = z.object({
  id: z.string(),
  /** Who placed or proposed it. In a team's portfolio it is empty for the broker, and for one who has left. */
  userId: z.string(),
  /** With an empty `userId`: it was a member who has left, and not the broker or a plan. */
  makerLeft: z.boolean(),
  portfolioId: z.string(),
  gameId: z.string(),
  orderId: z.string(),
  type: z.enum(TRADE_TYPES),
  ticker: z.string(),
  /** An option's at the time, which after a split is not the one in its ticker. */
  strike: decimalText.nullable(),
  quantity: decimalText,
  /** Null for a fill on a bar. */
  quoteId: z.string().nullable(),
  price: decimalText,
  priceCurrency: z.string(),
  /** From `priceCurrency` to `currency`. */
  fxRate: decimalText,
  /** The portfolio's, and so that of `fee` and `amount`. */
  currency: currencySchema,
  fee: decimalText,
  /** The signed change in cash, fee included. */
  amount: decimalText,
  fillRule: z.enum(FILL_RULES),
  /** The rule that filled it, in the caller's language. */
  explanation: z.string(),
  basis: fillBasisSchema,
  note: z.string().nullable(),
  date: momentSchema,
  /** On the wall clock. */
  lastUpdate: instantSchema,
  /** `delete` is among them for an admin. */
  links: linksSchema,
});
export type TransactionResource = z.infer<typeof transactionSchema>;

const newTradeSchema = z
  .strictObject({
    ...tradeFields,
    ticker: referenceSchema.nullish(),
    quoteId: referenceSchema.nullish(),
  })
  .superRefine(requireOneSize)
  .refine(({ ticker, quoteId }) => Boolean(ticker ?? quoteId), {
    path: ["ticker"],
    ...violation("tickerOrQuote"),
  });
export type NewTrade = z.infer<typeof newTradeSchema>;

export const tradeContract = defineRoute({
  method: "POST",
  path: "/actions/transactions",
  summary: "Trade at the current price: 201 with the transaction, or 202 with the waiting order",
  access: "member",
  idempotent: true,
  tokenScope: "TRADE",
  body: newTradeSchema,
  ignoredBeside: { field: "amount", beside: "quantity" },
  response: z.union([transactionSchema, orderSchema]),
  statuses: [201, 202],
});
export const listTransactionsContract = defineRoute({
  method: "GET",
  path: "/actions/transactions",
  summary: "List transactions, newest first",
  access: "member",
  query: z.object({
    ...pagingParams(["lastUpdate", "date", "ticker", "quantity", "price", "amount"], "desc"),
    user: referenceSchema.optional(),
    portfolio: referenceSchema.optional(),
    game: referenceSchema.optional(),
    /** Needs `game`. */
    section: sectionParam,
    ticker: referenceSchema.toUpperCase().optional(),
    /** A ticker, together with the options on it. */
    underlying: referenceSchema.toUpperCase().optional(),
    quote: referenceSchema.optional(),
    type: z.enum(TRADE_TYPES).optional(),
  }),
  response: pageSchema(transactionSchema),
});
export type TransactionQuery = z.infer<typeof listTransactionsContract.query>;

export const getTransactionContract = defineRoute({
  method: "GET",
  path: "/actions/transactions/{id}",
  summary: "Read a transaction",
  access: "member",
  response: transactionSchema,
});
export const deleteTransactionContract = defineRoute({
  method: "DELETE",
  path: "/actions/transactions/{id}",
  summary: "Undo a transaction, and all that followed from it",
  access: "admin",
  query: z.object({ reason: lineOfText(500).optional() }),
});
