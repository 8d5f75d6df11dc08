import type { ImportOptions } from "@/lib/contract/datasets";
import { daySchema } from "@/lib/contract/fields";
import type { Day } from "@/lib/domain/time";
import type { Column } from "./columns";
import { excerpt, FileRefusal, unreadable } from "./findings";
import { inSlices } from "./in-slices";
import type { Row } from "./table";

export type DateOrder = NonNullable<ImportOptions["dateOrder"]>;

const MONTHS = [
  ...["january", "february", "march", "april", "may", "june"],
  ...["july", "august", "september", "october", "november", "december"],
];

/** Dropped, offset and all: the trading day is the one that is written. */
const TIME = /[T ]\d{1,2}:\d\d(:\d\d(\.\d{1,9})?)?( ?[AP]M)?( ?(Z|UTC|[+-]\d\d(:?\d\d)?))?$/i;
const YEAR_FIRST = /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})$/;
const YEAR_LAST = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})$/;
const MONTH_NAMED = /^(\d{1,2})[ -]([a-z]{3,9})[ -](\d{4})$/i;

function dateText({ cells }: Row, column: Column): string {
  return (cells[column.index] ?? "").replace(TIME, "");
}

function partsOf(text: string, order: DateOrder): (string | undefined)[] {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) return yearFirst.slice(1);
  const [, first, second, year] = YEAR_LAST.exec(text) ?? [];
  if (year) return order === "DMY" ? [year, second, first] : [year, first, second];
  const [, day, name = "?", namedYear] = MONTH_NAMED.exec(text) ?? [];
  return [
    namedYear,
    String(MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1),
    day,
  ];
}

export function readDay(row: Row, column: Column, order: DateOrder): Day {
  const parts = partsOf(dateText(row, column), order);
  const day = parts.map((part = "") => part.padStart(2, "0")).join("-");
  if (daySchema.safeParse(day).success) return day;
  throw unreadable("import.cause.date", {
    line: row.line,
    text: excerpt(row.cells[column.index] ?? ""),
  });
}

/** Whether 01/02/2024 is in January or February, decided once from the whole file. */
export async function findDateOrder(
  rows: Row[],
  column: Column,
  sent?: DateOrder,
): Promise<DateOrder> {
  const firstThat: Partial<Record<DateOrder | "either", { line: number; text: string }>> = {};
  await inSlices(rows, (row) => {
    const [text, first, second] = YEAR_LAST.exec(dateText(row, column)) ?? [];
    if (!text || Number(first) === Number(second)) return;
    const order = Number(first) > 12 ? "DMY" : Number(second) > 12 ? "MDY" : "either";
    firstThat[order] ??= { line: row.line, text };
  });
  const { DMY, MDY, either } = firstThat;
  if (DMY && MDY) {
    throw unreadable("import.cause.date.mixed", { dayFirst: DMY.line, monthFirst: MDY.line });
  }
  const contradiction = sent && (sent === "DMY" ? MDY : DMY);
  if (contradiction) throw unreadable("import.cause.date.order", contradiction);
  if (either && !(sent ?? DMY ?? MDY)) {
    throw new FileRefusal("ambiguous", "import.cause.date.ambiguous", either);
  }
  return sent ?? (MDY ? "MDY" : "DMY");
}
