import { importOptionsSchema } from "@/lib/contract/datasets";
import type { Instrument } from "@/lib/domain/prices/instrument";
import { CATALOGUE } from "../catalogue/catalogue";
import { indexCalled } from "../catalogue/index-names";
import { suffixesOfExchange } from "./exchange-codes";

const MAX_WORDS = 20;
const MAX_WORDS_OF_AN_INDEX = 4;
/** TradingView's "NYSE_JPM, 1D_4f2a1": after any exchange, and "DLY" if its prices come late. */
const TRADING_VIEW = /^[A-Z0-9]+(?:_DLY|_EOD)?_([^,]+), ?\d*[A-Z]?(?![A-Za-z])/;
/** Stooq's "ba_uk_d.csv" and "ba.uk.txt", with Yahoo's ending for each of its countries. */
const STOOQ = /^([a-z0-9-]+)(?:_(us|uk|de|jp|hk)_[dwm]\b|\.(us|uk|jp)\.)/;
const SUFFIX_BY_COUNTRY: Record<string, string> = { us: "", uk: "L", de: "DE", jp: "T", hk: "HK" };
/** What vendors put beside a ticker, often in capitals. */
const FILLER =
  /^(\d+(D|W|M|WK|MO)|[DWM]1|DAILY|WEEKLY|MONTHLY|DLY|EOD|OHLCV?|CSV|DATA|DOWNLOAD|EXPORT|HISTORY|HISTORICAL|PRICES?|QUOTES?|STOCKS?|EQUITY|EQ|FUND|ETF|INDEX|US|UK|YAHOO|WSJ|FRED|TVC|DONNÉES|HISTORISCHE|DATEN|KURSE|DATOS|COURS)$/i;
/** A share class or a pair, as Yahoo names its downloads: NOVO-B.CO, BF-B, BTC-USD. */
const DASHED_TICKER = /^([A-Z0-9]+-(?:[A-Z]{1,3}\.[A-Z]{1,2}|[A-C]|USD|EUR))(?: \(\d+\))?\.csv$/;
/** An index's name beside these is that of a product on it, or of a variant. */
const NOT_THE_INDEX =
  /^(ETF|ETN|UCITS|FUND|FONDS|TRUST|SPDR|ISHARES|VANGUARD|FUTURES?|VIX|TR|RETURN|EQUAL|STOCKS|COMPANIES)$/i;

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

interface FileName {
  words: string[];
  /** Of the exchange that it gives. */
  suffixes: readonly string[] | undefined;
  /** Where a vendor's pattern says which part is the ticker. */
  symbol: string | undefined;
}

function readName(fileName: string): FileName {
  const stem = fileName.replace(/(\.(csv|tsv|txt|xlsx|zip))+$/i, "");
  const words = stem.split(/[-_ (),:[\]]+/, MAX_WORDS).filter(Boolean);
  const [, ofStooq, ...countries] = STOOQ.exec(fileName) ?? [];
  const suffix = SUFFIX_BY_COUNTRY[countries.find(Boolean) ?? ""];
  if (suffix !== undefined) return { words, suffixes: [suffix], symbol: ofStooq };
  // A name of one word is a ticker, whatever it says.
  const suffixes = words.length > 1 ? words.map(suffixesOfExchange).find(Boolean) : undefined;
  return {
    words,
    suffixes,
    symbol: (TRADING_VIEW.exec(fileName) ?? DASHED_TICKER.exec(fileName))?.[1],
  };
}

/** As Yahoo spells it: BA on the LSE is BA.L and not Boeing, and BRK.B on the NYSE is BRK-B. */
function onExchange(symbol: string, suffixes: readonly string[] | undefined): string {
  if (!suffixes || suffixes.includes(suffixOf(symbol) ?? "none")) return symbol;
  const root = symbol.replace(/\.$/, "").replace(/[._]/g, "-");
  // TSE is Toronto too, and Tokyo's codes begin with a digit.
  const spellings = suffixes
    .filter((suffix) => suffix !== "T" || /^\d/.test(root))
    .map((suffix) =>
      suffix ? `${suffix === "HK" ? root.padStart(4, "0") : root}.${suffix}` : root,
    );
  const only = spellings.length === 1 ? spellings[0] : undefined;
  return spellings.find((ticker) => CATALOGUE.has(ticker)) ?? only ?? symbol;
}

