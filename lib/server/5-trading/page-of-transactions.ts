import { hash } from "node:crypto";
import type { TransactionQuery } from "@/lib/contract/transactions";
import { SECOND_MS } from "@/lib/domain/time/time";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db, run } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Owner } from "./owner";
import { listedFor } from "./portfolio-access";
import type { TransactionRecord } from "./transaction-record";

type Row = Omit<TransactionRecord, "date" | "createdAt"> & {
  portfolioId: string;
  date: number;
  createdAt: number;
};

/** Its SQL, with `?` for the value. Without a value it is left out. */
type Condition = [sql: string, value: unknown];

const SORT_COLUMNS: Record<TransactionQuery["sort"]["field"], string[]> = {
  lastUpdate: ["sequence"],
  date: ["date", "sequence"],
  ticker: ["ticker", "sequence"],
  quantity: ["quantity", "sequence"],
  price: ["price", "sequence"],
  amount: ["amount", "sequence"],
};

const COLUMNS = `id, "portfolioId", "orderId", type, ticker, "quoteId", "priceCurrency", "fillRule",
  basis, note, trim_scale(quantity)::text AS quantity, trim_scale(price)::text AS price,
  trim_scale("fxRate")::text AS "fxRate", fee::text, amount::text,
  date_part('epoch', date) AS date, date_part('epoch', "createdAt") AS "createdAt"`;

async function reachOf(caller: Caller, query: TransactionQuery): Promise<Condition> {
  const where = listedFor(caller, query);
  const { userId, ...narrower } = where;
  if (Object.values(narrower).every((value) => value === undefined))
    return [`"userId" = ?`, userId];
  const ids = (await db().portfolio.findMany({ where, select: { id: true } })).map(({ id }) => id);
  // Only an equality lets the index give the order.
  return ids.length === 1 ? [`"portfolioId" = ?`, ids[0]] : [`"portfolioId" = ANY(?::text[])`, ids];
}

/** The rows and their number in one statement, which is the most that this busy list can afford. */
export async function pageOfTransactions(
  caller: Caller,
  query: TransactionQuery,
): Promise<Slice<TransactionRecord & { owner: Owner }>> {
  const conditions = (
    [
      await reachOf(caller, query),
      ["ticker = ?", query.ticker],
      [`"quoteId" = ?`, query.quote],
      ["type::text = ?", query.type],
    ] satisfies Condition[]
  ).filter(([, value]) => value !== undefined);
  const where = conditions.map(([sql], place) => sql.replace("?", () => `$${String(place + 3)}`));
  const from = `FROM "Transaction" page WHERE ${["true", ...where].join(" AND ")}`;
  const direction = query.sort.direction === "asc" ? "ASC" : "DESC";
  const order = SORT_COLUMNS[query.sort.field]
    .map((column) => `page.${column} ${direction}`)
    .join();
  // `to_json` of a row costs half as much as `json_build_object`, which looks up each value's type.
  const text = `
    WITH page AS (SELECT * ${from} ORDER BY ${order} LIMIT $1::float8 OFFSET $2::float8)
    SELECT (SELECT count(*)::float8 ${from}) AS total,
      to_json(ARRAY(SELECT t FROM (SELECT ${COLUMNS} FROM page ORDER BY ${order}) t)) AS rows,
      to_json(ARRAY(SELECT p FROM (SELECT id, "userId", "gameId", currency FROM "Portfolio"
        WHERE id = ANY(ARRAY(SELECT DISTINCT "portfolioId" FROM page))) p)) AS owners`;
  const { take, skip } = rowsOfPage(query);
  const [found] = await run<{ total: number; rows: Row[]; owners: Owner[] }>(
    { name: `transactions-${hash("sha1", from + order)}`, text },
    [take, skip, ...conditions.map(([, value]) => value)],
  );
  const owners = new Map(found?.owners.map((owner) => [owner.id, owner]));
  const dateOf = (seconds: number): Date => new Date(Math.round(seconds * SECOND_MS));
  const items = (found?.rows ?? []).map((row) => {
    const owner = owners.get(row.portfolioId);
    if (!owner) throw new Error("A transaction was read without its portfolio");
    return Object.assign(row, { date: dateOf(row.date), createdAt: dateOf(row.createdAt), owner });
  });
  return { items, total: found?.total ?? 0 };
}
