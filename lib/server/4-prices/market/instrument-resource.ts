import { getIndexChartContract, getStockChartContract } from "@/lib/contract/charts";
import { getStockFactsContract } from "@/lib/contract/facts";
import {
  getExchangeContract,
  getIndexContract,
  getIndexHistoryContract,
  getIndustryContract,
  getQuoteContract,
  getStockContract,
  getStockHistoryContract,
  listStocksContract,
  type IndexResource,
  type StockResource,
} from "@/lib/contract/market";
import { listOptionsContract } from "@/lib/contract/options";
import { groupOf, type InstrumentGroup, type Instrument } from "@/lib/domain/prices/instrument";
import { momentText } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { DaySummary, Feed } from "../feed/feed";
import { instrumentNotFound } from "../feed/find-instrument";
import { figuresOf, hasEnded } from "../research/stock-figures";
import { bondFields } from "./bond-resource";
import { dayFigures } from "./day-figures";
import { hrefInGame } from "./market-links";
import type { GameMarket } from "./open-feed";

export interface PricedInstrument {
  instrument: Instrument;
  day: DaySummary;
}

/** Leaves out those for which a provider has given no price yet. */
export async function withPrices(
  feed: Feed,
  instruments: readonly Instrument[],
): Promise<PricedInstrument[]> {
  const days = await feed.daySummaries(instruments.map(({ id }) => id));
  return instruments
    .map((instrument) => ({ instrument, day: days.get(instrument.id) }))
    .filter((priced): priced is PricedInstrument => priced.day !== undefined);
}

export async function withPrice(feed: Feed, instrument: Instrument): Promise<PricedInstrument> {
  const [priced] = await withPrices(feed, [instrument]);
  if (!priced) throw instrumentNotFound(instrument.id);
  return priced;
}

const ROUTES = {
  stocks: {
    self: getStockContract,
    history: getStockHistoryContract,
    chart: getStockChartContract,
  },
  indices: {
    self: getIndexContract,
    history: getIndexHistoryContract,
    chart: getIndexChartContract,
  },
} satisfies Record<InstrumentGroup, unknown>;

export function hrefOfInstrument(gameId: string, { id, kind }: Instrument): string {
  return hrefInGame(gameId, ROUTES[groupOf({ kind })].self, { id });
}

export function hrefOfHistory(
  gameId: string,
  { id, kind, marketId }: Instrument,
  query?: Record<string, string>,
): string {
  const params = { market: marketId, id };
  return hrefInGame(gameId, ROUTES[groupOf({ kind })].history, params, query);
}

function sharedFields(
  { feed }: GameMarket,
  { instrument, day }: PricedInstrument,
): Omit<IndexResource, "links"> {
  const { id, name, marketId, exchangeId } = instrument;
  return {
    id,
    name,
    marketId,
    exchangeId,
    dailyLatestValue: day.last,
    ...dayFigures(day),
    lastUpdate: momentText(day.timeMs),
    stale: day.stale,
    source: feed.source,
  };
}

function sharedLinks(gameId: string, instrument: Instrument): Record<string, string | null> {
  const { id, kind, exchangeId } = instrument;
  return {
    histo: hrefOfHistory(gameId, instrument),
    chart: hrefInGame(gameId, ROUTES[groupOf({ kind })].chart, { id }),
    exchange: exchangeId && hrefInGame(gameId, getExchangeContract, { id: exchangeId }),
  };
}

export function toIndexResource(market: GameMarket, priced: PricedInstrument): IndexResource {
  const { gameId } = market;
  const { instrument } = priced;
  return {
    ...sharedFields(market, priced),
    links: linksOf(hrefOfInstrument(gameId, instrument), {
      ...sharedLinks(gameId, instrument),
      stocks: hrefInGame(gameId, listStocksContract, {}, { index: instrument.id }),
    }),
  };
}

async function describeStock(market: GameMarket, priced: PricedInstrument): Promise<StockResource> {
  const { gameId } = market;
  const { id, currency, industryId, kind, option } = priced.instrument;
  if (kind === "INDEX") throw new Error(`${id} is no stock`);
  const hasChain = market.feed.options !== undefined && (kind === "STOCK" || kind === "FUND");
  return {
    ...sharedFields(market, priced),
    currency,
    industryId,
    ...bondFields(market.feed, priced.instrument, priced.day.last),
    kind,
    halted: market.feed.isHalted?.(id) ?? false,
    ended: hasEnded(market.feed, id),
    ...(await figuresOf(market.feed, priced.instrument, priced.day.last)),
    links: linksOf(hrefOfInstrument(gameId, priced.instrument), {
      ...sharedLinks(gameId, priced.instrument),
      facts: hrefInGame(gameId, getStockFactsContract, { id }),
      quote: hrefInGame(gameId, getQuoteContract, { id }),
      options: hasChain && hrefInGame(gameId, listOptionsContract, { id }),
      underlying: option ? hrefInGame(gameId, getStockContract, { id: option.underlying }) : null,
      industry: industryId && hrefInGame(gameId, getIndustryContract, { id: industryId }),
    }),
  };
}

/** A replay's new day is one market for a whole class, whose lists show the same stocks. */
const described = new WeakMap<GameMarket, Map<string, Promise<StockResource>>>();

export function toStockResource(
  market: GameMarket,
  priced: PricedInstrument,
): Promise<StockResource> {
  const known = described.get(market) ?? new Map<string, Promise<StockResource>>();
  const resource = known.get(priced.instrument.id) ?? describeStock(market, priced);
  described.set(market, known.set(priced.instrument.id, resource));
  return resource;
}

export const RESOURCE_OF = { stocks: toStockResource, indices: toIndexResource } satisfies Record<
  InstrumentGroup,
  unknown
>;
