import { positionIn, type Book } from "../ledger/book";
import { equityOf } from "../ledger/valuation";
import { Decimal } from "../money/decimal";
import { roundAgainstTrader } from "../money/money";
import { opensPosition, type Order } from "../orders/order";
import type { Shortfall } from "../orders/refusal";
import { positionValue, priceTrade } from "../orders/trade-price";
import { rateOf, type MarketView } from "../prices/market-view";

/**
 * Whether a trade at `price` would leave more than the game allows in one instrument. The position
 * is valued at that price, and equity is less the fee. A position that prices have carried over the
 * cap may stay, and may always shrink.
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
  if (rules.capExemptsFunds && market.isBroadFund(ticker)) return null;
  const rate = rateOf(market, ticker, currency, atMs);
  const lastPrices = {
    get: (held: string) => (held === ticker ? price : market.lastPrices.get(held)),
  };
  const { fee } = priceTrade({ type, quantity, price, rate }, currency, rules);
  const equity = Decimal.max(equityOf(book, { ...market, lastPrices }, atMs).minus(fee), 0);
  const allowed = roundAgainstTrader(equity.times(percent).div(100), currency);
  const shares = positionIn(book, ticker).quantity.abs().plus(quantity);
  const size = positionValue({ quantity: shares, price, rate }, currency);
  return size.gt(allowed) ? { cause: "POSITION_CAP", percent, size, allowed } : null;
}
