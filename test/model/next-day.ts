import type { Account } from "./account";
import { exact, ZERO } from "./fraction";
import { meetBar, withinLimit, type Order } from "./order";
import { hasEnded, largePayout, restated, sessionOf, sharePlaces, type Bar } from "./world";

const PRICES = ["limitPrice", "stopPrice", "takeProfit", "stopLoss"] as const;

function restateOrder({ world, day, seen }: Account, order: Order): void {
  const { split } = sessionOf(world, order.ticker, day);
  if (hasEnded(world, order.ticker, day)) order.status = "CANCELLED";
  if (!split) return;
  seen.add("order restated");
  const quantity = order.quantity.times(split).round(sharePlaces(world), "down");
  if (quantity.sign === 0) order.status = "CANCELLED";
  order.quantity = quantity;
  for (const price of PRICES) order[price] &&= restated(order[price], split);
}

function lowerOrder({ world, day, seen }: Account, order: Order): void {
  const payout = largePayout(world, order.ticker, day);
  if (!payout) return;
  seen.add("order lowered");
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
  const { bar } = sessionOf(account.world, order.ticker, account.day);
  if (!bar || order.status !== "OPEN") return;
  const price = meetBar(order, bar);
  if (!price || yieldsToOtherExit(account, order, bar)) return;
  const buyingPower = account.buyingPower("open").plus(order.reservedCash);
  if (order.amount) order.quantity = account.sharesFor(order, price, order);
  if (
    order.quantity.sign === 0 ||
    account.books.lacksShares(order) ||
    !account.canPay(order, price, buyingPower)
  ) {
    order.status = "REJECTED";
  } else {
    account.fill(order, price);
  }
}

function forceCovers(account: Account): void {
  const { books, day, world } = account;
  if (!books.equity(day).below(account.sizeOfShorts("close").times(0.3))) return;
  for (const ticker of account.shorts().sort()) {
    const covers = account.openOrders(ticker).filter((order) => order.type === "COVER");
    if (covers.some((order) => order.origin === "FORCED_COVER")) continue;
    for (const cover of covers) cover.status = "CANCELLED";
    account.orders.push({
      name: `FORCED_COVER ${ticker} ${world.dates[day]}`,
      origin: "FORCED_COVER",
      type: "COVER",
      kind: "MARKET",
      ticker,
      quantity: books.held(ticker).abs(),
      timeInForce: "GTC",
      status: "OPEN",
      reservedCash: ZERO,
    });
  }
}

/** Moves the clock to the next close. */
export function nextDay(account: Account): void {
  account.day += 1;
  account.books.openDay(account.day);
  for (const order of account.openOrders()) restateOrder(account, order);
  for (const order of account.openOrders()) lowerOrder(account, order);
  // The list is taken first, so exits that start today wait for the next bar.
  for (const order of account.openOrders()) tryOrder(account, order);
  for (const order of account.openOrders()) {
    const { bar } = sessionOf(account.world, order.ticker, account.day);
    if (bar && order.timeInForce === "DAY") order.status = "EXPIRED";
  }
  forceCovers(account);
  if (account.gameOver) for (const order of account.openOrders()) order.status = "EXPIRED";
}
