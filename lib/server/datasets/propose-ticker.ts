import { importOptionsSchema } from "@/lib/contract/datasets";
import { CATALOGUE } from "../market/catalogue/catalogue";

/** Quandl's WIKI files are of US stocks only. */
const WIKI_PREFIX = /^WIKI[-_]/i;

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

/** The ticker that a file's name begins with, or null if it does not look like one. */
export function proposeTicker(fileName: string): string | null {
  const stem = fileName.replace(/(\.(csv|txt|zip))+$/i, "").replace(WIKI_PREFIX, "");
  const [written = "", next = ""] = stem.split(/[-_ (]/);
  const first = written.toUpperCase();
  const second = next.toUpperCase();
  if (CATALOGUE.has(`${first}-${second}`)) return `${first}-${second}`;
  // Some tools write the dot of 4063.T as a dash.
  const ticker = CURRENCY_BY_SUFFIX.has(next) ? `${first}.${next}` : first;
  const known = [ticker, `^${ticker}`].find((id) => CATALOGUE.has(id));
  if (known) return known;
  return written === first && importOptionsSchema.safeParse({ ticker }).success ? ticker : null;
}

export function proposeCurrency(ticker: string, fileName: string): string | null {
  return (
    CATALOGUE.get(ticker)?.currency ??
    CURRENCY_BY_SUFFIX.get(suffixOf(ticker) ?? "") ??
    CATALOGUE.get(`^${ticker}`)?.currency ??
    (WIKI_PREFIX.test(fileName) ? "USD" : null)
  );
}
