import { hash } from "node:crypto";
import { EVERY_USER, type TransactionQuery } from "@/lib/contract/transactions";
import { violationAt } from "@/lib/contract/violations";
import { SECOND_MS } from "@/lib/domain/time/time";
import { invalid } from "@/lib/server/1-runtime/answers/api-error";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { batchLoader } from "@/lib/server/1-runtime/database/batch-loader";
import { db, run } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { isAdmin, namesCaller, type Caller } from "@/lib/server/2-callers/caller";
import { getVisibleGame } from "@/lib/server/3-games/game-access";
import { getSectionFilter } from "@/lib/server/3-games/section-filter";
import type { Owner } from "./owner";
import { listedFor } from "./portfolio-access";
import type { OriginOfUnnamed, TransactionRecord } from "./transaction-record";

type Row = Omit<TransactionRecord, "date" | "createdAt"> &
  OriginOfUnnamed & {
    portfolioId: string;
    date: number;
    createdAt: number;
  };

type Listed = Slice<TransactionRecord & OriginOfUnnamed & { owner: Owner }>;

/** Its SQL, with `?` for the value as text. Without a value it is left out. */
type Condition = [sql: string, value: unknown];

/** A page that reaches further, such as part of a download, would hold up the others of its batch. */
const MAX_BATCHED_ROWS = 500;

const SORT_COLUMNS: Record<TransactionQuery["sort"]["field"], string[]> = {
  lastUpdate: ["sequence"],
  date: ["date", "sequence"],
  ticker: ["ticker", "sequence"],
  quantity: ["quantity", "sequence"],
  price: ["price", "sequence"],
  amount: ["amount", "sequence"],
};

/** Games share no exchange rates, so sums are compared within their currency. */
const CURRENCY_OF: Partial<typeof SORT_COLUMNS> = {
  price: [`page."priceCurrency"`],
  amount: [`(SELECT currency::text FROM "Portfolio" WHERE id = page."portfolioId")`],
};

const COLUMNS = `id, "portfolioId", "userId", "orderId", type, ticker, "quoteId", "priceCurrency", "fillRule",
  basis, note, trim_scale(quantity)::text AS quantity, trim_scale(price)::text AS price,
  trim_scale("fxRate")::text AS "fxRate", fee::text, amount::text,
  CASE WHEN "userId" IS NULL THEN (SELECT origin FROM "Order" WHERE id = page."orderId") END AS origin,
  date_part('epoch', date) AS date, date_part('epoch', "createdAt") AS "createdAt"`;

/** The portfolios of a section's players, and of the teams that they are in. */
async function inSection(
  caller: Caller,
  { game, section }: TransactionQuery,
): Promise<Prisma.PortfolioWhereInput> {
  if (section === undefined) return {};
  if (game === undefined) throw invalid(violationAt("game", "required"));
  const filter = await getSectionFilter(caller, await getVisibleGame(caller, game), section);
  const userId = { in: [...(filter?.userIds ?? [])] };
  return { OR: [{ userId }, { team: { members: { some: { userId } } } }] };
}

async function reachOf(caller: Caller, query: TransactionQuery): Promise<Condition> {
  const { user, portfolio, game, section } = query;
  if (portfolio === undefined && game === undefined && section === undefined) {
    if (user === undefined || namesCaller(caller, user)) return [`"userId" = ?`, caller.id];
    if (user === EVERY_USER && isAdmin(caller)) return [`"userId" = ?`, undefined];
  }
  const where = { AND: [listedFor(caller, query), await inSection(caller, query)] };
  const ids = (await db().portfolio.findMany({ where, select: { id: true } })).map(({ id }) => id);
  // Only an equality lets the index give the order.
  return ids.length === 1
    ? [`"portfolioId" = ?`, ids[0]]
    : [`"portfolioId" = ANY(ARRAY(SELECT jsonb_array_elements_text(?::jsonb)))`, ids];
}

function toListed({
  total,
  rows,
  owners,
}: {
  total: number;
  rows: Row[];
  owners: Owner[];
}): Listed {
  const ownersById = new Map(owners.map((owner) => [owner.id, owner]));
  const dateOf = (seconds: number): Date => new Date(Math.round(seconds * SECOND_MS));
  const items = rows.map((row) => {
    const owner = ownersById.get(row.portfolioId);
    if (!owner) throw new Error("A transaction was read without its portfolio");
    return Object.assign(row, { date: dateOf(row.date), createdAt: dateOf(row.createdAt), owner });
  });
  return { items, total };
}

/** A key is the JSON of a page's size, its offset, and the values of the conditions. */
type LoadPage = (key: string) => Promise<Listed | undefined>;

function pageLoader(from: string, order: string): Record<"alone" | "batched", LoadPage> {
  const text = `
    SELECT key, found.* FROM unnest((SELECT $1::text[])) key, LATERAL (SELECT key::jsonb AS v OFFSET 0) asked, LATERAL (
      WITH page AS (SELECT * ${from} ORDER BY ${order} LIMIT (v->>0)::float8 OFFSET (v->>1)::float8)
      SELECT (SELECT count(*)::float8 ${from}) AS total,
        to_json(ARRAY(SELECT t FROM (SELECT ${COLUMNS} FROM page ORDER BY ${order}) t)) AS rows,
        to_json(ARRAY(SELECT p FROM (SELECT id, "userId", "gameId", currency FROM "Portfolio"
          WHERE id = ANY(ARRAY(SELECT DISTINCT "portfolioId" FROM page))) p)) AS owners) found`;
  const statement = { name: `transactions-${hash("sha1", text)}`, text };
  async function findAll(keys: string[]): Promise<Map<string, Listed>> {
    const pages = await run<{ key: string } & Parameters<typeof toListed>[0]>(statement, [keys]);
    return new Map(pages.map((page) => [page.key, toListed(page)]));
  }
  return {
    alone: async (key) => (await findAll([key])).get(key),
    batched: batchLoader((keys) => findAll([...new Set(keys)])),
  };
}

/** One for each choice of filters and sort, of which there are a few hundred. */
const loaders = new Map<string, ReturnType<typeof pageLoader>>();

/** A page's rows and their number, in one statement with the like pages that others are asking for. */
export async function pageOfTransactions(caller: Caller, query: TransactionQuery): Promise<Listed> {
  const conditions = (
    [
      await reachOf(caller, query),
      ["ticker = ?", query.ticker],
      ["regexp_replace(ticker, '-[0-9]{6}-[CP][0-9.-]+$', '') = ?", query.underlying],
      [`"quoteId" = ?`, query.quote],
      ["type::text = ?", query.type],
    ] satisfies Condition[]
  ).filter(([, value]) => value !== undefined);
  const where = conditions.map(([sql], place) => sql.replace("?", `(v->>${String(place + 2)})`));
  const from = `FROM "Transaction" page WHERE ${["true", ...where].join(" AND ")}`;
  const direction = query.sort.direction === "asc" ? "ASC" : "DESC";
  const order = [
    ...(CURRENCY_OF[query.sort.field] ?? []),
    ...SORT_COLUMNS[query.sort.field].map((column) => `page.${column} ${direction}`),
  ].join();
  const loader = loaders.get(from + order) ?? pageLoader(from, order);
  loaders.set(from + order, loader);
  const { take, skip } = rowsOfPage(query);
  const key = JSON.stringify([take, skip, ...conditions.map(([, value]) => value)]);
  const load = skip + take <= MAX_BATCHED_ROWS ? loader.batched : loader.alone;
  return (await load(key)) ?? { items: [], total: 0 };
}
