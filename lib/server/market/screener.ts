import type { InstrumentQuery } from "@/lib/contract/market";
import type { Instrument } from "@/lib/domain/instrument";
import { sliceOf, type Slice } from "../http/paging";
import type { DaySummary, Feed } from "./feed";
import { withPrices, type PricedInstrument } from "./instrument-resource";

const collator = new Intl.Collator("en", { sensitivity: "base", numeric: true });

/** So that "loreal" finds L'Oréal, and "coca cola" Coca-Cola. */
function searchable(text: string): string {
  return text
    .normalize("NFD")
    .replace(/[\p{M}'’]/gu, "")
    .replace(/[\s-]+/g, " ")
    .toLowerCase();
}

function passesFilters(instrument: Instrument, query: InstrumentQuery, text: string): boolean {
  const { market, exchange, industry, index, kind } = query;
  return (
    (!market || instrument.marketId === market) &&
    (!exchange || instrument.exchangeId?.toUpperCase() === exchange) &&
    (!industry || instrument.industryId === industry) &&
    (!index || instrument.indexIds.includes(index)) &&
    (!kind || instrument.kind === kind) &&
    (!text || [instrument.id, instrument.name].some((name) => searchable(name).includes(text)))
  );
}

function baseOf(day: DaySummary): number {
  return Number(day.previousClose ?? day.open);
}

/** Floats serve here: they only put rows in order. */
const PRICE_KEYS = {
  dailyLatestValue: (day: DaySummary) => Number(day.last),
  dailyLatestChange: (day: DaySummary) => Number(day.last) - baseOf(day),
  dailyLatestChangePercent: (day: DaySummary) => Number(day.last) / baseOf(day),
};

export async function screen(
  feed: Feed,
  group: "indices" | "stocks",
  query: InstrumentQuery,
): Promise<Slice<PricedInstrument>> {
  const text = searchable(query.q ?? "");
  const findMatches = (): Instrument[] =>
    [...feed.instruments.values()].filter(
      (instrument) =>
        (instrument.kind === "INDEX") === (group === "indices") &&
        passesFilters(instrument, query, text),
    );
  let matches = findMatches();
  if (query.q && matches.length === 0) {
    // It may be a ticker that the feed can still get. If it cannot, the list stays empty.
    await feed.lookUp(query.q.toUpperCase()).catch(() => undefined);
    matches = findMatches();
  }
  const { field, direction } = query.sort;
  const sign = direction === "asc" ? 1 : -1;
  if (field === "id" || field === "name") {
    // Whoever types a whole ticker wants that one first, however many names hold the letter.
    const exact = (instrument: Instrument): number =>
      Number(instrument.id === query.q?.toUpperCase());
    matches.sort((a, b) => exact(b) - exact(a) || sign * collator.compare(a[field], b[field]));
    const { items, total } = sliceOf(matches, query);
    const priced = await withPrices(feed, items);
    // Where a provider has left gaps, the list is of those that have a price, so that no page is hollow.
    return priced.length === items.length
      ? { items: priced, total }
      : sliceOf(await withPrices(feed, matches), query);
  }
  const keyOf = PRICE_KEYS[field];
  const priced = await withPrices(feed, matches);
  return sliceOf(
    priced.sort((a, b) => sign * (keyOf(a.day) - keyOf(b.day))),
    query,
  );
}
