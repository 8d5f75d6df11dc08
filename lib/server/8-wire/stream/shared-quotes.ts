import { MOST_ON_A_SCREEN } from "@/lib/server/4-prices/feed/feed";
import type { GameMarket } from "@/lib/server/4-prices/market/open-feed";
import { quoteEvents } from "@/lib/server/4-prices/market/quotes";
import { eventText } from "./event-stream";

/** Gives the text of each ticker's `quote` event, or "" for one that has no quote. */
export type QuoteTexts = (tickers: readonly string[]) => Promise<ReadonlyMap<string, string>>;

/** A stream waits for its own tickers only, since one of them may have to come from a provider. */
function readEachOnce(market: GameMarket): QuoteTexts {
  const texts = new Map<string, string>();
  const reads = new Map<string, Promise<void>>();

  async function read(tickers: readonly string[]): Promise<void> {
    const quotes = await quoteEvents(market, tickers);
    for (const ticker of tickers) texts.set(ticker, "");
    for (const quote of quotes) texts.set(quote.ticker, eventText("quote", quote));
  }

  return async (tickers) => {
    const unasked = tickers.filter((ticker) => !reads.has(ticker));
    if (unasked.length > 0) {
      const reading = read(unasked);
      for (const ticker of unasked) reads.set(ticker, reading);
    }
    await Promise.all(
      tickers.flatMap((ticker) => (texts.has(ticker) ? [] : (reads.get(ticker) ?? []))),
    );
    return texts;
  };
}

/** The quotes of one moment, each read and encoded once however many streams follow it. */
export function shareQuotes(market: GameMarket): QuoteTexts {
  // Apart, because a long list does not make a feed keep its tickers fresh, and a short one must.
  const [short, long] = [readEachOnce(market), readEachOnce(market)];
  return (tickers) => (tickers.length <= MOST_ON_A_SCREEN ? short : long)(tickers);
}
