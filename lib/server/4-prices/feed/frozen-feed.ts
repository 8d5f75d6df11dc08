import type { Currency } from "@/lib/domain/money/currency";
import { knownAt } from "@/lib/domain/prices/prices";
import { NO_PAST } from "@/lib/domain/research/holder-closes";
import type { FinalPrices } from "@/lib/server/3-games/final-prices";
import type { Feed } from "./feed";

export async function finalPricesOf(
  feed: Feed,
  tickers: readonly string[],
  currency: Currency,
): Promise<FinalPrices> {
  const quotes = [...(await feed.quotes(tickers)).values()];
  const currencies = [
    ...new Set(tickers.flatMap((id) => feed.instruments.get(id)?.currency ?? [])),
  ];
  const rateOf = await feed.rates([currency, ...currencies]);
  const rates = Object.fromEntries(
    currencies.map((from) => [from, rateOf(from, currency, feed.nowMs)]),
  );
  return { quotes, currency, rates };
}

/** The live feed moves on after a game's end. This one keeps what the game was valued by. */
export function freezeFeed(live: Feed, final: FinalPrices): Feed {
  const { nowMs } = live;
  const kept = new Map(final.quotes.map((quote) => [quote.ticker, quote]));
  const frozen: Partial<Feed> = {
    nextQuoteMs: null,
    // Its lists show today's prices, which cannot be set against the past of its last day.
    pastKey: "FROZEN",
    pricePast: () => Promise.resolve(NO_PAST),
    knownUntilMs: Math.min(live.knownUntilMs, nowMs),
    async quotes(tickers) {
      const quotes = await live.quotes(tickers.filter((ticker) => !kept.has(ticker)));
      for (const quote of final.quotes)
        if (tickers.includes(quote.ticker)) quotes.set(quote.ticker, quote);
      return quotes;
    },
    quoteAt: async (ticker, timeMs) =>
      (timeMs >= nowMs ? kept.get(ticker) : undefined) ?? live.quoteAt(ticker, timeMs),
    bars: (ticker, request) =>
      live.bars(ticker, { ...request, toMs: Math.min(request.toMs ?? nowMs, nowMs) }),
    corporateActions: async (tickers, afterMs) =>
      (await live.corporateActions(tickers, afterMs)).filter((action) => knownAt(action) <= nowMs),
    async rates(currencies) {
      const rateOf = await live.rates(currencies);
      return (from, to, atMs) =>
        (to === final.currency && atMs >= nowMs ? final.rates[from] : null) ??
        rateOf(from, to, atMs);
    },
  };
  return Object.assign(Object.create(live) as Feed, frozen);
}
