import type { ImportOptions } from "@/lib/contract/datasets";
import { isCurrencyCode } from "@/lib/domain/money/currency";
import {
  excerpt,
  unclearColumns,
  unreadable,
  type FileRefusal,
} from "@/lib/server/1-runtime/tables/findings";
import { cellOf, type Row } from "@/lib/server/1-runtime/tables/table";
import { CATALOGUE } from "../../catalogue/catalogue";
import type { Column, SeriesColumns } from "./column";
import {
  columnsOf,
  findDateColumn,
  holdsRemarks,
  rolesByName,
  rolesByPlace,
  tickerOf,
  withChoices,
  type Roles,
} from "./column-roles";
import { findLoneClose } from "./named-columns";
import { asHistory, type HistoryColumns } from "./history-columns";
import type { Sections } from "./sections";
import { findOnlyTicker, findSideBySide } from "./side-by-side";

export interface PriceColumns extends Pick<Roles, "time" | "ticker" | "currency"> {
  content: "PRICES";
  date: Column;
  /** Several where tickers stand side by side. */
  series: SeriesColumns[];
  /** The roles come from the columns' places alone. */
  isAssumed?: boolean;
  /** The close is the only column of numbers, and its header does not say what it holds. */
  isLone?: boolean;
}

export interface RateColumns {
  content: "RATES";
  date: Column;
  /** Each is named by its currency's code. */
  currencies: Column[];
}

export type Columns = PriceColumns | RateColumns | HistoryColumns;

function asCurrencies(columns: Column[]): Column[] | undefined {
  const currencies = columns
    .filter(({ name }) => name)
    .map(({ index, name }) => ({ index, name: name.toUpperCase() }));
  const areForeign = currencies.every(({ name }) => name !== "EUR" && isCurrencyCode(name));
  // AMD alone is the company, not the Armenian dram.
  if (!areForeign || currencies.every(({ name }) => CATALOGUE.has(name))) return undefined;
  const seen = new Set<string>();
  for (const { name } of currencies) {
    if (seen.has(name)) throw unreadable("import.cause.column.twice", { column: name });
    seen.add(name);
  }
  return currencies;
}

/** A column such as "Name" holds the tickers if it changes, and looks like them. */
function tellsSeriesApart(body: Row[], label: Column, date: Column): boolean {
  const [first] = body;
  const other =
    first && body.find((row) => cellOf(row, label) !== cellOf(first, label) && cellOf(row, date));
  return Boolean(other && [first, other].every((row) => tickerOf(cellOf(row, label))));
}

/** What each column seems to hold, however incomplete that is. */
export function findRoles(
  sections: Sections,
  choices: ImportOptions["columns"],
): { roles: Roles; twice: Roles } {
  const columns = columnsOf(sections);
  const date = findDateColumn(columns, sections);
  const others = columns.filter((column) => column !== date);
  const { roles, twice } = sections.header
    ? rolesByName(others)
    : { roles: rolesByPlace(others, sections.body), twice: {} };
  const { label, ticker } = roles;
  const byLabel = !ticker && label && date && tellsSeriesApart(sections.body, label, date);
  const found = { ...roles, date, ticker: byLabel ? label : ticker };
  return { roles: withChoices(found, columns, choices), twice };
}

function missing(role: "date" | "close", { header }: Sections): FileRefusal {
  if (!header) return unclearColumns("import.cause.column.order");
  const found = excerpt(header.cells.join(", "));
  return unclearColumns("import.cause.column.missing", { role, line: header.line, found });
}

/** What each column holds, by the user's choice, its header, or its place. */
export function findColumns(sections: Sections, choices: ImportOptions["columns"]): Columns {
  const { roles, twice } = findRoles(sections, choices);
  const { date, time, ticker, currency, open, high, low, close, volume, dividend, split } = roles;
  if (!date) throw missing("date", sections);
  if (sections.header && !choices?.close) {
    const others = columnsOf(sections).filter(({ index }) => index !== date.index);
    const history = asHistory(date, others);
    if (history) return history;
    const currencies = asCurrencies(others.filter((one) => !holdsRemarks(sections.body, one)));
    if (currencies) return { content: "RATES", date, currencies };
    const series = findSideBySide(others, sections);
    if (series) return { content: "PRICES", date, time, series };
    const lone = !close && choices?.close !== null && findLoneClose(date, others, sections);
    if (lone)
      return { content: "PRICES", date, time, ticker, currency, series: [lone], isLone: true };
  }
  if (!close) throw missing("close", sections);
  for (const role of ["open", "high", "low", "close", "volume", "dividend", "split"] as const) {
    const second = choices?.[role] === undefined && twice[role];
    if (second) throw unclearColumns("import.cause.column.twice", { column: excerpt(second.name) });
  }
  const only = {
    ticker: findOnlyTicker(sections),
    open,
    high,
    low,
    close,
    volume,
    dividend,
    split,
  };
  const isAssumed = !sections.header && !choices?.close;
  return { content: "PRICES", date, time, ticker, currency, series: [only], isAssumed };
}
