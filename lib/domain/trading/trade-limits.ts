import { optionIn, type Book, type LimitUse, type TradeLimits } from "../ledger/book";
import { Decimal, sum, ZERO } from "../money/decimal";
import { asLastAmended } from "../orders/amendment";
import { opensPosition, type Order } from "../orders/order";
import type { Shortfall } from "../orders/refusal";
import { parseBondId } from "../prices/bond-id";
import { rateOf, type MarketView } from "../prices/market-view";
import { dayOf } from "../time/time";

type Trade = Pick<Order, "type" | "ticker" | "quantity">;

/** No list can name the bonds of years to come, so a game that has bonds allows them all. */
export function isAllowed(
  allowed: ReadonlySet<string> | null | undefined,
  ticker: string,
): boolean {
  return !allowed || allowed.has(ticker) || Boolean(parseBondId(ticker));
}

/** The whole shares that a player may buy or short in a day. Null where there is no such limit. */
export function dailyShares(
  { maxVolumePercent }: TradeLimits,
  volume: Decimal | undefined,
): Decimal | null {
  return maxVolumePercent && volume ? volume.times(maxVolumePercent).div(100).floor() : null;
}

/** By ticker, the shares bought or shorted on the day of `atMs`. */
export function openedOn({ limitUse }: Book, atMs: number): LimitUse["shares"] {
  return limitUse?.day === dayOf(atMs) ? limitUse.shares : {};
}

function waitingToOpen(book: Book, exceptId?: string): Order[] {
  return [...book.openOrders.values()].filter(
    ({ id, type }) => id !== exceptId && opensPosition(type),
  );
}

/** Each waiting buy or short holds one, as it holds its cash. Null where there is no such limit. */
export function tradesLeft(book: Book, exceptOrderId?: string): number | null {
  const max = book.rules.limits?.maxTrades;
  if (!max) return null;
  const taken = (book.limitUse?.trades ?? 0) + waitingToOpen(book, exceptOrderId).length;
  return Math.max(max - taken, 0);
}

/** The shares that are sure to count on the same day as a waiting order. */
function sharesBeside(book: Book, order: Order, nowMs: number): Decimal {
  if (order.kind !== "MARKET") return ZERO;
  const alike = waitingToOpen(book, order.id).filter(
    ({ kind, ticker }) => kind === "MARKET" && ticker === order.ticker,
  );
  // A replay stands at a day's last moment, so its next price belongs to another day.
  const opened = openedOn(book, nowMs + 1)[order.ticker] ?? 0;
  return sum(alike.map((other) => asLastAmended(other).quantity)).plus(opened);
}

/** Which of the game's limits an order breaks, by filling at `price` or by waiting for it. None binds a closing trade. */
export function breachOfLimits(
  book: Book,
  market: MarketView,
  order: Order,
  { price, atMs, waits }: { price: Decimal; atMs: number; waits: boolean },
): Shortfall | null {
  const { limits } = book.rules;
  const { type, ticker, quantity } = order;
  if (!limits || !opensPosition(type)) return null;
  const { allowedTickers, maxTrades, minPrice, maxVolumePercent: percent } = limits;
  const underlying = optionIn(book, ticker)?.underlying;
  if (!isAllowed(allowedTickers, underlying ?? ticker)) return { cause: "TICKER_NOT_ALLOWED" };
  if (maxTrades && tradesLeft(book, order.id) === 0) return { cause: "TRADE_LIMIT", maxTrades };
  const sharePrice = underlying ? market.lastPrices.get(underlying) : price;
  if (minPrice && sharePrice) {
    const converted = sharePrice.times(rateOf(market, ticker, book.currency, atMs));
    if (converted.lt(minPrice)) return { cause: "PRICE_TOO_LOW", minPrice, price: converted };
  }
  const allowed = dailyShares(limits, market.volumeAt?.(ticker, atMs));
  if (!percent || !allowed) return null;
  const taken = waits ? sharesBeside(book, order, atMs) : (openedOn(book, atMs)[ticker] ?? 0);
  const left = Decimal.max(allowed.minus(taken), 0);
  return quantity.gt(left) ? { cause: "VOLUME_LIMIT", percent, allowed, left } : null;
}

/** Counts a fill against the limits or, with a `sign` of -1, takes a deleted one off. */
export function countTrade(
  book: Book,
  { type, ticker, quantity }: Trade,
  timeMs: number,
  sign: 1 | -1 = 1,
): void {
  const { limits } = book.rules;
  if (!limits || !opensPosition(type)) return;
  const day = dayOf(timeMs);
  const use = book.limitUse ?? { trades: 0, day, shares: {} };
  const trades = use.trades + sign;
  if (!limits.maxVolumePercent || day < use.day) {
    book.limitUse = { ...use, trades };
    return;
  }
  const opened = openedOn(book, timeMs);
  const total = quantity.times(sign).plus(opened[ticker] ?? 0);
  book.limitUse = { trades, day, shares: { ...opened, [ticker]: total.toString() } };
}
