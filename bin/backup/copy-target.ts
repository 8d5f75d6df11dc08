import pg from "pg";
import type { Table } from "../postgres/catalogue";

/** A table and its columns, as COPY names them. */
export function copyTarget({ name, columns }: Table): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(", ")})`;
}
