import type { NewOrder, OrderPreview, OrderResource } from "@/lib/contract/orders";
import type { NewTrade, TransactionResource } from "@/lib/contract/transactions";
import { violationAt } from "@/lib/contract/violations";
import { optionIn } from "@/lib/domain/ledger/book";
import { ONE, percentText } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import type { Order } from "@/lib/domain/orders/order";
import { priceTrade } from "@/lib/domain/orders/trade-price";
import { conversionOf, currencyOf, hasStaleRate } from "@/lib/domain/prices/market-view";
import { borrowingOf } from "@/lib/domain/trading/borrowing";
import { expectedPrice } from "@/lib/domain/trading/place-order";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { withMutex } from "@/lib/server/1-runtime/concurrency/mutex";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { changePortfolio, settled } from "./change-portfolio";
import { toChange } from "./commit";
import { explainOrder } from "./explain-order";
import { onceForKey, type Remember } from "./idempotency";
import { toOrderResource } from "./order-resource";
import { ownerOf } from "./owner";
import { placeInBook, type OrderRequest } from "./place-in-book";
import { getPortfolioToPlay } from "./portfolio-access";
import { toTransactionResource } from "./transaction-resource";

export interface Submitter {
  caller: Caller;
  headers: Headers;
  t: Translator;
}

interface Submitted {
  order: OrderResource;
  /** Set if it filled at once. */
  transaction?: TransactionResource;
}

/** Not asked of a preview, which is shown while the reason is still being typed. */
function requireNote(game: Game, { note }: Order): void {
  if (!game.requireNote || /[\p{L}\p{N}]/u.test(note ?? "")) return;
  throw new ApiError(422, "trade.note.required", {
    violations: [violationAt("note", "noteRequired")],
  });
}

/** For a caller who already holds `withOrderMutex`. */
export function placeAndCommit(
  { caller, t }: Omit<Submitter, "headers">,
  request: OrderRequest,
  remember?: Remember,
): Promise<Submitted> {
  return changePortfolio(
    () => getPortfolioToPlay(caller, request),
    async (current) => {
      const { order } = await placeInBook(current, request, caller.id);
      requireNote(current.portfolio.game, order);
      const change = await toChange(current.portfolio, order.id);
      const record = change.transactions.find(({ orderId }) => orderId === order.id);
      const viewing = { owner: ownerOf(current.portfolio), caller, t };
      const result = {
        order: toOrderResource(order, record?.id ?? null, viewing, current.feed),
        transaction: record && toTransactionResource(record, viewing),
      };
      return { change: { ...change, idempotency: remember?.(result) }, result };
    },
  );
}

/** One user's orders go one after another, which spares them from racing each other. */
export function withOrderMutex<T>(caller: Caller, work: () => Promise<T>): Promise<T> {
  return withMutex(`orders of ${caller.id}`, work);
}

function submit(route: string, submitter: Submitter, request: OrderRequest): Promise<Submitted> {
  const { caller, headers } = submitter;
  return onceForKey({ userId: caller.id, headers, request: [route, request] }, (remember) =>
    withOrderMutex(caller, () => placeAndCommit(submitter, request, remember)),
  );
}

export function asMarketOrder(trade: NewTrade): OrderRequest {
  return { ...trade, kind: "MARKET", timeInForce: "GTC" };
}

export async function submitOrder(submitter: Submitter, order: NewOrder): Promise<OrderResource> {
  return (await submit("order", submitter, order)).order;
}

export function submitTrade(submitter: Submitter, trade: NewTrade): Promise<Submitted> {
  return submit("trade", submitter, asMarketOrder(trade));
}

/** Goes through the very same steps as an order, and then stores nothing. */
export async function previewOrder(
  caller: Caller,
  request: NewOrder,
  t: Translator,
): Promise<OrderPreview> {
  const current = await settled(await getPortfolioToPlay(caller, request, "PROPOSE"));
  const { currency, rules, cash } = current.portfolio.book;
  const { order, fill, quote, market } = await placeInBook(current, request, caller.id);
  const price = fill?.price ?? expectedPrice(order, quote);
  const conversion = conversionOf(market, order.ticker, currency, current.feed.nowMs);
  const priceCurrency = currencyOf(market, order.ticker);
  const { gross, fee, amount } = priceTrade({ ...order, price, ...conversion }, currency, rules);
  const trade = { type: order.type, gross, amount, filled: fill !== undefined };
  const { book } = current.portfolio;
  const borrowing = optionIn(book, order.ticker)
    ? null
    : borrowingOf(book, market, trade, current.feed.nowMs);
  return {
    quantity: order.quantity.toString(),
    price: price.toString(),
    priceCurrency,
    fxRate: conversion.rate.toString(),
    fxRateStale: hasStaleRate(market, order.ticker, currency, current.feed.nowMs),
    currency,
    gross: cashText(gross, currency),
    fee: cashText(fee, currency),
    amount: cashText(amount, currency),
    cashAfter: cashText(cash.plus(amount), currency),
    borrowing: borrowing && {
      borrowed: cashText(borrowing.borrowed, currency),
      monthlyCost: cashText(borrowing.monthlyCost, currency),
      moveBeforeCallPercent: borrowing.moveBeforeCall && percentText(borrowing.moveBeforeCall, ONE),
    },
    fillsAtOnce: fill !== undefined,
    reason: fill ? null : explainOrder(order, current.feed, t).reason,
  };
}
