import type { Exchange, ListedInstrument } from "@/lib/domain/prices/instrument";
import { AFRICA_MIDDLE_EAST_LISTINGS } from "./africa-middle-east";
import { AMERICAS_LISTINGS } from "./americas";
import { ASIA_PACIFIC_LISTINGS } from "./asia-pacific";
import { EUROPE_LISTINGS } from "./europe";
import type { ExchangeListing } from "./listing";
import { US_LISTINGS } from "./us";

export const LISTINGS: readonly ExchangeListing[] = [
  ...US_LISTINGS,
  ...AMERICAS_LISTINGS,
  ...EUROPE_LISTINGS,
  ...ASIA_PACIFIC_LISTINGS,
  ...AFRICA_MIDDLE_EAST_LISTINGS,
];

export const EXCHANGES: readonly Exchange[] = LISTINGS.map(({ exchange }) => exchange);

/** Broad, although they track no index of the catalogue. */
export const BOND_FUNDS = ["AGG", "TLT"];

/** By ticker, spelled as Yahoo Finance does. */
export const CATALOGUE: ReadonlyMap<string, ListedInstrument> = new Map(
  LISTINGS.flatMap(instrumentsOf).map((instrument) => [instrument.id, instrument]),
);

/** By the ticker of each fund that tracks an index of the catalogue. */
export const INDEX_OF_FUND: ReadonlyMap<string, ListedInstrument> = new Map(
  LISTINGS.flatMap(({ funds }) => funds).flatMap(([id, , , , tracked]) => {
    const index = typeof tracked === "string" && CATALOGUE.get(tracked);
    return index ? [[id, index] as const] : [];
  }),
);

function instrumentsOf({ exchange, indices, funds, stocks }: ExchangeListing): ListedInstrument[] {
  const { currency, marketId, id: exchangeId } = exchange;
  const listed = { currency, marketId, exchangeId, industryId: null, indexIds: [] };
  return [
    ...indices.map(([id, name]): ListedInstrument => ({ ...listed, id, name, kind: "INDEX" })),
    ...funds.map(([id, name, , , tracked]): ListedInstrument => ({
      ...listed,
      id,
      name,
      kind: "FUND",
      ...((typeof tracked === "string" || BOND_FUNDS.includes(id)) && { broadFund: true }),
    })),
    ...stocks.map(([id, name, industryId, , , , ...indexIds]): ListedInstrument => ({
      ...listed,
      id,
      name,
      kind: "STOCK",
      industryId,
      indexIds,
    })),
  ];
}
