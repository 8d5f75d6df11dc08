import type pg from "pg";
import type { LedgerCheck } from "./ledger-checks";

const ROWS_A_FETCH = 1000;

interface Difference {
  portfolio: string | null;
  owner: string | null;
  what: string;
}

/** A sentence for each difference, however many there are. The client must be in a transaction. */
export async function* findDifferences(
  client: pg.Client,
  { query }: LedgerCheck,
): AsyncGenerator<string> {
  // A cursor is otherwise planned for its first rows, and a sound ledger gives none.
  await client.query(`SET LOCAL cursor_tuple_fraction = 1; SET LOCAL work_mem = '64MB';
    DECLARE differences NO SCROLL CURSOR FOR
    SELECT portfolio, what, (SELECT coalesce(p."userId", 'the team ' || to_json(t.name)) FROM "Portfolio" p
      LEFT JOIN "Team" t ON t.id = p."teamId" WHERE p.id = portfolio) AS owner
    FROM (${query}) found ORDER BY portfolio, what`);
  for (;;) {
    const { rows } = await client.query<Difference>(`FETCH ${ROWS_A_FETCH} FROM differences`);
    for (const { portfolio, owner, what } of rows) {
      const place = portfolio === null ? "No portfolio" : `Portfolio ${portfolio}`;
      yield `${place}${owner === null ? "" : ` of ${owner}`}: ${what}.`;
    }
    if (rows.length < ROWS_A_FETCH) break;
  }
  await client.query("CLOSE differences");
}
