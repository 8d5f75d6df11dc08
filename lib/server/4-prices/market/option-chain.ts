import type { OptionTermsResource } from "@/lib/contract/market";
import type { ChainedOption, ChainQuery, OptionChain } from "@/lib/contract/options";
import type { Page } from "@/lib/contract/paging";
import { Decimal } from "@/lib/domain/money/decimal";
import { roundPrice } from "@/lib/domain/money/money";
import type { OptionPrice } from "@/lib/domain/options/option-model";
import type { Instrument } from "@/lib/domain/prices/instrument";
import { SHARES_A_CONTRACT } from "@/lib/domain/prices/terms";
import { dayOf } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { restIfDue } from "@/lib/server/1-runtime/concurrency/in-slices";
import { isOption } from "../feed/desks";
import type { Feed } from "../feed/feed";
import { getStock, instrumentNotFound } from "../feed/find-instrument";
import { hrefOfInstrument } from "./instrument-resource";
import type { GameMarket } from "./open-feed";
import { currentQuote } from "./quotes";

function modelFigures(
  price: OptionPrice,
): Pick<ChainedOption, "bid" | "ask" | "delta" | "volatilityPercent"> {
  const text = (figure: number, places: number): string =>
    String(Math.round(figure * 10 ** places) / 10 ** places);
  const { bid, ask, delta, volatility } = price;
  return { bid, ask, delta: text(delta, 3), volatilityPercent: text(100 * volatility, 1) };
}

export async function listOptions(
  { gameId, feed }: GameMarket,
  sentId: string,
  query: ChainQuery,
  page: (slice: Slice<ChainedOption>) => Page<ChainedOption>,
): Promise<OptionChain> {
  const { options } = feed;
  if (!options) throw new ApiError(422, "trade.options.off");
  const underlying = await getStock(feed, sentId);
  const { last } = await currentQuote(feed, underlying);
  const chain = await options.chainOf(underlying);
  const rows: ChainedOption[] = [];
  for (const contract of chain) {
    const { type, listedStrike: strike, expiryMs } = contract.option;
    const expiry = dayOf(expiryMs);
    if (type !== (query.type ?? type) || expiry !== (query.expiry ?? expiry)) continue;
    const price = await options.priceAt(contract, feed.nowMs);
    const links = linksOf(hrefOfInstrument(gameId, contract));
    // A chain has only contracts that no split has restated yet.
    if (price) rows.push({ id: contract.id, type, strike, expiry, ...modelFigures(price), links });
    await restIfDue();
  }
  if (query.sort.field === "strike") rows.sort((a, b) => new Decimal(a.strike).cmp(b.strike));
  if (query.sort.direction === "desc") rows.reverse();
  return {
    ...page(sliceOf(rows, query)),
    underlying: underlying.id,
    underlyingPrice: last,
    multiplier: SHARES_A_CONTRACT,
    currency: underlying.currency,
    expiries: [...new Set(chain.map(({ option }) => dayOf(option.expiryMs)))],
  };
}

/** As they stand on the game's day, or stood when it ended. Undefined for what is no option. */
export async function optionTermsOf(
  feed: Feed,
  instrument: Instrument,
): Promise<OptionTermsResource | undefined> {
  if (!feed.options || !isOption(instrument)) return undefined;
  const { underlying, type, expiryMs } = instrument.option;
  const quote = await feed.quoteAt(underlying, Math.min(expiryMs, feed.nowMs));
  if (!quote) throw instrumentNotFound(instrument.id);
  const strikeAt = await feed.options.strikesOf(instrument);
  const price = await feed.options.priceAt(instrument, feed.nowMs);
  return {
    underlying,
    underlyingPrice: quote.last,
    type,
    strike: roundPrice(strikeAt(feed.nowMs)).toString(),
    expiry: dayOf(expiryMs),
    multiplier: SHARES_A_CONTRACT,
    ...(price
      ? modelFigures(price)
      : { bid: null, ask: null, delta: null, volatilityPercent: null }),
  };
}
