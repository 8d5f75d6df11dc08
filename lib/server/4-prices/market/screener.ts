import type { InstrumentQuery } from "@/lib/contract/market";
import { groupOf, type InstrumentGroup, type Instrument } from "@/lib/domain/prices/instrument";
import { mapSlice, sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import type { DaySummary, Feed } from "../feed/feed";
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

/** A listing never changes, and collating it costs more than all the rest of a page. */
const collated = new WeakMap<Feed["instruments"], Map<string, Instrument[]>>();

function inOrderOf({ instruments }: Feed, field: "id" | "name", sign: number): Instrument[] {
  const orders = collated.get(instruments) ?? new Map<string, Instrument[]>();
  const key = `${field} ${String(sign)}`;
  const sorted =
    orders.get(key) ??
    [...instruments.values()].sort((a, b) => sign * collator.compare(a[field], b[field]));
  collated.set(instruments, orders.set(key, sorted));
  return sorted;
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
  group: InstrumentGroup,
  query: InstrumentQuery,
): Promise<Slice<PricedInstrument>> {
  const text = searchable(query.q ?? "");
  const { field, direction } = query.sort;
  const sign = direction === "asc" ? 1 : -1;
  const isByText = field === "id" || field === "name";
  const findMatches = (): Instrument[] =>
    (isByText ? inOrderOf(feed, field, sign) : [...feed.instruments.values()]).filter(
      (instrument) => groupOf(instrument) === group && passesFilters(instrument, query, text),
    );
  let matches = findMatches();
  if (query.q && matches.length === 0) {
    // It may be a ticker that the feed can still get. If it cannot, the list stays empty.
    await feed.lookUp(query.q.toUpperCase()).catch(() => undefined);
    matches = findMatches();
  }
  if (isByText) {
    // Whoever types a whole ticker wants that one first, however many names hold the letter.
    const typed = query.q?.toUpperCase();
    const exact = matches.findIndex(({ id }) => id === typed);
    if (exact > 0) matches.unshift(...matches.splice(exact, 1));
    const { items, total } = sliceOf(matches, query);
    const priced = await withPrices(feed, items);
    // Where a provider has left gaps, the list is of those that have a price, so that no page is hollow.
    return priced.length === items.length
      ? { items: priced, total }
      : sliceOf(await withPrices(feed, matches), query);
  }
  const keyOf = PRICE_KEYS[field];
  const keyed = (await withPrices(feed, matches)).map((priced) => ({
    priced,
    key: sign * keyOf(priced.day),
  }));
  keyed.sort((a, b) => a.key - b.key);
  return mapSlice(sliceOf(keyed, query), ({ priced }) => priced);
}
