import { optionIn, positionIn, type Book } from "../ledger/book";
import { equityOf, valueOf } from "../ledger/valuation";
import { Decimal, sum, ZERO } from "../money/decimal";
import { roundAgainstTrader, roundCash } from "../money/money";
import { directionOf, opensPosition, type Order } from "../orders/order";
import type { Shortfall } from "../orders/refusal";
import { priceTrade } from "../orders/trade-price";
import { conversionOf, type MarketView } from "../prices/market-view";
import { SHARES_A_CONTRACT } from "../prices/terms";
import { cashBehindPuts, isWrittenPut, optionsHeld, type HeldOption } from "./option-cover";

/** The part of a bought option's value that is a bet. Puts insure shares that are held, and calls a short. */
function betIn(
  book: Book,
  { type, underlying }: HeldOption,
  value: Decimal,
  options: readonly HeldOption[],
): Decimal {
  const alike = options.filter((other) => other.type === type && other.quantity.isPositive());
  const insured = sum(alike.map(({ quantity }) => quantity)).times(SHARES_A_CONTRACT);
  const held = Decimal.max(positionIn(book, underlying).quantity.times(type === "PUT" ? 1 : -1), 0);
  if (insured.lte(held)) return ZERO;
  return roundCash(value.times(insured.minus(held)).div(insured), book.currency);
}

/** By ticker, what can be lost on one instrument's shares and on each option on them. */
function stakesIn(
  book: Book,
  market: MarketView,
  underlying: string,
  atMs: number,
): Map<string, Decimal> {
  const options = optionsHeld(book).filter((held) => held.underlying === underlying);
  const stakeIn = (held: HeldOption): Decimal => {
    if (isWrittenPut(held)) return cashBehindPuts(book, market, held, atMs);
    if (held.quantity.isNegative()) return ZERO;
    return betIn(book, held, valueOf(book, market, held.ticker, atMs), options);
  };
  const stakes = new Map(options.map((held) => [held.ticker, stakeIn(held)]));
  const isExempt = book.rules.capExemptsFunds && market.isBroadFund(underlying);
  if (book.positions.has(underlying) && !isExempt)
    stakes.set(underlying, valueOf(book, market, underlying, atMs).abs());
  return stakes;
}

/**
 * Whether a trade at `price` would leave more than the game allows at risk in one instrument, with
 * the options on it. The position is valued at that price, and equity is less the fee. A position that
 * prices have carried over the cap may stay, and may always shrink or be insured.
 */
export function breachOfCap(
  book: Book,
  market: MarketView,
  { type, ticker, quantity }: Pick<Order, "type" | "ticker" | "quantity">,
  price: Decimal,
  atMs: number,
): Shortfall | null {
  const { currency, rules } = book;
  const percent = rules.maxPositionPercent;
  if (!percent || !opensPosition(type)) return null;
  const lastPrices = {
    get: (held: string) => (held === ticker ? price : market.lastPrices.get(held)),
  };
  const priced = { ...market, lastPrices };
  const held = positionIn(book, ticker);
  const after = { ...held, quantity: held.quantity.plus(quantity.times(directionOf(type))) };
  const traded = { ...book, positions: new Map(book.positions).set(ticker, after) };
  const stakes = stakesIn(traded, priced, optionIn(book, ticker)?.underlying ?? ticker, atMs);
  if (!stakes.get(ticker)?.gt(0)) return null;
  const conversion = conversionOf(market, ticker, currency, atMs);
  const { fee } = priceTrade({ type, quantity, price, ...conversion }, currency, rules);
  const equity = Decimal.max(equityOf(book, priced, atMs).minus(fee), 0);
  const allowed = roundAgainstTrader(equity.times(percent).div(100), currency);
  const size = sum(stakes.values());
  return size.gt(allowed) ? { cause: "POSITION_CAP", percent, size, allowed } : null;
}
