import type { PositionResource } from "@/lib/contract/portfolios";
import { ageOf, couponCountOf, couponMs, maturityMsOf } from "@/lib/domain/bonds/bond";
import { positionIn, type Book } from "@/lib/domain/ledger/book";
import { Decimal, ZERO } from "@/lib/domain/money/decimal";
import { cashText, roundAgainstTrader, roundPrice } from "@/lib/domain/money/money";
import { payoffOf } from "@/lib/domain/options/strikes";
import { conversionOf, strikeOf, type MarketView } from "@/lib/domain/prices/market-view";
import { SHARES_A_CONTRACT } from "@/lib/domain/prices/terms";
import { worthOf } from "@/lib/domain/prices/worth";
import { dayNumber } from "@/lib/domain/research/holder-closes";
import { dayOf } from "@/lib/domain/time/time";
import { cashBehindPuts } from "@/lib/domain/trading/option-cover";
import { isBond, isOption, type Bond, type Option } from "@/lib/server/4-prices/feed/desks";
import type { Feed } from "@/lib/server/4-prices/feed/feed";

type Terms = Pick<PositionResource, "option" | "bond">;

interface Valuing {
  book: Book;
  market: MarketView;
  feed: Feed;
}

const DELTA_PLACES = 4;

/** What a whole position comes to at a price, rounded as a payment of it would be. */
function cashAt({ book, market, feed }: Valuing, ticker: string, price: Decimal): string {
  const { quantity } = positionIn(book, ticker);
  const conversion = conversionOf(market, ticker, book.currency, feed.nowMs);
  const worth = worthOf({ quantity, price, ...conversion });
  return cashText(roundAgainstTrader(worth, book.currency), book.currency);
}

async function describeOption(valuing: Valuing, instrument: Option): Promise<Terms["option"]> {
  const { book, market, feed } = valuing;
  const { id: ticker, option } = instrument;
  const { underlying, type, expiryMs } = option;
  const { quantity } = positionIn(book, ticker);
  const [price, quote] = await Promise.all([
    feed.options?.priceAt(instrument, feed.nowMs),
    feed.quoteAt(underlying, feed.nowMs),
  ]);
  const strike = strikeOf(market, ticker, feed.nowMs);
  const shares = quantity.abs().times(SHARES_A_CONTRACT).toString();
  const isWritten = quantity.isNegative();
  const reserved = isWritten
    ? cashBehindPuts(book, market, { ticker, quantity }, feed.nowMs)
    : ZERO;
  return {
    underlying,
    type,
    strike: roundPrice(strike).toString(),
    expiry: dayOf(expiryMs),
    daysLeft: Math.max(dayNumber(expiryMs) - dayNumber(feed.nowMs), 0),
    shares,
    delta: price ? new Decimal(price.delta.toFixed(DELTA_PLACES)).toString() : null,
    underlyingPrice: quote?.last ?? null,
    payoff: quote && cashAt(valuing, ticker, payoffOf(type, strike, quote.last)),
    reservedCash: cashText(reserved, book.currency),
    reservedShares: isWritten && type === "CALL" ? shares : "0",
  };
}

function describeBond(valuing: Valuing, { id, bond }: Bond): Terms["bond"] {
  const { paid, elapsed } = ageOf(bond, valuing.feed.nowMs);
  const accrued = new Decimal(bond.couponPercent).div(2).times(String(elapsed));
  return {
    couponPercent: bond.couponPercent,
    maturity: dayOf(maturityMsOf(bond)),
    nextCouponDate: dayOf(couponMs(bond, Math.min(paid + 1, couponCountOf(bond)))),
    accruedInterest: cashAt(valuing, id, accrued),
  };
}

/** Of the options and bonds among a book's positions, by ticker. */
export async function termsOfPositions(valuing: Valuing): Promise<Map<string, Partial<Terms>>> {
  const terms = new Map<string, Partial<Terms>>();
  for (const ticker of valuing.book.positions.keys()) {
    const instrument = valuing.feed.instruments.get(ticker);
    if (isOption(instrument))
      terms.set(ticker, { option: await describeOption(valuing, instrument) });
    if (isBond(instrument)) terms.set(ticker, { bond: describeBond(valuing, instrument) });
  }
  return terms;
}
