import type { Account } from "./account";
import { buys, opens, replayTrades, sideOf } from "./books";
import { breaksCap } from "./cap";
import { exact, ZERO, type Fraction } from "./fraction";
import { isUncovered, securityFor } from "./options";
import {
  isForced,
  meetBar,
  reachesStop,
  trailLevel,
  withinLimit,
  type Changes,
  type Order,
  type Ticket,
} from "./order";
import {
  cashPlaces,
  contractOf,
  hasEnded,
  lastPrice,
  quoted,
  sessionOf,
  sharePlaces,
} from "./world";

/** Why a request is refused, with the status of each reason. Empty if it is accepted. */
export type Refusals = Record<string, number>;

function reservation(account: Account, order: Order, ask: Fraction): Fraction {
  const { books, world, day } = account;
  if (!opens(order.type)) return ZERO;
  if (order.type === "SHORT" && contractOf(world, order.ticker))
    return securityFor(account, order.ticker, order.quantity);
  if (order.type === "BUY" && order.amount) return order.amount;
  const level = order.limitPrice ?? order.stopPrice ?? ask;
  const price = wouldFill(order, ask) && ask.above(level) ? ask : level;
  const cost = books.priceDeal({ ...order, type: "BUY" }, price, day).amount.abs();
  return order.type === "BUY" || world.rules.allowMargin
    ? cost
    : cost.over(2).round(cashPlaces(world), "up");
}

function wouldFill(order: Order, price: Fraction): boolean {
  return (order.triggered || reachesStop(order, price)) && withinLimit(order, price);
}

function entryOf(order: Order, price: Fraction): Fraction {
  return wouldFill(order, price) ? price : (order.limitPrice ?? order.stopPrice);
}

function exitsAreWrong(order: Order, price: Fraction): boolean {
  const entry = entryOf(order, price);
  const gainAt = (exit: Fraction): number => exit.minus(entry).sign * sideOf(order.type);
  return Boolean(
    (order.takeProfit && gainAt(order.takeProfit) <= 0) ||
    (order.stopLoss && gainAt(order.stopLoss) >= 0),
  );
}

/** Part of a contract may close a position, or stay in an order that a split has restated. */
function isFraction({ world, books }: Account, order: Order, held?: Order): boolean {
  const { type, ticker, quantity, amount } = order;
  if (!quantity.above(quantity.round(sharePlaces(world, ticker), "down"))) return false;
  if (!contractOf(world, ticker)) return true;
  const allowed = [held?.quantity, opens(type) ? undefined : books.held(ticker).abs()];
  return !amount && !allowed.some((one) => one?.minus(quantity).sign === 0);
}

/** Why an order for an option cannot even be priced. */
function flawsOf({ world }: Account, order: Order, price: Fraction): Refusals {
  const { ticker, kind, takeProfit, stopLoss } = order;
  if (!contractOf(world, ticker)) return {};
  const isPlain = (kind === "MARKET" || kind === "LIMIT") && !takeProfit && !stopLoss;
  return {
    ...(kind === "MARKET" && price.sign === 0 && { "no bid": 422 }),
    ...(!isPlain && { "market or limit only": 400 }),
  };
}

function refusalsOf(
  account: Account,
  order: Order,
  price: Fraction,
  atOnce: boolean,
  held?: Order,
): Refusals {
  const { world, books, day } = account;
  const { type, ticker, quantity } = order;
  const own = held?.reservedCash ?? ZERO;
  const cash = account.fundsFor(ticker, "close", held);
  const lacksCash = atOnce
    ? !account.canPay(order, price, cash)
    : order.reservedCash.above(own) && order.reservedCash.above(cash);
  const free = account.freeShares(ticker, type, held);
  const reasons: [string, number, boolean][] = [
    ["fraction", 400, isFraction(account, order, held)],
    ["exit on the wrong side", 400, exitsAreWrong(order, price)],
    ["series ended", 422, hasEnded(world, ticker, day)],
    ["no shorting", 422, sideOf(type) < 0 && !world.rules.allowShort && !contractOf(world, ticker)],
    ["long and short", 422, opens(type) && books.lacksShares(order)],
    ["shares", 422, !opens(type) && (quantity.above(free) || !free.above(0))],
    ["amount too small", 422, quantity.sign === 0],
    ["bust", 422, account.bust],
    ["cash", 422, lacksCash],
    ["uncovered call", 422, isUncovered(account, order, held)],
    ["cap", 422, breaksCap(account, order, entryOf(order, price), "close")],
  ];
  return Object.fromEntries(reasons.filter(([, , applies]) => applies));
}

