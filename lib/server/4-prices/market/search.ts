import type { Instrument } from "@/lib/domain/prices/instrument";
import { CATALOGUE } from "../catalogue/catalogue";
import { indexCalled } from "../catalogue/index-names";
import { OTHER_NAMES, OTHER_TICKERS } from "../catalogue/other-names";

/** How an instrument answers to what was typed, best first. */
export const MATCH = { ticker: 0, tickerRespelt: 1, otherName: 2, part: 3, loose: 4 } as const;
export type Match = (typeof MATCH)[keyof typeof MATCH];

/** Fewer letters begin too many names. */
const SHORTEST_LOOSE_MATCH = 3;
const LEGAL_FORM = /[ ,]+(?:inc|corp|corporation|co|company|ltd|plc|ag|se|sa|nv)\.?$/;

/** So that "loreal" finds L'Oréal, and "coca cola" Coca-Cola. */
function searchable(text: string): string {
  return text
    .normalize("NFD")
    .replace(/[\p{M}'’]/gu, "")
    .replace(/[\s-]+/g, " ")
    .toLowerCase();
}

/** "Johnson & Johnson" and "johnson and johnson" have the same. */
function wordsOf(text: string): string[] {
  return searchable(text)
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word && word !== "and");
}

/** Without what vendors put around it: "$AAPL", "NASDAQ:AAPL", "aapl.us". BRK.B becomes BRK-B. */
export function tickerIn(typed: string): string {
  return typed
    .toUpperCase()
    .replace(/^\$|^[A-Z]+: ?|[. ]US$/g, "")
    .replace(/^([A-Z]+)[./ ]([AB])$/, "$1-$2");
}

/** The same for BRK-B and "brkb", and for 0700.HK and "700 hk". */
function tickerKeyOf(ticker: string): string {
  return wordsOf(ticker).join("").replace(/^0+/, "");
}

interface Names {
  written: string[];
  tickerKey: string;
  /** Whole, and without spaces. */
  others: string[];
  /** Each name from each of its words on, without spaces: "jp morgan" begins "jpmorganchase". */
  tails: string[];
}

const known = new WeakMap<Instrument, Names>();

/** Found by the ticker that the game shows. A blind game's is never the catalogue's, so it has no other names. */
function namesOf(instrument: Instrument): Names {
  const kept = known.get(instrument);
  if (kept) return kept;
  const { id, name } = instrument;
  const listed = OTHER_TICKERS.get(id) ?? id;
  const others = [
    ...(OTHER_NAMES[listed]?.split(", ") ?? []),
    ...[...OTHER_TICKERS].flatMap(([other, ticker]) => (ticker === listed ? other : [])),
    ...(listed === id ? [] : [listed]),
  ];
  const all = [name, CATALOGUE.get(listed)?.name ?? "", ...others].map(wordsOf);
  const names = {
    written: [id, name].map(searchable),
    tickerKey: tickerKeyOf(id),
    others: others.map((other) => wordsOf(other).join("")),
    tails: all.flatMap((words) => words.map((_, at) => words.slice(at).join(""))),
  };
  known.set(instrument, names);
  return names;
}

/** Tells how well each instrument matches `typed`; undefined for not at all. */
export function searchFor(typed: string): (instrument: Instrument) => Match | undefined {
  const text = searchable(typed);
  const ticker = tickerIn(typed);
  const tickerKey = tickerKeyOf(ticker);
  const joined = wordsOf(text.replace(LEGAL_FORM, "")).join("");
  const indexId = indexCalled(typed)?.id;
  return (instrument) => {
    const { id } = instrument;
    if (id === typed.toUpperCase()) return MATCH.ticker;
    const names = namesOf(instrument);
    if (tickerKey && names.tickerKey === tickerKey) return MATCH.tickerRespelt;
    if (id === indexId || names.others.includes(joined)) return MATCH.otherName;
    if (names.written.some((name) => name.includes(text))) return MATCH.part;
    const isLoose =
      id.startsWith(`${ticker}.`) ||
      (joined.length >= SHORTEST_LOOSE_MATCH &&
        names.tails.some((tail) => tail.startsWith(joined)));
    return isLoose ? MATCH.loose : undefined;
  };
}
