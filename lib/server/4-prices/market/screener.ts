import type { InstrumentQuery } from "@/lib/contract/market";
import { groupOf, type InstrumentGroup, type Instrument } from "@/lib/domain/prices/instrument";
import { answersTo, type Question } from "@/lib/domain/research/questions";
import { isAllowed } from "@/lib/domain/trading/trade-limits";
import { sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import type { Feed } from "../feed/feed";
import { figuresOf, hasEnded } from "../research/stock-figures";
import { withPrices, type PricedInstrument } from "./instrument-resource";
import type { GameMarket } from "./open-feed";
import { inPriceOrder } from "./price-order";
import { MATCH, searchFor, tickerIn, type Match } from "./search";

const collator = new Intl.Collator("en", { sensitivity: "base", numeric: true });

function passesFilters(feed: Feed, instrument: Instrument, query: InstrumentQuery): boolean {
  const { market, exchange, industry, index, kind, ended } = query;
  return (
    (!market || instrument.marketId === market) &&
    (!exchange || instrument.exchangeId?.toUpperCase() === exchange) &&
    (!industry || instrument.industryId === industry) &&
    (!index || instrument.indexIds.includes(index)) &&
    (!kind || instrument.kind === kind) &&
    (ended === undefined || hasEnded(feed, instrument.id) === ended)
  );
}

/** A listing never changes, and collating it costs more than all the rest of a page. */
const collated = new WeakMap<Feed["instruments"], Map<string, Instrument[]>>();

function byText(field: "id" | "name", sign: number): (a: Instrument, b: Instrument) => number {
  return (a, b) => sign * collator.compare(a[field], b[field]);
}

function inOrderOf({ instruments }: Feed, field: "id" | "name", sign: number): Instrument[] {
  const orders = collated.get(instruments) ?? new Map<string, Instrument[]>();
  const key = `${field} ${String(sign)}`;
  const sorted = orders.get(key) ?? [...instruments.values()].sort(byText(field, sign));
  collated.set(instruments, orders.set(key, sorted));
  return sorted;
}

/** Those of `listed()` that answer to `typed`, best first. */
async function search(
  feed: Feed,
  listed: () => Instrument[],
  typed: string,
): Promise<Instrument[]> {
  const matchOf = searchFor(typed);
  const find = (): { instrument: Instrument; match: Match }[] =>
    listed().flatMap((instrument) => {
      const match = matchOf(instrument);
      return match === undefined ? [] : { instrument, match };
    });
  let found = find();
  if (found.every(({ match }) => match === MATCH.otherName || match === MATCH.loose)) {
    // It may be a ticker that the feed can still get: COKE is one, besides a name of Coca-Cola.
    await feed.lookUp(tickerIn(typed)).catch(() => undefined);
    found = find();
  }
  // Whoever types a whole ticker wants that one first, however many names hold the letter.
  return found.sort((a, b) => a.match - b.match).map(({ instrument }) => instrument);
}

async function answering(
  feed: Feed,
  instruments: readonly Instrument[],
  question: Question,
): Promise<Instrument[]> {
  const answers = [];
  for (const { instrument, day } of await withPrices(feed, instruments))
    if (answersTo(question, await figuresOf(feed, instrument, day.last))) answers.push(instrument);
  return answers;
}

export async function screen(
  { game, feed }: GameMarket,
  group: InstrumentGroup,
  query: InstrumentQuery,
): Promise<Slice<PricedInstrument>> {
  const { field, direction } = query.sort;
  const sign = direction === "asc" ? 1 : -1;
  const isByText = field === "id" || field === "name";
  const named = game.allowedTickers && new Set(game.allowedTickers);
  const isAsked = ({ id }: Instrument): boolean =>
    query.allowed === undefined || isAllowed(named, id) === query.allowed;
  const all = (): Instrument[] => {
    if (query.kind !== "BOND")
      return isByText ? inOrderOf(feed, field, sign) : [...feed.instruments.values()];
    const bonds = feed.bonds?.outstanding() ?? [];
    return isByText ? bonds.sort(byText(field, sign)) : bonds;
  };
  const listed = (): Instrument[] =>
    all().filter(
      (instrument) =>
        groupOf(instrument) === group &&
        isAsked(instrument) &&
        passesFilters(feed, instrument, query),
    );
  const found = query.q ? await search(feed, listed, query.q) : listed();
  const matches = query.question ? await answering(feed, found, query.question) : found;
  if (!isByText)
    return sliceOf(await inPriceOrder(feed, await withPrices(feed, matches), field, sign), query);
  const { items, total } = sliceOf(matches, query);
  const priced = await withPrices(feed, items);
  // Where a provider has left gaps, the list is of those that have a price, so that no page is hollow.
  return priced.length === items.length
    ? { items: priced, total }
    : sliceOf(await withPrices(feed, matches), query);
}
