import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { migrate } from "@/bin/setup/migrate";
import { emptyDatabase } from "@/test/scratch-database";
import { sql } from "@/test/sql";

const OURS = "FROM pg_proc WHERE pronamespace = 'public'::regnamespace";

async function definitionsIn(url) {
  const rows = await sql(
    `SELECT pg_get_functiondef(oid) AS definition ${OURS}
     UNION ALL SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE NOT tgisinternal ORDER BY 1`,
    [],
    url,
  );
  return rows.map(({ definition }) => definition);
}

test("functions.sql makes the very functions and triggers that the migrations make", async () => {
  const url = await emptyDatabase();
  await migrate(url, null);
  const migrated = await definitionsIn(url);
  expect(migrated.join()).toContain("FUNCTION public.commit_portfolio_change");

  const [{ names }] = await sql(
    `SELECT string_agg(oid::regprocedure::text, ', ') AS names ${OURS}`,
    [],
    url,
  );
  await sql(`DROP FUNCTION ${names} CASCADE`, [], url);
  expect(await definitionsIn(url)).toEqual([]);

  await sql(readFileSync(new URL("functions.sql", import.meta.url), "utf8"), [], url);
  expect(await definitionsIn(url)).toEqual(migrated);
});
