import { OPEN_GAME_ID } from "@/lib/contract/games";
import {
  getExchangeContract,
  getIndexContract,
  getIndustryContract,
  getMarketContract,
  getStockContract,
} from "@/lib/contract/market";
import type { RouteContract } from "@/lib/contract/route-contract";
import { groupOf, type InstrumentGroup } from "@/lib/domain/prices/instrument";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { exchangesOf, industriesOf, marketsOf } from "@/lib/server/4-prices/market/directory";
import { RESOURCE_OF, withPrices } from "@/lib/server/4-prices/market/instrument-resource";
import { openMarket, openMarkets, type GameMarket } from "@/lib/server/4-prices/market/open-feed";
import type { GraphType, Match, Resource } from "./graph-type";

const LISTING = {
  game: { type: "game", field: "gameId" },
  exchange: { type: "exchange", field: "exchangeId" },
  market: { type: "market", field: "marketId" },
} as const;

function named<Item extends { id: string }>(all: Iterable<Item>, { id }: Match): Item[] {
  const wanted = id && new Set(id.map((name) => name.toUpperCase()));
  return [...all].filter((item) => wanted?.has(item.id.toUpperCase()) ?? true);
}

/** Those of the open game, unless the match names others. */
function instruments(group: InstrumentGroup): Pick<GraphType, "keys" | "find"> {
  const describe = RESOURCE_OF[group];
  return {
    keys: ["id", "gameId"],
    async find({ caller }, match, take) {
      const found: Resource[] = [];
      for (const market of (await openMarkets(caller, match.gameId ?? [OPEN_GAME_ID])).values()) {
        const { feed, gameId } = market;
        const listed = named(feed.instruments.values(), match).filter(
          (instrument) => groupOf(instrument) === group,
        );
        for (const priced of await withPrices(feed, listed.slice(0, take - found.length)))
          found.push({ ...(await describe(market, priced)), gameId });
      }
      return found;
    },
  };
}

function directory(
  contract: RouteContract,
  all: (market: GameMarket, t: Translator) => Resource[],
): GraphType {
  return {
    contract,
    keys: ["id"],
    find: async ({ caller, t }, match) =>
      named(all(await openMarket(caller, OPEN_GAME_ID), t), match),
  };
}

export const stock: GraphType = {
  ...instruments("stocks"),
  contract: getStockContract,
  references: { ...LISTING, industry: { type: "industry", field: "industryId" } },
};
export const index: GraphType = {
  ...instruments("indices"),
  contract: getIndexContract,
  references: LISTING,
};
export const exchange: GraphType = {
  ...directory(getExchangeContract, (open) => exchangesOf(open)),
  references: { market: LISTING.market },
};
export const market = directory(getMarketContract, marketsOf);
export const industry = directory(getIndustryContract, industriesOf);
