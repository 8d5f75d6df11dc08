import * as z from "zod";
import { PRICE_PLACES, QUANTITY_PLACES } from "@/lib/domain/money/decimal-text";
import {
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

/** What a trade and an order both take. */
export const tradeFields = {
  type: z.enum(TRADE_TYPES),
  quantity: decimalInput({ places: QUANTITY_PLACES, max: "1000000000" }),
  portfolioId: referenceSchema.nullish(),
  /** Only ever the caller's own. */
  userId: referenceSchema.nullish(),
  note: z.string().trim().max(500).nullish(),
};

const LEVELS = ["limitPrice", "stopPrice", "trailPercent"] as const;

/** The levels that each kind of order needs. It takes no others. */
export const LEVELS_OF_KIND: Readonly<Record<OrderKind, readonly (typeof LEVELS)[number][]>> = {
  MARKET: [],
  LIMIT: ["limitPrice"],
  STOP: ["stopPrice"],
  STOP_LIMIT: ["stopPrice", "limitPrice"],
  TRAILING_STOP: ["trailPercent"],
};

export const newOrderSchema = z
  .strictObject({
    ...tradeFields,
    kind: z.enum(ORDER_KINDS),
    ticker: referenceSchema,
    limitPrice: priceInput.nullish(),
    stopPrice: priceInput.nullish(),
    trailPercent: decimalInput({ places: 2, max: "99" }).nullish(),
    takeProfit: priceInput.nullish(),
    stopLoss: priceInput.nullish(),
    timeInForce: z.enum(TIMES_IN_FORCE).default("GTC"),
  })
  .superRefine((order, context) => {
    const refuse = (field: string, name: string): void => {
      context.addIssue({ code: "custom", path: [field], ...violation(name) });
    };
    for (const level of LEVELS) {
      const needed = LEVELS_OF_KIND[order.kind].includes(level);
      if (needed && !order[level]) refuse(level, "neededByKind");
      if (!needed && order[level]) refuse(level, "notForKind");
    }
    for (const exit of ["takeProfit", "stopLoss"] as const) {
      if (order[exit] && !opensPosition(order.type)) refuse(exit, "exitOnClosingOrder");
    }
  });
export type NewOrder = z.infer<typeof newOrderSchema>;

export const orderSchema = z.object({
  id: z.string(),
  userId: z.string(),
  portfolioId: z.string(),
  gameId: z.string(),
  type: z.enum(TRADE_TYPES),
  kind: z.enum(ORDER_KINDS),
  origin: z.enum(ORDER_ORIGINS),
  /** For a bracket's exit, the order that opened it. */
  parentId: z.string().nullable(),
  ticker: z.string(),
  quantity: decimalText,
  limitPrice: decimalText.nullable(),
  /** For a trailing stop, its present level. */
  stopPrice: decimalText.nullable(),
  trailPercent: decimalText.nullable(),
  takeProfit: decimalText.nullable(),
  stopLoss: decimalText.nullable(),
  timeInForce: z.enum(TIMES_IN_FORCE),
  reservedCash: decimalText,
  /** The portfolio's, and so that of `reservedCash`. */
  currency: currencySchema,
  status: z.enum(ORDER_STATUSES),
  /** What it waits for or why it ended, in the caller's language. */
  reason: z.string(),
  /** The same, as a code for programs. */
  reasonCode: z.string(),
  transactionId: z.string().nullable(),
  note: z.string().nullable(),
  date: momentSchema,
  endDate: momentSchema.nullable(),
  /** `cancel` is among them while the caller may cancel it. */
  links: linksSchema,
});
export type OrderResource = z.infer<typeof orderSchema>;

const orderPreviewSchema = z.object({
  /** The bid or ask if it fills at once; else its limit, its stop or today's price, as a guide. */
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
export const cancelOrderContract = defineRoute({
  method: "DELETE",
  path: "/orders/{id}",
  summary: "Cancel an open order: 204, or 202 with the order while a delayed feed catches up",
  access: "member",
  tokenScope: "TRADE",
  response: orderSchema.optional(),
  statuses: [202, 204],
});