/** Takes a new order, or the new terms of the one that is `held`. */
function admit(account: Account, order: Order, held?: Order): Refusals {
  const { world, day } = account;
  const price = quoted(world, order.ticker, lastPrice(world, order.ticker, day), buys(order.type));
  const flaws = flawsOf(account, order, price);
  if (Object.keys(flaws).length > 0) {
    const ended = hasEnded(world, order.ticker, day);
    return { ...flaws, ...(ended && { "series ended": 422 }), ...(account.bust && { bust: 422 }) };
  }
  if (order.amount) order.quantity = account.sharesFor(order, entryOf(order, price), held);
  order.reservedCash = reservation(account, order, price);
  const isCurrent =
    world.rules.execution === "IMMEDIATE" && Boolean(sessionOf(world, order.ticker, day).bar);
  const atOnce = isCurrent && wouldFill(order, price);
  order.triggered ||= isCurrent && reachesStop(order, price) && order.kind === "STOP_LIMIT";

  const refusals = refusalsOf(account, order, price, atOnce, held);
  if (Object.keys(refusals).length > 0) return refusals;
  // A current price moves a trailing stop as a bar of that one price would.
  if (isCurrent && !atOnce && order.trailPercent)
    meetBar(order, { open: price, high: price, low: price, close: price });
  if (held) Object.assign(held, order);
  else account.orders.push(order);
  const otherExit = held && account.otherExit(held);
  if (otherExit) otherExit.quantity = order.quantity;
  if (atOnce) account.fill(held ?? order, price);
  return {};
}

export function placeOrder(account: Account, name: string, ticket: Ticket): Refusals {
  const price = lastPrice(account.world, ticket.ticker, account.day);
  const order: Order = { ...ticket, name, origin: "PLAYER", status: "OPEN", reservedCash: ZERO };
  if (order.trailPercent) order.stopPrice = trailLevel(order, price);
  return admit(account, order);
}

export function amendOrder(account: Account, name: string, changes: Changes): Refusals {
  const held = account.orders.find((candidate) => candidate.name === name);
  if (held.status !== "OPEN") return { "order ended": 409 };
  if (isForced(held)) return { "order is forced": 409 };
  const order = { ...held, ...changes };
  if (changes.quantity) order.amount = undefined;
  if (changes.stopPrice) order.triggered = false;
  if (changes.trailPercent) {
    const percent = exact(100).plus(held.trailPercent.times(buys(held.type) ? 1 : -1));
    order.stopPrice = trailLevel(order, held.stopPrice.times(100).over(percent));
  }
  return admit(account, order, held);
}

export function cancelOrder(account: Account, name: string): Refusals {
  const order = account.orders.find((candidate) => candidate.name === name);
  if (order.status !== "OPEN") return { "order ended": 409 };
  if (isForced(order)) return { "order is forced": 409 };
  order.status = "CANCELLED";
  return {};
}

export function deleteTrade(account: Account, name: string): Refusals {
  const trades = account.trades.filter((trade) => trade.name !== name);
  const books = replayTrades(account.world, trades, account.day);
  if (!books) return { "delete blocked": 409 };
  account.books.seen.forEach((rule) => account.seen.add(rule));
  if (books.interest.minus(account.books.interest).sign)
    account.seen.add("delete changed interest");
  account.books = books;
  account.trades = trades;
  for (const order of account.orders) {
    const isItsOpenExit = order.parent?.name === name && order.status === "OPEN";
    if (order.name === name || isItsOpenExit) order.status = "CANCELLED";
  }
  account.fitOrdersToShares();
  return {};
}
