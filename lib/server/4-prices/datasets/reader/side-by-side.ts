import { cellOf, type Row } from "@/lib/server/1-runtime/tables/table";
import { CATALOGUE } from "../../catalogue/catalogue";
import type { Column, SeriesColumns } from "./column";
import { rolesByName, tickerOf } from "./column-roles";
import { meaningOf } from "./header-names";
import type { Sections } from "./sections";

/** A merged cell is written once, and is empty in the columns after. */
function filledForward(texts: string[]): string[] {
  let last = "";
  return texts.map((text) => (last = text || last));
}

function groupedBy(tickerRow: Row, columns: Column[]): SeriesColumns[] | undefined {
  const tickers = filledForward(columns.map((column) => cellOf(tickerRow, column)));
  const names = filledForward(columns.map(({ name }) => name));
  const groups = new Map<string, Column[]>();
  for (const [at, { index }] of columns.entries()) {
    const ticker = tickerOf(tickers[at] ?? "");
    if (!ticker) return undefined;
    const group = groups.get(ticker) ?? [];
    group.push({ index, name: names[at] ?? "" });
    groups.set(ticker, group);
  }
  const series = [...groups].flatMap(([ticker, group]) => {
    const { roles, twice } = rolesByName(group);
    const { open, high, low, close, volume, dividend, split } = roles;
    return close && !twice.close ? { ticker, open, high, low, close, volume, dividend, split } : [];
  });
  return series.length > 1 && series.length === groups.size ? series : undefined;
}

/** Headers such as AAPL and MSFT could be anything, unless the catalogue knows most of them. */
function closesByTicker(columns: Column[]): SeriesColumns[] | undefined {
  const names = new Set(columns.map(({ name }) => name));
  const known = columns.filter(({ name }) => CATALOGUE.has(name));
  const areTickers = columns.every(({ name }) => tickerOf(name) === name && !meaningOf(name));
  if (!areTickers || names.size < columns.length || known.length * 2 <= columns.length) {
    return undefined;
  }
  return columns.map((close) => ({ ticker: close.name, close }));
}

/** The series of a file that gives each ticker columns of its own. `columns` lacks the date. */
export function findSideBySide(
  columns: Column[],
  { nextToHeader }: Sections,
): SeriesColumns[] | undefined {
  return (
    nextToHeader.map((row) => groupedBy(row, columns)).find(Boolean) ?? closesByTicker(columns)
  );
}

/** From a row next to the header that reads "Ticker, AAPL, AAPL". */
export function findOnlyTicker({ nextToHeader }: Sections): string | undefined {
  const row = nextToHeader.find(({ cells }) => meaningOf(cells[0] ?? "")?.role === "ticker");
  const [only, other] = new Set(row?.cells.slice(1).filter(Boolean));
  return only && !other ? tickerOf(only) : undefined;
}
