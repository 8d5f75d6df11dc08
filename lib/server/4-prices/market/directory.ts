import {
  getExchangeContract,
  getIndustryContract,
  getMarketContract,
  listExchangesContract,
  listIndicesContract,
  listStocksContract,
  type ExchangeResource,
  type NamedResource,
} from "@/lib/contract/market";
import type { PageRequest, Sort } from "@/lib/contract/paging";
import { INDUSTRIES, MARKETS } from "@/lib/domain/prices/instrument";
import { ApiError, type ErrorKey } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { hrefInGame } from "./market-links";
import type { GameMarket } from "./open-feed";

export function marketsOf({ gameId }: GameMarket, t: Translator): NamedResource[] {
  return MARKETS.map((id) => ({
    id,
    name: t(`market.${id}`),
    links: linksOf(hrefInGame(gameId, getMarketContract, { id }), {
      exchanges: hrefInGame(gameId, listExchangesContract, {}, { market: id }),
      indices: hrefInGame(gameId, listIndicesContract, {}, { market: id }),
      stocks: hrefInGame(gameId, listStocksContract, {}, { market: id }),
    }),
  }));
}

export function industriesOf({ gameId }: GameMarket, t: Translator): NamedResource[] {
  return INDUSTRIES.map((id) => ({
    id,
    name: t(`industry.${id}`),
    links: linksOf(hrefInGame(gameId, getIndustryContract, { id }), {
      stocks: hrefInGame(gameId, listStocksContract, {}, { industry: id }),
    }),
  }));
}

export function exchangesOf({ gameId, feed }: GameMarket, inMarket?: string): ExchangeResource[] {
  return feed.exchanges
    .filter(({ marketId }) => inMarket === undefined || marketId === inMarket)
    .map(({ id, name, marketId, currency }) => ({
      id,
      name,
      marketId,
      currency,
      links: linksOf(hrefInGame(gameId, getExchangeContract, { id }), {
        market: hrefInGame(gameId, getMarketContract, { id: marketId }),
        indices: hrefInGame(gameId, listIndicesContract, {}, { exchange: id }),
        stocks: hrefInGame(gameId, listStocksContract, {}, { exchange: id }),
      }),
    }));
}

export function sliceOfNamed<T extends NamedResource>(
  all: T[],
  query: PageRequest & { sort: Sort<"id" | "name"> },
): Slice<T> {
  const { field, direction } = query.sort;
  const sorted = all.toSorted((a, b) => a[field].localeCompare(b[field], "en"));
  return sliceOf(direction === "asc" ? sorted : sorted.reverse(), query);
}

export function pickNamed<T extends NamedResource>(all: T[], sentId: string, missing: ErrorKey): T {
  const found = all.find(({ id }) => id.toUpperCase() === sentId.toUpperCase());
  if (!found) throw new ApiError(404, missing);
  return found;
}
