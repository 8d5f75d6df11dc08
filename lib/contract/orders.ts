import * as z from "zod";
import { SERIES_END_REASONS } from "@/lib/domain/prices/prices";
import { PRICE_PLACES, QUANTITY_PLACES } from "@/lib/domain/money/decimal-text";
import {
  EXITS,
  MAX_QUANTITY,
  opensPosition,
  ORDER_KINDS,
  ORDER_ORIGINS,
  ORDER_STATUSES,
  TIMES_IN_FORCE,
  TRADE_TYPES,
  type OrderKind,
} from "@/lib/domain/orders/order";
import {
  currencySchema,
  decimalInput,
  decimalText,
  linksSchema,
  momentSchema,
  referenceSchema,
} from "./fields";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";
import { violation } from "./violations";

export const priceInput = decimalInput({ places: PRICE_PLACES, max: "1000000000" });

const sizeFields = {
  quantity: decimalInput({ places: QUANTITY_PLACES, max: MAX_QUANTITY }).nullish(),
  /** In place of `quantity`: the most cash to spend, fee included, or to raise. */
  amount: decimalInput({ places: 2, max: "1000000000000" }).nullish(),
};

export function requireOneSize(
  { quantity, amount }: { quantity?: string | null; amount?: string | null },
  context: z.RefinementCtx,
): void {
  if (Boolean(quantity) !== Boolean(amount)) return;
  const [field, name] = amount ? ["amount", "quantityOrAmount"] : ["quantity", "required"];
  context.addIssue({ code: "custom", path: [field], ...violation(name) });
}

/** What a trade and an order both take. */
export const tradeFields = {
  type: z.enum(TRADE_TYPES),
  ...sizeFields,
  portfolioId: referenceSchema.nullish(),
  /** Only ever the caller's own. */
  userId: referenceSchema.nullish(),
  note: z.string().trim().max(500).nullish(),
};

export const LEVELS = ["limitPrice", "stopPrice", "trailPercent"] as const;

/** The levels that each kind of order needs. It takes no others. */
export const LEVELS_OF_KIND: Readonly<Record<OrderKind, readonly (typeof LEVELS)[number][]>> = {
  MARKET: [],
  LIMIT: ["limitPrice"],
  STOP: ["stopPrice"],
  STOP_LIMIT: ["stopPrice", "limitPrice"],
  TRAILING_STOP: ["trailPercent"],
};

const levelFields = {
  limitPrice: priceInput.nullish(),
  stopPrice: priceInput.nullish(),
  trailPercent: decimalInput({ places: 2, max: "99" }).nullish(),
  takeProfit: priceInput.nullish(),
  stopLoss: priceInput.nullish(),
};

export const newOrderSchema = z
  .strictObject({
    ...tradeFields,
    kind: z.enum(ORDER_KINDS),
    ticker: referenceSchema,
    ...levelFields,
    timeInForce: z.enum(TIMES_IN_FORCE).default("GTC"),
  })
  .superRefine(requireOneSize)
  .superRefine((order, context) => {
    const refuse = (field: string, name: string): void => {
      context.addIssue({ code: "custom", path: [field], ...violation(name) });
    };
    for (const level of LEVELS) {
      const needed = LEVELS_OF_KIND[order.kind].includes(level);
      if (needed && !order[level]) refuse(level, "neededByKind");
      if (!needed && order[level]) refuse(level, "notForKind");
    }
    for (const exit of EXITS) {
      if (order[exit] && !opensPosition(order.type)) refuse(exit, "exitOnClosingOrder");
    }
  });
export type NewOrder = z.infer<typeof newOrderSchema>;

/** What is left out, or is as the order has it, stays. Null removes an exit. */
export const orderChangesSchema = z.strictObject({ ...sizeFields, ...levelFields });
export type OrderChangesInput = z.infer<typeof orderChangesSchema>;

