import type pg from "pg";

/** Keeps an id's leading time, so that indexes fill as they would in use. */
const newId = (column: string): string =>
  `left(${column}, 8) || left(md5(${column} || c."userId"), 16)`;

const PORTFOLIO_ID = newId("c.model");
const OF_COPIES = `JOIN copies c ON c.model = t."portfolioId"`;
/** Everybody's first trade comes before anybody's second, so one user's rows lie far apart. */
const IN_TURNS = `row_number() OVER (PARTITION BY c."userId" ORDER BY t.sequence), c."userId"`;
const TRADE_ID = `t.detail->>'transactionId'`;

interface TableCopy {
  table: string;
  from?: string;
  changed: Record<string, string>;
}

const TABLES: TableCopy[] = [
  {
    table: "Portfolio",
    from: `JOIN copies c ON c.model = t.id`,
    changed: { id: PORTFOLIO_ID },
  },
  {
    table: "Membership",
    from: `JOIN "Portfolio" p ON p."userId" = t."userId" AND p."gameId" = t."gameId" JOIN copies c ON c.model = p.id`,
    changed: {},
  },
  { table: "Position", changed: {} },
  { table: "Order", changed: { id: newId("t.id") } },
  { table: "Transaction", changed: { id: newId("t.id"), orderId: newId(`t."orderId"`) } },
  {
    table: "Activity",
    changed: { id: newId("t.id"), transactionId: newId(`t."transactionId"`) },
  },
  {
    table: "Posting",
    changed: {
      id: newId("t.id"),
      eventKey: `coalesce(replace(t."eventKey", ${TRADE_ID}, ${newId(`(${TRADE_ID})`)}), t."eventKey")`,
      detail: `t.detail || jsonb_strip_nulls(jsonb_build_object('transactionId', ${newId(`(${TRADE_ID})`)}))`,
    },
  },
  {
    table: "LedgerEntry",
    from: `JOIN "Posting" p ON p.id = t."postingId" JOIN copies c ON c.model = p."portfolioId"`,
    changed: { postingId: newId(`t."postingId"`) },
  },
];

async function copyTable(sql: pg.Client, { table, from, changed }: TableCopy): Promise<void> {
  const { fields } = await sql.query(`SELECT * FROM "${table}" LIMIT 0`);
  const all = fields.map(({ name }) => name);
  const columns = all.filter((name) => name !== "sequence");
  const values: Record<string, string> = {
    portfolioId: PORTFOLIO_ID,
    userId: `c."userId"`,
    ...changed,
  };
  await sql.query(`
    INSERT INTO "${table}" (${columns.map((name) => `"${name}"`).join()})
    SELECT ${columns.map((name) => values[name] ?? `t."${name}"`).join()}
    FROM "${table}" t ${from ?? OF_COPIES}
    ORDER BY ${all.includes("sequence") ? IN_TURNS : "1"}`);
}

/**
 * Gives each user a copy of one of the model portfolios, with its whole history. The models were
 * played through the API, so every row is as the product writes it.
 */
export async function copyPortfolios(
  sql: pg.Client,
  modelIds: readonly string[],
  userIds: readonly string[],
): Promise<void> {
  await sql.query("BEGIN");
  // The models have passed the triggers and foreign keys already, and their feed rows are copied too.
  await sql.query("SET LOCAL session_replication_role = replica; SET LOCAL work_mem = '256MB'");
  await sql.query(`CREATE TEMP TABLE copies (model text, "userId" text) ON COMMIT DROP`);
  await sql.query("INSERT INTO copies SELECT * FROM unnest($1::text[], $2::text[])", [
    userIds.map((_, place) => modelIds[place % modelIds.length]),
    userIds,
  ]);
  await sql.query("ANALYZE copies");
  for (const table of TABLES) await copyTable(sql, table);
  await sql.query("COMMIT");
}
