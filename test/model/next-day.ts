import type { Account } from "./account";
import { buys } from "./books";
import { breaksCap } from "./cap";
import { exact, lesser, ZERO, type Fraction } from "./fraction";
import { expireContracts, isUncovered, settleCallsTakenOver, sharesBehindCalls } from "./options";
import { isForced, meetBar, withinLimit, type Order } from "./order";
import {
  contractOf,
  hasEnded,
  largePayout,
  quotedBar,
  restated,
  sessionOf,
  sharePlaces,
  splitPlaces,
  type Bar,
} from "./world";

const PRICES = ["limitPrice", "stopPrice", "takeProfit", "stopLoss"] as const;

function restateOrder({ world, day, seen }: Account, order: Order): void {
  const { split } = sessionOf(world, order.ticker, day);
  const contract = contractOf(world, order.ticker);
  if (!contract && hasEnded(world, order.ticker, day)) order.status = "CANCELLED";
  if (!split) return;
  seen.add(contract ? "option order restated" : "order restated");
  const quantity = order.quantity.times(split).round(splitPlaces(world, order.ticker), "down");
  if (quantity.sign === 0) order.status = "CANCELLED";
  order.quantity = quantity;
  for (const price of PRICES) order[price] &&= restated(order[price], split);
}

function lowerOrder({ world, day, seen }: Account, order: Order): void {
  const payout = largePayout(world, order.ticker, day);
  if (!payout) return;
  seen.add(world.series[order.ticker].isBond ? "coupon lowered an order" : "order lowered");
  for (const price of PRICES) {
    const lowered = order[price]?.minus(payout);
    if (lowered) order[price] = lowered.sign > 0 ? lowered : exact("0.000001");
  }
}

/** If a bar touches both exits the stop wins, unless the open already reached the take-profit. */
function yieldsToOtherExit(account: Account, order: Order, bar: Bar): boolean {
  const other = account.otherExit(order);
  if (!other || !meetBar(other, bar)) return false;
  account.seen.add("bar touched both exits");
  return order.origin === "STOP_LOSS"
    ? withinLimit(other, bar.open)
    : !withinLimit(order, bar.open);
}

function tryOrder(account: Account, order: Order): void {
  const { world, books, day, seen } = account;
  const { ticker, type } = order;
  const session = sessionOf(world, ticker, day);
  if (!session.bar || order.status !== "OPEN") return;
  const bar = quotedBar(world, ticker, session.bar, buys(type));
  const price = meetBar(order, bar);
  if (price?.sign === 0) seen.add("order waited for a bid");
  if (!price?.sign || yieldsToOtherExit(account, order, bar)) return;
  const buyingPower = account.fundsFor(ticker, "open", order);
  if (order.origin === "MARGIN_CALL" && type === "SELL") {
    const free = books.held(ticker).minus(sharesBehindCalls(account, ticker));
    if (free.below(order.quantity)) seen.add("forced sale spared the shares behind a call");
    order.quantity = lesser(order.quantity, free);
  }
  if (order.amount) order.quantity = account.sharesFor(order, price, order);
  if (
    order.quantity.sign === 0 ||
    account.books.lacksShares(order) ||
    isUncovered(account, order, order) ||
    !account.canPay(order, price, buyingPower) ||
    breaksCap(account, order, price, "open")
  ) {
    order.status = "REJECTED";
  } else {
    if (contractOf(world, ticker)) seen.add(`waiting ${type} of an option filled`);
    account.fill(order, price);
  }
}

function force(
  account: Account,
  origin: Order["origin"],
  ticker: string,
  quantity: Fraction,
): void {
  account.orders.push({
    name: `${origin} ${ticker} ${account.world.dates[account.day]}`,
    origin,
    type: account.books.held(ticker).above(0) ? "SELL" : "COVER",
    kind: "MARKET",
    ticker,
    quantity,
    timeInForce: "GTC",
    status: "OPEN",
    reservedCash: ZERO,
  });
}

function forceCovers(account: Account): void {
  const { books, day } = account;
  if (!books.equity(day).below(account.size(-1).times(0.3))) return;
  for (const ticker of account.shorts().sort()) {
    const covers = account.openOrders(ticker).filter((order) => order.type === "COVER");
    if (covers.some((order) => order.origin === "FORCED_COVER")) continue;
    for (const cover of covers) cover.status = "CANCELLED";
    force(account, "FORCED_COVER", ticker, books.held(ticker).abs());
  }
}

function callMargin(account: Account): void {
  const { books, day, world, seen } = account;
  const [longs, shorts, equity] = [account.size(1), account.size(-1), books.equity(day)];
  if (books.positions.size === 0 || !equity.below(longs.times(0.25).plus(shorts.times(0.3))))
    return;
  const share = equity.above(0)
    ? exact(1).minus(equity.times(2).over(longs.plus(shorts)))
    : exact(1);
  seen.add(equity.above(0) ? "called for a part" : "called for all");
  if (longs.sign && shorts.sign) seen.add("called while long and short");
  for (const order of account.openOrders().filter((open) => !isForced(open))) {
    order.status = "CANCELLED";
    seen.add("call cancelled an order");
  }
  const tickers = [...books.positions.keys()].sort();
  const contracts = tickers.filter((ticker) => contractOf(world, ticker));
  for (const ticker of new Set([...contracts, ...tickers])) {
    const held = books.held(ticker).abs();
    const quantity = lesser(held.times(share).round(sharePlaces(world, ticker), "up"), held);
    if (account.openOrders(ticker).length > 0) seen.add("called while a call waits");
    else force(account, "MARGIN_CALL", ticker, quantity);
  }
}

/** Moves the clock to the next close. */
export function nextDay(account: Account): void {
  account.day += 1;
  account.books.openDay(account.day);
  settleCallsTakenOver(account);
  for (const order of account.openOrders()) restateOrder(account, order);
  for (const order of account.openOrders()) lowerOrder(account, order);
  // The list is taken first, so exits that start today wait for the next bar.
  for (const order of account.openOrders()) tryOrder(account, order);
  for (const order of account.openOrders()) {
    const { bar } = sessionOf(account.world, order.ticker, account.day);
    if (bar && order.timeInForce === "DAY") order.status = "EXPIRED";
  }
  expireContracts(account);
  if (account.world.rules.allowMargin) callMargin(account);
  else forceCovers(account);
  if (account.bust) account.seen.add("bust");
  if (!account.gameOver) return;
  for (const order of account.openOrders()) order.status = "EXPIRED";
  account.books.closeDay(account.day);
}