export const orderSchema = z.object({
  id: z.string(),
  /** Who placed or proposed it. In a team's portfolio it is empty for the broker, and for one who has left. */
  userId: z.string(),
  portfolioId: z.string(),
  gameId: z.string(),
  type: z.enum(TRADE_TYPES),
  kind: z.enum(ORDER_KINDS),
  origin: z.enum(ORDER_ORIGINS),
  /** For a bracket's exit, the order that opened it. */
  parentId: z.string().nullable(),
  ticker: z.string(),
  /** With an `amount`, only an estimate until the order fills. */
  quantity: decimalText,
  /** The most cash to spend, fee included, or to raise; null for an order by quantity. */
  amount: decimalText.nullable(),
  limitPrice: decimalText.nullable(),
  /** For a trailing stop, its present level. */
  stopPrice: decimalText.nullable(),
  trailPercent: decimalText.nullable(),
  takeProfit: decimalText.nullable(),
  stopLoss: decimalText.nullable(),
  timeInForce: z.enum(TIMES_IN_FORCE),
  reservedCash: decimalText,
  /** The portfolio's, and so that of `amount` and `reservedCash`. */
  currency: currencySchema,
  status: z.enum(ORDER_STATUSES),
  /** What it waits for or why it ended, in the caller's language. */
  reason: z.string(),
  /** The same, as a code for programs. */
  reasonCode: z.string(),
  /** With the code SERIES_ENDED: what became of the company, where the feed knows it. */
  seriesEndReason: z.enum(SERIES_END_REASONS).nullable(),
  transactionId: z.string().nullable(),
  note: z.string().nullable(),
  date: momentSchema,
  endDate: momentSchema.nullable(),
  /** `cancel` and `amend` are among them while the caller may do so. */
  links: linksSchema,
});
export type OrderResource = z.infer<typeof orderSchema>;

const orderPreviewSchema = z.object({
  /** For an `amount`, the shares that it comes to at `price`. */
  quantity: decimalText,
  /** The bid or ask if that meets the order; else its limit or its stop, as a guide. */
  price: decimalText,
  priceCurrency: z.string(),
  fxRate: decimalText,
  /** The rate is old. The trade is made at it all the same. */
  fxRateStale: z.boolean(),
  currency: currencySchema,
  gross: decimalText,
  fee: decimalText,
  /** The signed change in cash. */
  amount: decimalText,
  cashAfter: decimalText,
  /** Null where the trade borrows nothing, costs no borrow fee and risks no margin call. */
  borrowing: z
    .object({
      /** What it adds to the loan. */
      borrowed: decimalText,
      /** Of that and of the shares that it borrows, at today's rates. */
      monthlyCost: decimalText,
      /** As the portfolio's would be afterwards. */
      moveBeforeCallPercent: decimalText.nullable(),
    })
    .nullable(),
  fillsAtOnce: z.boolean(),
  /** What it would wait for, in the caller's language; null if it fills at once. */
  reason: z.string().nullable(),
});
export type OrderPreview = z.infer<typeof orderPreviewSchema>;

export const placeOrderContract = defineRoute({
  method: "POST",
  path: "/orders",
  summary: "Place an order",
  access: "member",
  idempotent: true,
  tokenScope: "TRADE",
  body: newOrderSchema,
  response: orderSchema,
  statuses: [201],
});
export const previewOrderContract = defineRoute({
  method: "POST",
  path: "/orders/previews",
  summary: "Price an order, or be refused as it would be, without placing it",
  access: "member",
  tokenScope: "READ",
  body: newOrderSchema,
  response: orderPreviewSchema,
});
export const listOrdersContract = defineRoute({
  method: "GET",
  path: "/orders",
  summary: "List the caller's orders, newest first",
  access: "member",
  query: z.object({
    ...pagingParams(["date", "ticker"], "desc"),
    user: referenceSchema.optional(),
    portfolio: referenceSchema.optional(),
    game: referenceSchema.optional(),
    ticker: referenceSchema.toUpperCase().optional(),
    /** ENDED stands for every status but OPEN. */
    status: z.enum([...ORDER_STATUSES, "ENDED"]).optional(),
  }),
  response: pageSchema(orderSchema),
});
export type OrderQuery = z.infer<typeof listOrdersContract.query>;

export const getOrderContract = defineRoute({
  method: "GET",
  path: "/orders/{id}",
  summary: "Read an order",
  access: "member",
  response: orderSchema,
});
export const amendOrderContract = defineRoute({
  method: "PATCH",
  path: "/orders/{id}",
  summary: "Amend an open order, which may then fill: 200, or 202 while a delayed feed catches up",
  access: "member",
  tokenScope: "TRADE",
  body: orderChangesSchema,
  response: orderSchema,
  statuses: [200, 202],
});
export const cancelOrderContract = defineRoute({
  method: "DELETE",
  path: "/orders/{id}",
  summary: "Cancel an open order: 204, or 202 with the order while a delayed feed catches up",
  access: "member",
  tokenScope: "TRADE",
  response: orderSchema.optional(),
  statuses: [202, 204],
});
