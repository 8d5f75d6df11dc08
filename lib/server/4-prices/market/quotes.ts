import { getQuoteContract, type QuoteResource } from "@/lib/contract/market";
import type { StreamEvents } from "@/lib/contract/stream";
import type { Instrument } from "@/lib/domain/prices/instrument";
import type { Quote } from "@/lib/domain/prices/prices";
import { momentText } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Feed } from "../feed/feed";
import { getInstrument, getStock, instrumentNotFound } from "../feed/find-instrument";
import { dayFigures } from "./day-figures";
import { hrefOfInstrument } from "./instrument-resource";
import { hrefInGame } from "./market-links";
import type { GameMarket } from "./open-feed";
import { quoteNamer } from "./quote-id";

export async function currentQuote(feed: Feed, { id }: Instrument): Promise<Quote> {
  const quote = (await feed.quotes([id])).get(id);
  if (!quote) throw instrumentNotFound(id);
  return quote;
}

function quoteFields(feed: Feed, quote: Quote, id: string): Omit<QuoteResource, "links"> {
  const { ticker, bid, ask, last, stale } = quote;
  const { currency } = getInstrument(feed, ticker);
  return {
    id,
    ticker,
    bid,
    ask,
    last,
    currency,
    date: momentText(quote.timeMs),
    source: feed.source,
    stale,
  };
}

export async function describeQuote(
  { gameId, feed }: GameMarket,
  sentId: string,
): Promise<QuoteResource> {
  const stock = await getStock(feed, sentId);
  const quote = await currentQuote(feed, stock);
  const nameOf = await quoteNamer(gameId);
  return {
    ...quoteFields(feed, quote, nameOf(quote)),
    links: linksOf(hrefInGame(gameId, getQuoteContract, { id: stock.id }), {
      stock: hrefOfInstrument(gameId, stock),
    }),
  };
}

/** Tickers that the game does not list are left out. */
export async function quoteEvents(
  { gameId, feed }: GameMarket,
  tickers: readonly string[],
): Promise<StreamEvents["quote"][]> {
  const [quotes, days, nameOf] = await Promise.all([
    feed.quotes(tickers),
    feed.daySummaries(tickers),
    quoteNamer(gameId),
  ]);
  return [...quotes.values()].flatMap((quote) => {
    const day = days.get(quote.ticker);
    return day ? [{ ...quoteFields(feed, quote, nameOf(quote)), ...dayFigures(day) }] : [];
  });
}
