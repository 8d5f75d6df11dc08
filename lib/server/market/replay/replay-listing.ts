import { majorUnitOf } from "@/lib/domain/currency";
import type { Exchange, Instrument, InstrumentKind, MarketId } from "@/lib/domain/instrument";
import { inventedEntryOf } from "../../datasets/generate/invented-companies";
import { CATALOGUE, EXCHANGES } from "../catalogue/catalogue";
import type { StoredInstrument } from "./stored-instruments";

/** Any other currency is taken to be European. */
const CURRENCIES_BY_MARKET: readonly (readonly [MarketId, string])[] = [
  ["US", "USD"],
  ["AMERICAS", "ARS BRL CAD CLP COP JMD MXN PEN UYU"],
  ["ASIA_PACIFIC", "AUD BDT CNH CNY HKD IDR INR JPY KRW LKR MYR NZD PHP PKR SGD THB TWD VND"],
  ["AFRICA_MIDDLE_EAST", "AED BHD EGP GHS ILS JOD KES KWD MAD NGN OMR QAR SAR TND ZAR"],
];

function marketOfCurrency(currency: string): MarketId {
  const { code } = majorUnitOf(currency);
  return CURRENCIES_BY_MARKET.find(([, codes]) => codes.split(" ").includes(code))?.[0] ?? "EUROPE";
}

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
