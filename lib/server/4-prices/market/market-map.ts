import { listStocksContract } from "@/lib/contract/market";
import {
  getMarketMapContract,
  MAX_MAP_TILES,
  type MarketMapResource,
} from "@/lib/contract/market-map";
import { figuresAt } from "@/lib/domain/research/figures-at";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { companyOf, hasEnded } from "../research/stock-figures";
import { dayFigures } from "./day-figures";
import { withPrices } from "./instrument-resource";
import { hrefInGame } from "./market-links";
import type { GameMarket } from "./open-feed";

/** It reads no history, so it costs no more than a list by the day's move. */
export async function describeMarketMap({ gameId, feed }: GameMarket): Promise<MarketMapResource> {
  const companies = [...feed.instruments.values()].filter(
    ({ id, kind }) => kind === "STOCK" && !hasEnded(feed, id),
  );
  const priced = (await withPrices(feed, companies)).slice(0, MAX_MAP_TILES);
  return {
    content: priced.map(({ instrument: { id, name, marketId, industryId, currency }, day }) => ({
      id,
      name,
      marketId,
      industryId,
      currency,
      marketCap: figuresAt(day.last, null, companyOf(feed, id)).marketCap,
      dailyLatestChangePercent: dayFigures(day).dailyLatestChangePercent,
    })),
    companyCount: companies.length,
    links: linksOf(hrefInGame(gameId, getMarketMapContract, {}), {
      stocks: hrefInGame(gameId, listStocksContract, {}),
    }),
  };
}
