import { LRUCache } from "lru-cache";
import { INDUSTRY_OF_TRADE } from "@/lib/domain/economy/trade";
import type {
  Exchange,
  Instrument,
  InstrumentKind,
  ListedInstrument,
} from "@/lib/domain/prices/instrument";
import { CATALOGUE, EXCHANGES } from "../catalogue/catalogue";
import { marketOfCurrency } from "../catalogue/market-of-currency";
import { INDEX, inventedEntryOf } from "../invented/invented-companies";
import { isBroadFund } from "./broad-funds";
import type { StoredFacts } from "./stored-economy";
import type { StoredInstrument } from "./stored-instruments";

/** What the catalogue knows of an imported ticker. An index may come without its "^". */
export function catalogueEntryOf(
  ticker: string,
  kind?: InstrumentKind,
): ListedInstrument | undefined {
  return CATALOGUE.get(ticker) ?? (kind === "INDEX" ? CATALOGUE.get(`^${ticker}`) : undefined);
}

function economyEntryOf(facts: StoredFacts): Partial<Instrument> {
  if (facts.kind === "FUND") return {};
  return { industryId: INDUSTRY_OF_TRADE[facts.trade], indexIds: [INDEX.ticker] };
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
  const instruments = listed.map((stored): Instrument => {
    const { ticker, name, kind, currency, facts } = stored;
    const known: Partial<Instrument> | undefined = facts
      ? economyEntryOf(facts)
      : (catalogueEntryOf(ticker, kind) ?? inventedEntryOf(ticker, name));
    return {
      id: ticker,
      name,
      kind,
      currency,
      marketId: known?.marketId ?? marketOfCurrency(currency),
      exchangeId: known?.exchangeId ?? null,
      industryId: known?.industryId ?? null,
      indexIds: known?.indexIds?.flatMap((id) => indexTickers.get(id) ?? []) ?? [],
      ...(isBroadFund(stored) && { broadFund: true }),
      ...(facts?.kind === "FUND" && { fund: { holds: facts.holds, feePercent: facts.feePercent } }),
    };
  });
  const exchangeIds = new Set(instruments.map(({ exchangeId }) => exchangeId));
  return {
    instruments: new Map(instruments.map((instrument) => [instrument.id, instrument])),
    exchanges: EXCHANGES.filter(({ id }) => exchangeIds.has(id)),
  };
}

/** For each revision of a dataset, by how many instruments are listed, which only grows with time. */
const listings = new WeakMap<object, LRUCache<number, Listing>>();
const LISTINGS_A_DATASET = 20;

/** Of the instruments that have had a price by then. */
export function listingAt(stored: ReadonlyMap<string, StoredInstrument>, timeMs: number): Listing {
  const listed = [...stored.values()].filter(({ firstMs }) => firstMs <= timeMs);
  const known = listings.get(stored) ?? new LRUCache({ max: LISTINGS_A_DATASET });
  const listing = known.get(listed.length) ?? listingOf(listed);
  listings.set(stored, known.set(listed.length, listing));
  return listing;
}
