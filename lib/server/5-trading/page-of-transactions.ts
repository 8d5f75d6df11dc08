import { hash } from "node:crypto";
import type { TransactionQuery } from "@/lib/contract/transactions";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db, run } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Owner } from "./owner";
import { listedFor } from "./portfolio-access";
import type { TransactionRecord } from "./transaction-record";

type Row = Omit<TransactionRecord, "date" | "createdAt"> & {
  date: string;
  createdAt: string;
  owner: Owner;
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

const ROW_JSON = `json_build_object(
  'id', t.id, 'orderId', t."orderId", 'type', t.type, 'ticker', t.ticker, 'quoteId', t."quoteId",
  'quantity', trim_scale(t.quantity)::text, 'price', trim_scale(t.price)::text,
  'fxRate', trim_scale(t."fxRate")::text, 'fee', t.fee::text, 'amount', t.amount::text,
  'priceCurrency', t."priceCurrency", 'fillRule', t."fillRule", 'basis', t.basis, 'note', t.note,
  'date', t.date, 'createdAt', t."createdAt",
  'owner', (SELECT json_build_object('id', id, 'userId', "userId", 'gameId', "gameId", 'currency', currency)
            FROM "Portfolio" WHERE id = t."portfolioId"))`;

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
  const from = `FROM "Transaction" WHERE ${["true", ...where].join(" AND ")}`;
  const direction = query.sort.direction === "asc" ? "ASC" : "DESC";
  const order = SORT_COLUMNS[query.sort.field].map((column) => `${column} ${direction}`).join();
  const text = `
    SELECT (SELECT count(*)::float8 ${from}) AS total,
      (SELECT json_agg(${ROW_JSON} ORDER BY ${order})
       FROM (SELECT * ${from} ORDER BY ${order} LIMIT $1::float8 OFFSET $2::float8) t) AS rows`;
  const { take, skip } = rowsOfPage(query);
  const [found] = await run<{ total: number; rows: Row[] | null }>(
    { name: `transactions-${hash("sha1", from + order)}`, text },
    [take, skip, ...conditions.map(([, value]) => value)],
  );
  const items = (found?.rows ?? []).map((row) => ({
    ...row,
    date: new Date(row.date),
    createdAt: new Date(row.createdAt),
  }));
  return { items, total: found?.total ?? 0 };
}
