import { Decimal } from "@/lib/domain/money/decimal";
import { excerpt, unreadable, type FileRefusal } from "@/lib/server/1-runtime/tables/findings";
import { cellOf, type Row } from "@/lib/server/1-runtime/tables/table";
import type { Column } from "./column";
import { isBlank, numberTextOf, type DecimalMark } from "./number-spellings";

/** Keeps every product of quantity, price and rate within the precision of `Decimal`. */
export const MAX_PRICE = new Decimal("1e12");
export const MAX_VOLUME = new Decimal("1e18");

export function badCell(
  key: "import.cause.number" | "import.cause.range" | "import.cause.split" | "import.cause.ticker",
  row: Row,
  column: Column,
): FileRefusal {
  return unreadable(key, {
    line: row.line,
    column: excerpt(column.name) || String(column.index + 1),
    text: excerpt(cellOf(row, column)),
  });
}

/** Undefined where the file gives no figure. */
export function readNumber(
  row: Row,
  column: Column | undefined,
  mark: DecimalMark,
  max: Decimal,
): Decimal | undefined {
  if (!column) return undefined;
  const cell = cellOf(row, column);
  const text = numberTextOf(cell, row.isNumeric?.[column.index] ? "POINT" : mark);
  if (text === undefined) {
    if (isBlank(cell)) return undefined;
    throw badCell("import.cause.number", row, column);
  }
  const value = new Decimal(text);
  if (value.gt(max)) throw badCell("import.cause.range", row, column);
  return value;
}

/** A figure that may be zero, but never less. */
export function readAmount(
  row: Row,
  column: Column | undefined,
  mark: DecimalMark,
  max: Decimal,
): Decimal | undefined {
  const value = readNumber(row, column, mark, max);
  if (column && value?.lt(0)) throw badCell("import.cause.range", row, column);
  return value?.abs();
}