/** The ticker that a word of a file's name makes, perhaps together with the next. */
function tickerAt(words: string[], at: number): string {
  const [word = "", next = ""] = words.slice(at);
  const first = word.toUpperCase();
  const dashed = `${first}-${next.toUpperCase()}`;
  if (CATALOGUE.has(dashed)) return dashed;
  // Some tools write the dot of 4063.T as a dash.
  return CURRENCY_BY_SUFFIX.has(next) ? `${first}.${next}` : first;
}

/** The first words in a row that name an index, such as "S&P" and "500". */
function findIndex(words: string[]): { index: Instrument; from: number; to: number } | undefined {
  for (const from of words.keys()) {
    for (let to = Math.min(words.length, from + MAX_WORDS_OF_AN_INDEX); to > from; to--) {
      const index = indexCalled(words.slice(from, to).join(" "));
      if (index) return { index, from, to };
    }
  }
  return undefined;
}

function isTicker(ticker: string): boolean {
  return importOptionsSchema.safeParse({ ticker }).success;
}

/** The word that looks most like a ticker. It is sure if it is known, or leads the name in capitals. */
function likeliestTicker(
  { words, suffixes }: FileName,
  isTaken: (at: number) => boolean,
): { ticker: string; isSure: boolean } | undefined {
  const isAside = (word: string): boolean =>
    FILLER.test(word) || (suffixes !== undefined && suffixesOfExchange(word) !== undefined);
  const firstAt = suffixes ? words.findIndex((word) => !isAside(word)) : 0;
  const [best] = words
    .flatMap((word, at) => {
      const beginsName =
        word.length === 1 &&
        /^\p{Lu}\p{Ll}/u.test(words[at + 1] ?? "") &&
        !FILLER.test(words[at + 1] ?? "");
      if (isAside(word) || isTaken(at) || beginsName) return [];
      const ticker = onExchange(tickerAt(words, at), suffixes);
      const isFirst = at === firstAt;
      // Asian exchanges number their stocks; any other number is a year or part of a name.
      const isCode = /\D/.test(ticker) || words.length === 1 || /^(?!19|20)\d{4}/.test(word);
      const isCapitals =
        word === word.toUpperCase() && (isFirst ? isCode : /[A-Z].|.[A-Z]/.test(word));
      // Short words, such as "de" or "all", are often tickers by chance.
      const isKnown = CATALOGUE.has(ticker) && (isCapitals || isFirst || word.length > 3);
      const score = Number(isCapitals) * (isFirst ? 3 : 1) + Number(isKnown) * 2;
      return score > 0 && isTicker(ticker) ? { ticker, score, isSure: score > 1 } : [];
    })
    .sort((a, b) => b.score - a.score);
  return best;
}

/** The ticker that a file's name suggests, or null if it suggests none. */
export function proposeTicker(fileName: string): string | null {
  const name = readName(fileName);
  const { suffixes, symbol } = name;
  const words = symbol ? [symbol] : name.words;
  const found = findIndex(words);
  // SPX on the LSE is a company.
  const currency = CURRENCY_BY_SUFFIX.get(suffixes?.[0] ?? "");
  const named = currency && currency !== found?.index.currency ? undefined : found;
  if (symbol) {
    const ticker = named?.index.id ?? onExchange(symbol.toUpperCase(), suffixes);
    return isTicker(ticker) ? ticker : null;
  }
  const isOfIndex = (at: number): boolean => Boolean(named && at >= named.from && at < named.to);
  const best = likeliestTicker(name, (at) => isOfIndex(at) || NOT_THE_INDEX.test(words[at] ?? ""));
  // The FTSE 250 and the FTSE All-Share are not the FTSE.
  const next = words[named?.to ?? 0] ?? "";
  const goesOn =
    /^(\d{3}|\p{Lu}\p{L}{2,})$/u.test(next) && !FILLER.test(next) && !indexCalled(next);
  const isIndex = !best?.isSure && !goesOn && !words.some((word) => NOT_THE_INDEX.test(word));
  return (isIndex ? named?.index.id : undefined) ?? best?.ticker ?? null;
}

export function proposeCurrency(ticker: string, fileName: string): string | null {
  const suffix = suffixOf(ticker);
  return (
    CATALOGUE.get(ticker)?.currency ??
    CURRENCY_BY_SUFFIX.get(suffix ?? "") ??
    indexCalled(ticker)?.currency ??
    (!suffix && readName(fileName).suffixes?.[0] === "" ? "USD" : null)
  );
}
