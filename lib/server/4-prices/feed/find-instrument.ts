import { groupOf, type Instrument } from "@/lib/domain/prices/instrument";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Feed } from "./feed";

const MAX_ECHOED_LENGTH = 30;

export function instrumentNotFound(sentId: string): ApiError {
  return new ApiError(404, "instrument.not.found", {
    values: { ticker: sentId.slice(0, MAX_ECHOED_LENGTH) },
  });
}

export function getInstrument(feed: Feed, sentId: string): Instrument {
  const instrument = feed.instruments.get(sentId.toUpperCase());
  if (!instrument) throw instrumentNotFound(sentId);
  return instrument;
}

/** For a ticker that a caller names: the feed may have to ask its provider. */
export async function lookUpInstrument(feed: Feed, sentId: string): Promise<Instrument> {
  const instrument = await feed.lookUp(sentId.toUpperCase());
  if (!instrument) throw instrumentNotFound(sentId);
  return instrument;
}

export async function getIndex(
  feed: Feed,
  sentId: string,
  sentMarketId?: string,
): Promise<Instrument> {
  const index = await lookUpInstrument(feed, sentId);
  const inMarket = sentMarketId === undefined || sentMarketId.toUpperCase() === index.marketId;
  if (groupOf(index) !== "indices" || !inMarket) throw instrumentNotFound(sentId);
  return index;
}

export async function getStock(feed: Feed, sentId: string): Promise<Instrument> {
  const stock = await lookUpInstrument(feed, sentId);
  if (groupOf(stock) !== "stocks") throw instrumentNotFound(sentId);
  return stock;
}
