import type { IndexResource, StockDetail, StockPage, StockResource } from "@/lib/contract/market";
import type { Page } from "@/lib/contract/paging";
import { mapSlice, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { getIndex, getStock } from "../feed/find-instrument";
import { researchOffer } from "../research/research-offer";
import { bondOutlookOf, yieldCurveOf } from "./bond-resource";
import { toIndexResource, toStockResource, withPrice } from "./instrument-resource";
import type { GameMarket } from "./open-feed";
import { optionTermsOf } from "./option-chain";
import { screen } from "./screener";
import { stockLimitsOf } from "./stock-limits";

type Filters = Parameters<typeof screen>[2];

export async function listStocks(
  market: GameMarket,
  query: Filters,
  page: (slice: Slice<StockResource>) => Page<StockResource>,
): Promise<StockPage> {
  const { items, total } = await screen(market, "stocks", query);
  const stocks = [];
  // One at a time, so that each may rest in its turn.
  for (const priced of items) stocks.push(await toStockResource(market, priced));
  const curve = query.kind === "BOND" && yieldCurveOf(market.feed);
  return { ...page({ items: stocks, total }), ...(await researchOffer(market.feed)), ...curve };
}

export async function listIndices(
  market: GameMarket,
  query: Filters,
): Promise<Slice<IndexResource>> {
  return mapSlice(await screen(market, "indices", query), (one) => toIndexResource(market, one));
}

export async function describeStock(market: GameMarket, id: string): Promise<StockDetail> {
  const priced = await withPrice(market.feed, await getStock(market.feed, id));
  const option = await optionTermsOf(market.feed, priced.instrument);
  // The limits on an option are those of its stock.
  if (option) return { ...(await toStockResource(market, priced)), option };
  const limits = await stockLimitsOf(market, priced);
  const outlook = bondOutlookOf(market.feed, priced.instrument);
  return { ...(await toStockResource(market, priced)), ...(limits && { limits }), ...outlook };
}

export async function describeIndex(market: GameMarket, id: string): Promise<IndexResource> {
  return toIndexResource(market, await withPrice(market.feed, await getIndex(market.feed, id)));
}
