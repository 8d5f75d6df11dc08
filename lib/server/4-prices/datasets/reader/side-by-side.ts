import { cellOf, type Row } from "@/lib/server/1-runtime/tables/table";
import { CATALOGUE } from "../../catalogue/catalogue";
import type { Column, SeriesColumns } from "./column";
import { holdsRemarks, rolesByName, tickerOf } from "./column-roles";
import { meaningOf } from "./header-names";
import { splitHeader, tickerInHeader } from "./named-columns";
import type { Sections } from "./sections";

/** A merged cell is written once, and is empty in the columns after. */
function filledForward(texts: string[]): string[] {
  let last = "";
  return texts.map((text) => (last = text || last));
}

/** Undefined unless each ticker has one close. */
function seriesOf(owned: [string, Column][]): SeriesColumns[] | undefined {
  const groups = new Map<string, Column[]>();
  for (const [ticker, column] of owned) {
    const group = groups.get(ticker) ?? [];
    group.push(column);
    groups.set(ticker, group);
  }
  const series = [...groups].flatMap(([ticker, group]) => {
    const { roles, twice } = rolesByName(group);
    const { open, high, low, close, volume, dividend, split } = roles;
    return close && !twice.close ? { ticker, open, high, low, close, volume, dividend, split } : [];
  });
  return series.length === groups.size ? series : undefined;
}

function groupedBy(tickerRow: Row, columns: Column[]): SeriesColumns[] | undefined {
  const tickers = filledForward(columns.map((column) => cellOf(tickerRow, column)));
  const names = filledForward(columns.map(({ name }) => name));
  const owned: [string, Column][] = [];
  for (const [at, { index }] of columns.entries()) {
    const ticker = tickerOf(tickers[at] ?? "");
    if (!ticker) return undefined;
    owned.push([ticker, { index, name: names[at] ?? "" }]);
  }
  const series = seriesOf(owned);
  return series && series.length > 1 ? series : undefined;
}

/** From headers such as "AAPL.Close", unless the file has a plain close too. */
function groupedByHeader(columns: Column[]): SeriesColumns[] | undefined {
  const split = columns.map(splitHeader);
  if (rolesByName(columns.filter((_, at) => !split[at])).roles.close) return undefined;
  const series = seriesOf(split.filter((owned) => owned !== undefined));
  return series?.length ? series : undefined;
}

/** Headers such as AAPL and MSFT could be anything, unless the catalogue knows most of them. */
function closesByTicker(columns: Column[]): SeriesColumns[] | undefined {
  const series = columns.map((close) => ({ ticker: tickerInHeader(close.name), close }));
  const tickers = new Set(series.flatMap(({ ticker }) => ticker ?? []));
  const known = [...tickers].filter((ticker) => CATALOGUE.has(ticker));
  const areTickers = tickers.size === columns.length && !rolesByName(columns).roles.close;
  return areTickers && known.length * 2 > columns.length ? series : undefined;
}

/** The series of a file that gives each ticker columns of its own. `columns` lacks the date. */
export function findSideBySide(
  columns: Column[],
  { nextToHeader, body }: Sections,
): SeriesColumns[] | undefined {
  return (
    nextToHeader.map((row) => groupedBy(row, columns)).find(Boolean) ??
    groupedByHeader(columns) ??
    closesByTicker(columns.filter((column) => !holdsRemarks(body, column)))
  );
}

/** From a row next to the header that reads "Ticker, AAPL, AAPL". */
export function findOnlyTicker({ nextToHeader }: Sections): string | undefined {
  const row = nextToHeader.find(({ cells }) => meaningOf(cells[0] ?? "")?.role === "ticker");
  const [only, other] = new Set(row?.cells.slice(1).filter(Boolean));
  return only && !other ? tickerOf(only) : undefined;
}
