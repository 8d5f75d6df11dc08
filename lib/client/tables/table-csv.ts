import { NEEDS_QUOTES, withFormulaGuard } from "@/lib/contract/formula-guard";
import { MINUTE_MS } from "@/lib/domain/time/time";
import { isDay } from "../browser/format";
import type { FileColumn } from "./file-column";

/** Without it, Excel reads UTF-8 as Windows-1252. */
const BYTE_ORDER_MARK = "\uFEFF";
const SECONDS_LENGTH = "2008-09-12 16:00:00".length;

export interface CsvLanguage {
  locale: string;
  /** Heads the currencies of a column that has several. */
  currencyOf: (header: string) => string;
}

/** In the reader's time zone, as on screen, and in the one form that spreadsheets read in every language. */
function momentText(moment: string): string {
  if (isDay(moment)) return moment;
  const date = new Date(moment);
  const local = new Date(date.getTime() - date.getTimezoneOffset() * MINUTE_MS);
  return local.toISOString().slice(0, SECONDS_LENGTH).replace("T", " ");
}

/** The cells from the header down: of one column, or of two where its currencies differ. */
function cellsOf<Row>(
  column: FileColumn<Row>,
  rows: readonly Row[],
  decimalMark: string,
  { currencyOf }: CsvLanguage,
): string[][] {
  const { header } = column;
  const down = (
    heading: string,
    read: (row: Row) => string | number | null | undefined | false,
    write: (value: string) => string,
  ): string[] => [
    withFormulaGuard(heading),
    ...rows.map(read).map((value) => (value || value === 0 ? write(String(value)) : "")),
  ];
  const figure = (value: string): string => value.replace(".", decimalMark);
  if ("text" in column) return [down(header, column.text, withFormulaGuard)];
  if ("moment" in column) return [down(header, column.moment, momentText)];
  if ("percent" in column) return [down(`${header} (%)`, column.percent, figure)];
  const { number, currency = () => null } = column;
  const [first, ...others] = new Set(rows.map(currency));
  if (others.length === 0) return [down(first ? `${header} (${first})` : header, number, figure)];
  return [down(header, number, figure), down(currencyOf(header), currency, withFormulaGuard)];
}

/** With semicolons where the language has decimal commas, as Excel expects there. */
export function tableCsv<Row>(
  columns: readonly FileColumn<Row>[],
  rows: readonly Row[],
  language: CsvLanguage,
): string {
  const hasDecimalComma = (0.5).toLocaleString(language.locale).includes(",");
  const [decimalMark, delimiter] = hasDecimalComma ? [",", ";"] : [".", ","];
  const cells = columns.flatMap((column) => cellsOf(column, rows, decimalMark, language));
  const quoted = (cell = ""): string =>
    NEEDS_QUOTES.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const lines = Array.from({ length: rows.length + 1 }, (_, line) =>
    cells.map((column) => quoted(column[line])).join(delimiter),
  );
  return `${BYTE_ORDER_MARK}${lines.join("\r\n")}\r\n`;
}
