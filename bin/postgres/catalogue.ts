import type pg from "pg";
import { MIGRATIONS_TABLE } from "./migrations";

export interface Table {
  name: string;
  columns: string[];
}

/** A condition on `c`, a row of pg_class. What an extension has put there is not the install's. */
const IS_OURS = `c.relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
  AND NOT EXISTS (
    SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e')`;

/** Every table that holds data, with the columns that can be written. */
export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT c.relname AS name, array_agg(a.attname::text ORDER BY a.attnum) AS columns
     FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid
     WHERE ${IS_OURS} AND c.relkind = 'r' AND c.relname <> $1
       AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''
     GROUP BY 1 ORDER BY 1`,
    [MIGRATIONS_TABLE],
  );
  return rows;
}

/** `lastValue` is null for one that was never used. */
export async function listSequences(
  client: pg.Client,
): Promise<{ name: string; lastValue: string | null }[]> {
  const { rows } = await client.query<{ name: string; lastValue: string | null }>(
    `SELECT c.relname AS name, pg_sequence_last_value(c.oid)::text AS "lastValue"
     FROM pg_class c WHERE ${IS_OURS} AND c.relkind = 'S' ORDER BY 1`,
  );
  return rows;
}

/**
 * For each foreign key and each index that backs no constraint, the statements that drop it and
 * make it again. The keys come first, as they may rest on an index.
 */
export async function listKeysAndIndexes(
  client: pg.Client,
): Promise<{ drop: string; make: string }[]> {
  const { rows } = await client.query<{ drop: string; make: string }>(
    `SELECT 1 AS turn, format('ALTER TABLE %I DROP CONSTRAINT %I', c.relname, conname) AS drop,
       format('ALTER TABLE %I ADD CONSTRAINT %I %s', c.relname, conname, pg_get_constraintdef(k.oid)) AS make
     FROM pg_constraint k JOIN pg_class c ON c.oid = k.conrelid WHERE ${IS_OURS} AND contype = 'f'
     UNION ALL
     SELECT 2, format('DROP INDEX %s', indexrelid::regclass), pg_get_indexdef(indexrelid)
     FROM pg_index JOIN pg_class c ON c.oid = indrelid WHERE ${IS_OURS}
       AND NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = indexrelid AND contype <> 'f')
     ORDER BY 1, 2`,
  );
  return rows;
}
