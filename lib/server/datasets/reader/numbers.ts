import { Decimal } from "@/lib/domain/decimal";
import type { Column } from "./columns";
import { excerpt, unreadable, type FileRefusal } from "./findings";
import type { Row } from "./table";

const BLANK = /^(|-|null|none|nan|#?n\/?a)$/i;
const NUMBER = /^[+-]?(\d{1,30}(\.\d{0,40})?|\.\d{1,40})(e[+-]?\d{1,2})?$/i;

/** Keeps every product of quantity, price and rate within the precision of `Decimal`. */
export const MAX_PRICE = new Decimal("1e12");
export const MAX_VOLUME = new Decimal("1e18");

export function badCell(
  key: "import.cause.number" | "import.cause.range" | "import.cause.split",
  { line, cells }: Row,
  column: Column,
): FileRefusal {
  return unreadable(key, {
    line,
    column: excerpt(column.name),
    text: excerpt(cells[column.index] ?? ""),
  });
}

/** Undefined where the file gives no figure. */
export function readNumber(
  row: Row,
  column: Column | undefined,
  max: Decimal,
): Decimal | undefined {
  const text = (column && row.cells[column.index]) ?? "";
  if (!column || BLANK.test(text)) return undefined;
  if (!NUMBER.test(text)) throw badCell("import.cause.number", row, column);
  const value = new Decimal(text);
  if (value.gt(max)) throw badCell("import.cause.range", row, column);
  return value;
}

/** A figure that may be zero, but never less. */
export function readAmount(
  row: Row,
  column: Column | undefined,
  max: Decimal,
): Decimal | undefined {
  const value = readNumber(row, column, max);
  if (column && value?.lt(0)) throw badCell("import.cause.range", row, column);
  return value?.abs();
}
