import { withoutFormulaGuard } from "@/lib/contract/formula-guard";
import { unreadableBody } from "@/lib/server/1-runtime/answers/api-error";
import { excerpt } from "@/lib/server/1-runtime/tables/findings";
import { plainText } from "@/lib/server/1-runtime/tables/plain-words";
import { cellOf, type Row } from "@/lib/server/1-runtime/tables/table";
import { fieldsOf, itemOf, type Schema } from "../schema-parts";
import { readHeadedTable } from "./csv-table";
import { nestFields } from "./nest-fields";
import { typedBySchema } from "./typed-by-schema";

/** Where a column's cells go: into one field, into a list of values, or into a list's items. */
type Target =
  | { kind: "single" | "values" | "unknown"; name: string }
  | { kind: "items"; name: string; list: string };

type Column = Target & { index: number };

/** So that "Full name" and "full_name" are `fullName`. */
function keyOf(heading: string): string {
  return plainText(heading).replace(/[\s"_.-]/g, "");
}

/** By the key of each heading that names one. Of two with the same key, the later counts. */
function targetsOf(schema: Schema): Map<string, Target> {
  const ofItems: [string, Target][] = [];
  const own: [string, Target][] = [];
  for (const [name, field] of fieldsOf(schema)) {
    const item = itemOf(field);
    const itemFields = [...fieldsOf(item).keys()];
    for (const inner of itemFields) {
      const target: Target = { kind: "items", name: inner, list: name };
      ofItems.push([inner, target], [`${name}.${inner}`, target]);
    }
    if (!item) own.push([name, { kind: "single", name }]);
    else if (itemFields.length === 0) {
      ofItems.push([name.replace(/s$/, ""), { kind: "values", name }]);
      own.push([name, { kind: "values", name }]);
    }
  }
  return new Map([...ofItems, ...own].map(([heading, target]) => [keyOf(heading), target]));
}

function checkColumns(columns: Column[]): void {
  const seen = new Set<string>();
  for (const column of columns) {
    const path = column.kind === "items" ? `${column.list}.${column.name}` : column.name;
    if (seen.has(path)) throw unreadableBody("body.cause.csv.twice", { name: column.name });
    seen.add(path);
  }
}

function checkRows(rows: Row[], header: string[], takesList: boolean): void {
  if (rows.length === 0) throw unreadableBody("body.cause.csv.no.rows");
  if (rows.length > 1 && !takesList) throw unreadableBody("body.cause.csv.one.row");
  const stray = rows.find(({ cells }) => cells.some((cell, at) => cell !== "" && !header[at]));
  if (stray) throw unreadableBody("body.cause.csv.stray.cell", { line: stray.line });
}

function textAt(row: Row, column: Column): string {
  return withoutFormulaGuard(cellOf(row, column));
}

/** Beside a list, a field that takes one value may stand in one row or in each. */
function fieldsIn(column: Column, rows: Row[]): [name: string, text: string][] {
  const texts = rows.map((row) => textAt(row, column)).filter(Boolean);
  const [first = ""] = texts;
  if (column.kind === "values") return texts.map((text) => [column.name, text]);
  const other = rows.find((row) => ![first, ""].includes(textAt(row, column)));
  if (other && column.kind === "single") {
    throw unreadableBody("body.cause.csv.differs", { name: column.name, line: other.line });
  }
  return [[column.name, first]];
}

function itemFieldsIn(columns: Column[], rows: Row[]): [name: string, text: string][] {
  const ofItems = columns.filter((column) => column.kind === "items");
  return rows
    .filter((row) => ofItems.some((column) => cellOf(row, column) !== ""))
    .flatMap((row, place) =>
      ofItems.map((column): [string, string] => [
        `${column.list}.${place}.${column.name}`,
        textAt(row, column),
      ]),
    );
}

/** A header of field names, and below it one row, or a row for each item of the body's list. */
export async function readCsvBody(
  bytes: Buffer,
  schema: Schema,
  charset?: string,
): Promise<unknown> {
  const targets = targetsOf(schema);
  const table = await readHeadedTable(bytes, charset, (heading) => targets.has(keyOf(heading)));
  if (!table) {
    const names = new Set([...targets.values()].map(({ name }) => name));
    throw unreadableBody("body.cause.csv.header", { names: [...names].join(", ") });
  }
  const { header, separator } = table;
  // Files that were joined end to end repeat their header.
  const isHeader = ({ cells }: Row): boolean => header.every((text, at) => cells[at] === text);
  const rows = table.rows.length > 1 ? table.rows.filter((row) => !isHeader(row)) : table.rows;
  const columns = header.flatMap((heading, index): Column[] => {
    const target = targets.get(keyOf(heading)) ?? { kind: "unknown", name: excerpt(heading) };
    return heading === "" ? [] : [{ ...target, index }];
  });
  checkColumns(columns);
  const takesList = columns.some(({ kind }) => kind === "values" || kind === "items");
  checkRows(rows, header, takesList);
  const fields = columns.flatMap((column) =>
    column.kind === "items" ? [] : fieldsIn(column, rows),
  );
  const spelling = { blankIsNone: true, decimalComma: separator === ";" };
  return typedBySchema(nestFields([...fields, ...itemFieldsIn(columns, rows)]), schema, spelling);
}
