import { importOptionsSchema } from "@/lib/contract/datasets";
import { CATALOGUE } from "../catalogue/catalogue";

/** Quandl's WIKI files are of US stocks only. */
const WIKI_PREFIX = /^WIKI[-_]/i;
const MAX_WORDS = 20;

function suffixOf(ticker: string): string | undefined {
  return /\.([A-Z]+)$/.exec(ticker)?.[1];
}

/** By the ending that names an exchange in a ticker: "L" in BARC.L. */
const CURRENCY_BY_SUFFIX = new Map(
  [...CATALOGUE.values()].flatMap(({ id, kind, currency }) => {
    const suffix = suffixOf(id);
    return suffix && kind === "STOCK" ? [[suffix, currency] as const] : [];
  }),
);

/** The ticker that a word of a file's name makes, perhaps together with the next. */
function tickerAt(words: string[], at: number): string {
  const [word = "", next = ""] = words.slice(at);
  const first = word.toUpperCase();
  const dashed = `${first}-${next.toUpperCase()}`;
  if (CATALOGUE.has(dashed)) return dashed;
  // Some tools write the dot of 4063.T as a dash.
  const ticker = CURRENCY_BY_SUFFIX.has(next) ? `${first}.${next}` : first;
  return !CATALOGUE.has(ticker) && CATALOGUE.has(`^${ticker}`) ? `^${ticker}` : ticker;
}

/** The word of a file's name that looks most like a ticker, or null if none does. */
export function proposeTicker(fileName: string): string | null {
  const stem = fileName.replace(/(\.(csv|tsv|txt|xlsx|zip))+$/i, "").replace(WIKI_PREFIX, "");
  const words = stem.split(/[-_ ()]/, MAX_WORDS);
  const [best] = words
    .map((word, at) => {
      const ticker = tickerAt(words, at);
      const isCapitals = word === word.toUpperCase() && (at === 0 || /[A-Z].|.[A-Z]/.test(word));
      // Short words, such as "de" or "all", are often tickers by chance.
      const isKnown = CATALOGUE.has(ticker) && (isCapitals || at === 0 || word.length > 3);
      return { ticker, score: Number(isCapitals) * (at === 0 ? 3 : 1) + Number(isKnown) * 2 };
    })
    .filter(({ ticker, score }) => score > 0 && importOptionsSchema.safeParse({ ticker }).success)
    .sort((a, b) => b.score - a.score);
  return best?.ticker ?? null;
}

export function proposeCurrency(ticker: string, fileName: string): string | null {
  return (
    CATALOGUE.get(ticker)?.currency ??
    CURRENCY_BY_SUFFIX.get(suffixOf(ticker) ?? "") ??
    CATALOGUE.get(`^${ticker}`)?.currency ??
    (WIKI_PREFIX.test(fileName) ? "USD" : null)
  );
}
