import type { Account } from "./account";
import { opens, type Deal } from "./books";
import { exact, lesser, sum, ZERO, type Fraction } from "./fraction";
import type { Order } from "./order";
import {
  cashPlaces,
  contractOf,
  endPrice,
  hasEnded,
  lastPrice,
  scaleOf,
  sharePlaces,
  strikeOn,
  type Contract,
  type World,
} from "./world";

/** Bought (1) or written (-1). */
export function contractsHeld(
  { books, world }: Account,
  side: 1 | -1,
  type: Contract["type"],
  underlying?: string,
): string[] {
  return [...books.positions.keys()].filter((ticker) => {
    const contract = contractOf(world, ticker);
    if (contract?.type !== type || books.held(ticker).sign !== side) return false;
    return !underlying || contract.underlying === underlying;
  });
}

/** How many shares these positions in contracts are for. */
export function sharesIn({ books }: Account, tickers: string[]): Fraction {
  return sum(tickers.map((ticker) => books.held(ticker).abs().times(100)));
}

export function sharesBehindCalls(account: Account, underlying: string): Fraction {
  return sharesIn(account, contractsHeld(account, -1, "CALL", underlying));
}

/** The underlying, if the deal writes calls. */
export function writesCallsOn(world: World, { type, ticker }: Deal): string | undefined {
  const contract = contractOf(world, ticker);
  return type === "SHORT" && contract?.type === "CALL" ? contract.underlying : undefined;
}

/** The shares that waiting orders to write calls claim. */
export function callsOrdered(account: Account, underlying: string, except?: Order): Fraction {
  const orders = account
    .openOrders()
    .filter((order) => order !== except && writesCallsOn(account.world, order) === underlying);
  return sum(orders.map(({ quantity }) => quantity.times(100)));
}

export function isUncovered(account: Account, deal: Deal, held?: Order): boolean {
  const underlying = writesCallsOn(account.world, deal);
  if (!underlying) return false;
  return account.freeShares(underlying, "SELL", held).below(deal.quantity.times(100));
}

/** The cash that writing so many contracts locks. */
export function securityFor({ world, day }: Account, ticker: string, quantity: Fraction): Fraction {
  if (contractOf(world, ticker).type === "CALL") return ZERO;
  const atStrike = quantity.abs().times(strikeOn(world, ticker, day));
  return atStrike.times(scaleOf(world, ticker, day)).round(cashPlaces(world), "up");
}

export function setAside(account: Account, underlying?: string): Fraction {
  const puts = contractsHeld(account, -1, "PUT", underlying);
  return sum(puts.map((ticker) => securityFor(account, ticker, account.books.held(ticker))));
}

export function canPayForOption(
  account: Account,
  deal: Deal,
  price: Fraction,
  funds: Fraction,
): boolean {
  if (account.world.rules.allowMargin && !opens(deal.type)) return true;
  const locks = { BUY: 0, SELL: 0, SHORT: 1, COVER: -1 }[deal.type];
  const needed = securityFor(account, deal.ticker, deal.quantity)
    .times(locks)
    .minus(account.books.priceDeal(deal, price, account.day).amount);
  return !needed.above(0) || !needed.above(funds);
}

/** A takeover pays for the shares before the day's orders, and the calls on them are owed as soon. */
export function settleCallsTakenOver(account: Account): void {
  const { world, books, day, seen } = account;
  for (const ticker of contractsHeld(account, -1, "CALL")) {
    if (!hasEnded(world, contractOf(world, ticker).underlying, day)) continue;
    books.payOut(ticker, day);
    seen.add("takeover settled a written call");
  }
}

function sellToPay(account: Account, ticker: string, owed: Fraction, shares: Fraction): void {
  const { world, books, day } = account;
  const lacking = lesser(owed, setAside(account).minus(books.cash));
  if (!lacking.above(0)) return;
  const { commission, commissionPercent } = world.rules;
  const price = lastPrice(world, ticker, day);
  const enough = lacking
    .plus(commission)
    .over(exact(1).minus(commissionPercent.over(100)))
    .round(cashPlaces(world), "up")
    .over(price.times(scaleOf(world, ticker, day)))
    .round(sharePlaces(world, ticker), "up");
  const order: Order = {
    name: `CALL_PAYMENT ${ticker} ${world.dates[day]}`,
    origin: "CALL_PAYMENT",
    type: "SELL",
    kind: "MARKET",
    ticker,
    quantity: lesser(enough, shares),
    timeInForce: "GTC",
    status: "OPEN",
    reservedCash: ZERO,
  };
  if (!account.canPay(order, price, account.buyingPower())) return;
  account.orders.push(order);
  account.fill(order, price);
}

/** At the close. All are paid before any shares are sold for a call. */
export function expireContracts(account: Account): void {
  const { world, books, day, seen } = account;
  const ends = (ticker: string): boolean =>
    Boolean(contractOf(world, ticker)) && hasEnded(world, ticker, day);
  for (const order of account.openOrders().filter(({ ticker }) => ends(ticker))) {
    order.status = "CANCELLED";
    seen.add("expiry cancelled an order");
  }
  const ending = [...books.positions.keys()].filter(ends).sort();
  if (ending.length > 1) seen.add("several expiries at one close");
  const debts = ending.flatMap((ticker) => {
    const { type, underlying } = contractOf(world, ticker);
    const [before, shares] = [books.cash, sharesIn(account, [ticker])];
    const side = books.held(ticker).above(0) ? "bought" : "written";
    seen.add(`${side} ${type} ended ${endPrice(world, ticker).sign ? "in" : "out of"} the money`);
    if (hasEnded(world, underlying, day))
      seen.add(`takeover settled a ${side} ${type.toLowerCase()}`);
    books.payOut(ticker, day);
    return type === "CALL" ? [{ underlying, shares, owed: before.minus(books.cash) }] : [];
  });
  for (const { underlying, owed, shares } of debts) sellToPay(account, underlying, owed, shares);
}
