import { excerpt, unreadable } from "./findings";
import type { Table } from "./table";

/** In lower case and letters only. "Adj." columns match none: they are not prices of their day. */
const HEADERS = {
  date: ["date", "datetime"],
  open: ["open"],
  high: ["high"],
  low: ["low"],
  close: ["close"],
  volume: ["volume"],
  dividend: ["exdividend", "dividend", "dividends"],
  split: ["splitratio", "stocksplits", "split", "splits"],
} as const;
type Role = keyof typeof HEADERS;

/** Unlike `Intl.supportedValuesOf`, it knows the former currencies in the ECB's history too. */
const CURRENCY_NAMES = new Intl.DisplayNames("en", { type: "currency", fallback: "none" });

export interface Column {
  index: number;
  name: string;
}

export interface PriceColumns extends Record<"date" | "open" | "high" | "low" | "close", Column> {
  content: "PRICES";
  volume?: Column;
  dividend?: Column;
  split?: Column;
}

export interface RateColumns {
  content: "RATES";
  date: Column;
  /** Each is named by its currency's code. */
  currencies: Column[];
}

function only(columns: Column[]): Column | undefined {
  const [first, second] = columns;
  if (second) throw unreadable("import.cause.column.twice", { column: excerpt(second.name) });
  return first;
}

function withRole(columns: Column[], role: Role): Column | undefined {
  const names: readonly string[] = HEADERS[role];
  return only(
    columns.filter(({ name }) => names.includes(name.toLowerCase().replace(/[\s_.-]/g, ""))),
  );
}

function isForeignCurrency(code: string): boolean {
  return /^[A-Z]{3}$/.test(code) && code !== "EUR" && CURRENCY_NAMES.of(code) !== undefined;
}

function asRateColumns(columns: Column[]): RateColumns | null {
  const date = withRole(columns, "date");
  const currencies = columns
    .filter((column) => column !== date)
    .map(({ index, name }) => ({ index, name: name.toUpperCase() }));
  if (!date || currencies.length === 0) return null;
  if (!currencies.every(({ name }) => isForeignCurrency(name))) return null;
  for (const { name } of currencies) only(currencies.filter((other) => other.name === name));
  return { content: "RATES", date, currencies };
}

function asPriceColumns(columns: Column[], { header }: Table): PriceColumns {
  const required = (role: Role): Column => {
    const column = withRole(columns, role);
    if (column) return column;
    const written = header.cells.join(",");
    if (/[;\t|]/.test(written)) throw unreadable("import.cause.separator");
    const found = excerpt(written);
    const name = role.charAt(0).toUpperCase() + role.slice(1);
    throw unreadable("import.cause.column.missing", { column: name, line: header.line, found });
  };
  return {
    content: "PRICES",
    date: required("date"),
    open: required("open"),
    high: required("high"),
    low: required("low"),
    close: required("close"),
    volume: withRole(columns, "volume"),
    dividend: withRole(columns, "dividend"),
    split: withRole(columns, "split"),
  };
}

/** What the header says each column holds. */
export function findColumns(table: Table): PriceColumns | RateColumns {
  const named = table.header.cells
    .map((name, index) => ({ index, name }))
    .filter(({ name }) => name);
  const columns = asRateColumns(named) ?? asPriceColumns(named, table);
  // A stray comma shifts every cell after it into the wrong column.
  const width = (named.at(-1)?.index ?? 0) + 1;
  const tooWide = table.rows.find(
    ({ cells }) => cells.findLastIndex((cell) => cell !== "") >= width,
  );
  if (tooWide) throw unreadable("import.cause.row.width", { line: tooWide.line });
  return columns;
}
