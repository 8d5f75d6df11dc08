import type { Currency } from "@/lib/domain/money/currency";
import { Decimal } from "@/lib/domain/money/decimal";
import { hasStaleRate, type MarketView } from "@/lib/domain/prices/market-view";
import type { Quote, RateLookup } from "@/lib/domain/prices/prices";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import { isOption } from "@/lib/server/4-prices/feed/desks";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { getInstrument } from "@/lib/server/4-prices/feed/find-instrument";
import { lastUntil } from "@/lib/server/4-prices/replay/day-search";

/** A feed that keeps its quotes gives every portfolio the same ones. */
const parsedLasts = new WeakMap<Quote, Decimal>();

function lastOf(quote: Quote): Decimal {
  let last = parsedLasts.get(quote);
  if (!last) parsedLasts.set(quote, (last = new Decimal(quote.last)));
  return last;
}

/** All positions in a currency ask for the same rate in a row, and not every feed keeps them. */
function remembering(rates: RateLookup): RateLookup {
  const latest = new Map<string, { atMs: number; rate: ReturnType<RateLookup> }>();
  return (from, to, atMs) => {
    let found = latest.get(from + to);
    if (found?.atMs !== atMs)
      latest.set(from + to, (found = { atMs, rate: rates(from, to, atMs) }));
    return found.rate;
  };
}

async function contractsAmong(
  { options, instruments }: Feed,
  tickers: readonly string[],
): Promise<MarketView["contracts"]> {
  if (!options) return undefined;
  const contracts = tickers.map((ticker) => instruments.get(ticker)).filter(isOption);
  const entries = contracts.map(async (option) => {
    const terms = { multiplier: option.multiplier ?? 1, strikeAt: await options.strikesOf(option) };
    return [option.id, terms] as const;
  });
  return new Map(await Promise.all(entries));
}

/** Gathers what the rules will ask about these tickers, since they cannot wait for an answer. */
export async function viewMarket(
  feed: Feed,
  tickers: readonly string[],
  portfolioCurrencies: readonly Currency[],
  quotes: Iterable<Quote | null>,
): Promise<MarketView> {
  const currencies = new Map(
    tickers.map((ticker) => [ticker, getInstrument(feed, ticker).currency]),
  );
  const lastPrices = new Map<string, Decimal>();
  for (const quote of quotes) if (quote) lastPrices.set(quote.ticker, lastOf(quote));
  const rates = await feed.rates([...new Set([...portfolioCurrencies, ...currencies.values()])]);
  return {
    currencies,
    lastPrices,
    contracts: feed.options && (await contractsAmong(feed, tickers)),
    rates: remembering(rates),
    isTradingDay: (dayMs) => feed.isTradingDay(dayMs),
    shortRatePercent: (atMs) => lastUntil(feed.months?.() ?? [], atMs)?.shortRatePercent,
    priceIndex: (atMs) => lastUntil(feed.months?.() ?? [], atMs)?.priceIndex,
    isBroadFund: (ticker) => feed.instruments.get(ticker)?.broadFund ?? false,
    newId,
  };
}

/** Whether a position's value rests on an old price or an old exchange rate. */
export function isValueStale(
  { market, quotes }: { market: MarketView; quotes: ReadonlyMap<string, Quote> },
  ticker: string,
  currency: Currency,
  atMs: number,
): boolean {
  return (quotes.get(ticker)?.stale ?? true) || hasStaleRate(market, ticker, currency, atMs);
}

export async function viewMarketNow(
  feed: Feed,
  tickers: readonly string[],
  currency: Currency,
): Promise<{ market: MarketView; quotes: Map<string, Quote> }> {
  const quotes = await feed.quotes(tickers);
  return { market: await viewMarket(feed, tickers, [currency], quotes.values()), quotes };
}
