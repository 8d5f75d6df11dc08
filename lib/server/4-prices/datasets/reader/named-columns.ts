import { isCurrencyCode } from "@/lib/domain/money/currency";
import { CATALOGUE } from "../../catalogue/catalogue";
import { indexCalled } from "../../catalogue/index-names";
import type { Column, SeriesColumns } from "./column";
import { holdsNumbers, tickerOf } from "./column-roles";
import { isDerivedFigure, meaningOf } from "./header-names";
import { MAX_CELL_LENGTH } from "./limits";
import type { Sections } from "./sections";

// Columns whose headers name an instrument.

const ROLE = "open|high|low|close|volume|dividends?|(?:stock[._ ])?splits?";
/** quantmod's "AAPL.Close", and the "Close_AAPL" and "('Close', 'AAPL')" of pandas. */
const TICKER_AND_ROLE = [
  `^(?<ticker>\\S+?)(?<mark>[._ :-])(?<role>${ROLE})$`,
  `^(?<role>${ROLE})(?<mark>[._ :-])(?<ticker>\\S+)$`,
  `^\\('(?<role>${ROLE})', ?'(?<ticker>\\S+)'\\)$`,
].map((pattern) => new RegExp(pattern, "i"));
/** They say which price it is, not whose. */
const QUALIFIERS =
  /^(BID|ASK|MID|PREV|PREVIOUS|PRIOR|PRE|DAY|DAILY|PRICE|PX|TOTAL|RAW|NET|GROSS|LAST|52W.*)$/;

/** The ticker that a header stands for, if it is written as one or is an index's name. */
export function tickerInHeader(name: string): string | undefined {
  if (CATALOGUE.has(name)) return name;
  const isTicker = tickerOf(name) === name && !meaningOf(name);
  return indexCalled(name)?.id ?? (isTicker ? name : undefined);
}

/** A header of a ticker and a role: the ticker, and the column under the name of its role alone. */
export function splitHeader({ index, name }: Column): [string, Column] | undefined {
  if (name.length > MAX_CELL_LENGTH || isDerivedFigure(name)) return undefined;
  const parts = TICKER_AND_ROLE.map((pattern) => pattern.exec(name)?.groups).find(Boolean);
  const { ticker: written = "", role = "", mark } = parts ?? {};
  const capitals = written.toUpperCase();
  // R puts an X before a name that begins with a digit.
  const text = mark === "." ? capitals.replace(/^X(?=\d{4,}\.[A-Z]+$)/, "") : written;
  // As quantmod spells it, even LOW and ALL are tickers.
  const isSpelt = mark === "." && written === capitals && /[a-z]/.test(role);
  const ticker =
    tickerInHeader(CATALOGUE.has(capitals) ? capitals : text) ??
    (isSpelt ? tickerOf(text) : undefined);
  const isUnit = !isSpelt && isCurrencyCode(capitals) && !CATALOGUE.has(capitals);
  return ticker && !isUnit && !QUALIFIERS.test(capitals)
    ? [ticker, { index, name: role }]
    : undefined;
}

/**
 * A date and one column of numbers, as FRED writes a series. Where the date's header is unknown
 * too, the other may be any word of that language, so the user is asked.
 */
export function findLoneClose(
  date: Column,
  others: Column[],
  { body }: Sections,
): SeriesColumns | undefined {
  const figures = others.filter((column) => holdsNumbers(body, column));
  // A column without a header beside it numbers the rows.
  const [close, second] = figures.length > 1 ? figures.filter(({ name }) => name) : figures;
  if (!close || second || meaningOf(close.name) || isDerivedFigure(close.name)) return undefined;
  if (splitHeader(close)) return undefined;
  const ticker = tickerInHeader(close.name);
  return ticker || !date.name || meaningOf(date.name) ? { ticker, close } : undefined;
}
