import type { Instrument } from "@/lib/domain/prices/instrument";
import { CATALOGUE } from "../catalogue/catalogue";
import { marketOfCurrency } from "../catalogue/market-of-currency";
import type { LiveTicker } from "./live-tickers";

/** What is worth asking a provider about. Rates and futures, which hold "=", are not traded. */
export const TICKER_SPELLING = /^\^?[A-Z0-9][A-Z0-9.&-]{0,19}$/;

/** The catalogue, and every stock, fund or index that has been looked up since. */
export function listingOf(tickers: Iterable<LiveTicker>): Map<string, Instrument> {
  const instruments = new Map(CATALOGUE);
  for (const { ticker: id, state } of tickers) {
    if (!state || state.kind === "CURRENCY" || state.kind === "OTHER") continue;
    const { name, kind, currency } = state;
    const unlisted = {
      id,
      name,
      kind,
      marketId: marketOfCurrency(currency),
      exchangeId: null,
      industryId: null,
      indexIds: [],
    };
    // The provider knows best what its prices are in.
    instruments.set(id, { ...(CATALOGUE.get(id) ?? unlisted), currency });
  }
  return instruments;
}
