import { MAX_ROSTER_COLUMNS } from "@/lib/contract/rosters";
import { widthOf, type Row } from "@/lib/server/1-runtime/tables/table";
import { plainWordsOfName } from "./names";

export function most<Item>(items: Item[], holds: (item: Item) => boolean): boolean {
  return items.filter(holds).length * 2 > items.length;
}

/** The numbers of the columns that are read, from 0. */
export function columnsOf(rows: Row[]): number[] {
  return [...Array(Math.min(MAX_ROSTER_COLUMNS, Math.max(0, ...rows.map(widthOf)))).keys()];
}

export function filledCells(rows: Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? "").filter(Boolean);
}

/** No character is cut in half, which PostgreSQL could not store. */
export function cutTo(cell: string, maxLength: number): string {
  return cell.slice(0, maxLength).replace(/\p{Surrogate}$/u, "");
}

/** 1 if all differ, and near 0 for a class or a sex, which is the same in many rows. */
export function varietyOf(cells: string[]): number {
  return new Set(cells).size / cells.length;
}

/** As a parent's name does with the pupil's, or a whole name with its parts. */
export function sharesWords(rows: Row[], one: number, other: number): boolean {
  const filled = rows.filter(({ cells }) => cells[one] && cells[other]);
  return most(filled, ({ cells }) => {
    const words = plainWordsOfName(cells[one] ?? "");
    return plainWordsOfName(cells[other] ?? "").some((word) => words.includes(word));
  });
}
