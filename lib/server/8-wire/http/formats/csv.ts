import { stringify } from "csv-stringify/sync";
import * as z from "zod";
import { decimalText } from "@/lib/contract/fields";
import { NEEDS_QUOTES, withFormulaGuard } from "@/lib/contract/formula-guard";
import { violationAt } from "@/lib/contract/violations";
import { invalid } from "@/lib/server/1-runtime/answers/api-error";
import { alternativesOf, fieldsOf, itemOf } from "./schema-parts";

interface Column {
  path: string[];
  numeric: boolean;
}

/** How an answer becomes rows. It comes from the schema, so that every page has the same columns. */
export interface CsvLayout {
  /** The field that holds the rows; null if the answer is itself the one row. */
  table: string | null;
  columns: Column[];
  /** With decimal commas, as Excel wants it where those are the custom. */
  semicolons: boolean;
}

function columnsOf(schema: z.core.$ZodType | undefined, above: string[] = []): Column[] {
  return [...fieldsOf(schema)].flatMap(([name, field]) => {
    const path = [...above, name];
    if (name === "links") return [];
    if (fieldsOf(field).size > 0) return columnsOf(field, path);
    const numeric = alternativesOf(field).every(
      (option) => option === decimalText || option instanceof z.ZodNumber,
    );
    return [{ path, numeric }];
  });
}

/** The fields of an answer that can be taken for its rows. */
export function tablesOf(response: z.ZodType): string[] {
  return [...fieldsOf(response)]
    .filter(([name, field]) => name !== "links" && fieldsOf(itemOf(field)).size > 0)
    .map(([name]) => name);
}

export function csvLayoutOf(
  response: z.ZodType,
  search: URLSearchParams,
  fields: readonly string[] | null,
): CsvLayout {
  const own = fieldsOf(response);
  const tables = tablesOf(response);
  const table = search.get("table") ?? (tables.includes("content") ? "content" : null);
  if (table !== null && !tables.includes(table)) {
    throw invalid(
      tables.length > 0
        ? violationAt("table", "oneOf", { options: tables.join(", ") })
        : violationAt("table", "unknown"),
    );
  }
  const delimiter = search.get("delimiter") ?? "comma";
  if (delimiter !== "comma" && delimiter !== "semicolon") {
    throw invalid(violationAt("delimiter", "oneOf", { options: "comma, semicolon" }));
  }
  const all = columnsOf(table === null ? response : itemOf(own.get(table)));
  const columns = fields
    ? [...new Set(fields)].flatMap((field) => all.filter(({ path }) => path[0] === field))
    : all;
  return { table, columns, semicolons: delimiter === "semicolon" };
}

/** For rows that are no part of an answer. */
export function rowLayoutOf(row: z.ZodType, semicolons: boolean): CsvLayout {
  return { table: null, columns: columnsOf(row), semicolons };
}

function valueAt(value: unknown, path: readonly string[]): unknown {
  return path.reduce(
    (inner, name) => (inner as Record<string, unknown> | null | undefined)?.[name],
    value,
  );
}

function cellOf(row: object, { path, numeric }: Column, semicolons: boolean): string {
  const value = valueAt(row, path);
  if (value === null || value === undefined) return "";
  const text = typeof value === "string" ? value : JSON.stringify(value);
  if (numeric) return semicolons ? text.replace(".", ",") : text;
  return withFormulaGuard(text);
}

function linesOf(cells: string[][], { semicolons }: CsvLayout): string {
  return stringify(cells, {
    delimiter: semicolons ? ";" : ",",
    record_delimiter: "\r\n",
    quoted_match: NEEDS_QUOTES,
  });
}

export function rowsIn(resource: object, { table }: CsvLayout): object[] {
  return table === null ? [resource] : ((valueAt(resource, [table]) ?? []) as object[]);
}

export function csvHeader(layout: CsvLayout): string {
  return linesOf([layout.columns.map(({ path }) => path.join("."))], layout);
}

export function csvRows(rows: readonly object[], layout: CsvLayout): string {
  const { columns, semicolons } = layout;
  return linesOf(
    rows.map((row) => columns.map((column) => cellOf(row, column, semicolons))),
    layout,
  );
}
