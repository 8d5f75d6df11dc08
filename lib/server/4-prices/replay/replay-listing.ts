import type { Exchange, Instrument, InstrumentKind } from "@/lib/domain/prices/instrument";
import { CATALOGUE, EXCHANGES } from "../catalogue/catalogue";
import { marketOfCurrency } from "../catalogue/market-of-currency";
import { inventedEntryOf } from "../invented/invented-companies";
import type { StoredInstrument } from "./stored-instruments";

/** What the catalogue knows of an imported ticker. An index may come without its "^". */
export function catalogueEntryOf(ticker: string, kind?: InstrumentKind): Instrument | undefined {
  return CATALOGUE.get(ticker) ?? (kind === "INDEX" ? CATALOGUE.get(`^${ticker}`) : undefined);
}

export interface Listing {
  instruments: ReadonlyMap<string, Instrument>;
  exchanges: readonly Exchange[];
}

export function listingOf(listed: readonly StoredInstrument[]): Listing {
  const indexTickers = new Map(
    listed
      .filter(({ kind }) => kind === "INDEX")
      .map(({ ticker, kind }) => [catalogueEntryOf(ticker, kind)?.id ?? ticker, ticker]),
  );
  const instruments = listed.map(({ ticker, name, kind, currency }): Instrument => {
    const known: Partial<Instrument> | undefined =
      catalogueEntryOf(ticker, kind) ?? inventedEntryOf(ticker, name);
    return {
      id: ticker,
      name,
      kind,
      currency,
      marketId: known?.marketId ?? marketOfCurrency(currency),
      exchangeId: known?.exchangeId ?? null,
      industryId: known?.industryId ?? null,
      indexIds: known?.indexIds?.flatMap((id) => indexTickers.get(id) ?? []) ?? [],
    };
  });
  const exchangeIds = new Set(instruments.map(({ exchangeId }) => exchangeId));
  return {
    instruments: new Map(instruments.map((instrument) => [instrument.id, instrument])),
    exchanges: EXCHANGES.filter(({ id }) => exchangeIds.has(id)),
  };
}
