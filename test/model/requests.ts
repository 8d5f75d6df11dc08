import type { Account } from "./account";
import { opens, replayTrades, sideOf } from "./books";
import { ZERO, type Fraction } from "./fraction";
import { reachesStop, trailLevel, withinLimit, type Order, type Ticket } from "./order";
import { cashPlaces, hasEnded, lastPrice, sessionOf, sharePlaces } from "./world";

/** Why a request is refused, with the status of each reason. Empty if it is accepted. */
export type Refusals = Record<string, number>;

function reservation({ books, world, day }: Account, order: Order, ask: Fraction): Fraction {
  if (!opens(order.type)) return ZERO;
  const level = order.limitPrice ?? order.stopPrice ?? ask;
  const wouldFill = reachesStop(order, ask) && withinLimit(order, ask);
  const price = wouldFill && ask.above(level) ? ask : level;
  const cost = books.priceDeal({ ...order, type: "BUY" }, price, day).amount.abs();
  return order.type === "BUY" ? cost : cost.over(2).round(cashPlaces(world), "up");
}

function exitsAreWrong(order: Order, price: Fraction): boolean {
  const wouldFill = reachesStop(order, price) && withinLimit(order, price);
  const entry = wouldFill ? price : (order.limitPrice ?? order.stopPrice);
  const gainAt = (exit: Fraction): number => exit.minus(entry).sign * sideOf(order.type);
  return Boolean(
    (order.takeProfit && gainAt(order.takeProfit) <= 0) ||
    (order.stopLoss && gainAt(order.stopLoss) >= 0),
  );
}

function refusalsOf(account: Account, order: Order, price: Fraction, atOnce: boolean): Refusals {
  const { world, books, day } = account;
  const { type, ticker, quantity } = order;
  const lacksCash = atOnce
    ? !account.canPay(order, price, account.buyingPower())
    : opens(type) && order.reservedCash.above(account.buyingPower());
  const reasons: [string, number, boolean][] = [
    ["fraction", 400, quantity.above(quantity.round(sharePlaces(world), "down"))],
    ["exit on the wrong side", 400, exitsAreWrong(order, price)],
    ["series ended", 422, hasEnded(world, ticker, day)],
    ["no shorting", 422, sideOf(type) < 0 && !world.rules.allowShort],
    ["long and short", 422, opens(type) && books.lacksShares(order)],
    ["shares", 422, !opens(type) && quantity.above(account.freeShares(ticker, type))],
    ["cash", 422, lacksCash],
  ];
  return Object.fromEntries(reasons.filter(([, , applies]) => applies));
}

export function placeOrder(account: Account, name: string, ticket: Ticket): Refusals {
  const { world, day } = account;
  const price = lastPrice(world, ticket.ticker, day);
  const order: Order = { ...ticket, name, origin: "PLAYER", status: "OPEN", reservedCash: ZERO };
  if (order.trailPercent) order.stopPrice = trailLevel(order, price);
  order.reservedCash = reservation(account, order, price);
  const isCurrent =
    world.rules.execution === "IMMEDIATE" && Boolean(sessionOf(world, order.ticker, day).bar);
  const isLive = isCurrent && reachesStop(order, price);
  const atOnce = isLive && withinLimit(order, price);
  order.triggered = isLive && order.kind === "STOP_LIMIT";

  const refusals = refusalsOf(account, order, price, atOnce);
  if (Object.keys(refusals).length > 0) return refusals;
  account.orders.push(order);
  if (atOnce) account.fill(order, price);
  return {};
}

export function cancelOrder(account: Account, name: string): Refusals {
  const order = account.orders.find((candidate) => candidate.name === name);
  if (order.status !== "OPEN") return { "order ended": 409 };
  if (order.origin === "FORCED_COVER") return { "cover is forced": 409 };
  order.status = "CANCELLED";
  return {};
}

export function deleteTrade(account: Account, name: string): Refusals {
  const trades = account.trades.filter((trade) => trade.name !== name);
  const books = replayTrades(account.world, trades, account.day);
  if (!books) return { "delete blocked": 409 };
  account.books.seen.forEach((rule) => account.seen.add(rule));
  account.books = books;
  account.trades = trades;
  for (const order of account.orders) {
    const isItsOpenExit = order.parent?.name === name && order.status === "OPEN";
    if (order.name === name || isItsOpenExit) order.status = "CANCELLED";
  }
  account.fitOrdersToShares();
  return {};
}
