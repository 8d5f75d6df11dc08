import type { OrderQuery, OrderResource } from "@/lib/contract/orders";
import { putOrder } from "@/lib/domain/ledger/book";
import { finishRequests } from "@/lib/domain/trading/try-orders";
import { isForced, type Order } from "@/lib/domain/orders/order";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { mapSlice, rowsOfPage, sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import type { Caller } from "@/lib/server/2-callers/caller";
import { openFeed, openMarkets } from "@/lib/server/4-prices/market/open-feed";
import { changePortfolio, type SettledPortfolio } from "./change-portfolio";
import { toChange } from "./commit";
import { loadPortfolio } from "./load-portfolio";
import { toOrder } from "./order-record";
import { toOrderResource } from "./order-resource";
import { ownerOf, withOwnerAndTeam } from "./owner";
import { isInPlay } from "./portfolio";
import { getPortfolioToPlay, listedFor, seesInFull, visibleTo } from "./portfolio-access";

const include = { ...withOwnerAndTeam, transaction: { select: { id: true } } } as const;
type Row = Prisma.OrderGetPayload<{ include: typeof include }>;

/** Only an open order names a price, so only its game's feed is opened. */
async function describerOf(
  rows: Row[],
  caller: Caller,
  t: Translator,
): Promise<(row: Row) => OrderResource> {
  const gameIds = new Set(
    rows.flatMap((row) =>
      row.status === "OPEN" || row.endReason === "DAY_ENDED" ? row.portfolio.gameId : [],
    ),
  );
  const markets = gameIds.size > 0 ? await openMarkets(caller, [...gameIds]) : undefined;
  return (row) => {
    const owner = row.portfolio;
    const feed = markets?.get(owner.gameId)?.feed;
    return toOrderResource(toOrder(row), row.transaction?.id ?? null, { owner, caller, t }, feed);
  };
}

export async function getVisibleRow(caller: Caller, id: string): Promise<Row> {
  const row = await db().order.findFirst({ where: { id, portfolio: visibleTo(caller) }, include });
  if (!row) throw new ApiError(404, "order.not.found");
  return row;
}

export async function getOrder(caller: Caller, id: string, t: Translator): Promise<OrderResource> {
  const row = await getVisibleRow(caller, id);
  return (await describerOf([row], caller, t))(row);
}

/** Newest first. */
export async function findOrders(
  caller: Caller,
  wanted: Prisma.OrderWhereInput,
  take: number,
  t: Translator,
): Promise<OrderResource[]> {
  const where = { AND: wanted, portfolio: visibleTo(caller) };
  const rows = await db().order.findMany({ where, take, include, orderBy: { sequence: "desc" } });
  return rows.map(await describerOf(rows, caller, t));
}

export async function listOrders(
  caller: Caller,
  query: OrderQuery,
  t: Translator,
): Promise<Slice<OrderResource>> {
  // Every page of a player's asks for these.
  const portfolio =
    query.status === "OPEN" && query.portfolio && (await loadPortfolio(query.portfolio));
  if (portfolio && isInPlay(portfolio)) {
    const open = listOpenOrders(
      caller,
      { portfolio, feed: await openFeed(portfolio.game) },
      query,
      t,
    );
    if (open) return open;
  }
  const where: Prisma.OrderWhereInput = {
    portfolio: listedFor(caller, query),
    ticker: query.ticker,
    status: query.status === "ENDED" ? { not: "OPEN" } : query.status,
  };
  const { field, direction } = query.sort;
  const orderBy = [...(field === "ticker" ? [{ ticker: direction }] : []), { sequence: direction }];
  const [rows, total] = await Promise.all([
    db().order.findMany({ where, orderBy, include, ...rowsOfPage(query) }),
    db().order.count({ where }),
  ]);
  return { items: rows.map(await describerOf(rows, caller, t)), total };
}

/** As `listOrders`, but from a portfolio in memory. Null for a query that it cannot answer so. */
export function listOpenOrders(
  caller: Caller,
  { portfolio, feed }: SettledPortfolio,
  query: OrderQuery,
  t: Translator,
): Slice<OrderResource> | null {
  const { status, sort, user, game, ticker } = query;
  const isPlain = status === "OPEN" && sort.field === "date" && !user && !game && !ticker;
  if (!isPlain || !seesInFull(caller, portfolio)) return null;
  const orders = [...portfolio.book.openOrders.values()];
  const viewing = { owner: ownerOf(portfolio), caller, t };
  return mapSlice(sliceOf(sort.direction === "asc" ? orders : orders.reverse(), query), (order) =>
    toOrderResource(order, null, viewing, feed),
  );
}

/** Cancels in memory. Answers the order as it stood, if it was open. */
export function cancelInBook({ portfolio, feed }: SettledPortfolio, id: string): Order | undefined {
  const { book } = portfolio;
  const order = book.openOrders.get(id);
  if (order && isForced(order)) throw new ApiError(409, "order.forced");
  if (order) putOrder(book, { ...order, cancelMs: order.cancelMs ?? feed.nowMs });
  finishRequests(book, (ticker) => feed.completeUntilMs(ticker));
  return order;
}

/**
 * The portfolio is settled first, so a cancel cannot undo a fill that an earlier price has earned.
 * Answers the order if it stays open until a delayed feed has caught up with the cancel.
 */
export async function cancelOrder(
  caller: Caller,
  id: string,
  t: Translator,
): Promise<OrderResource | undefined> {
  const { portfolioId } = await getVisibleRow(caller, id);
  const outcome = await changePortfolio(
    () => getPortfolioToPlay(caller, { portfolioId }, "CANCEL"),
    async (current) => {
      const { portfolio, feed } = current;
      const { book } = portfolio;
      const order = cancelInBook(current, id);
      const result = order && { waiting: book.openOrders.get(id), owner: ownerOf(portfolio), feed };
      return { change: await toChange(portfolio, order?.id), result };
    },
  );
  if (!outcome) throw new ApiError(409, "order.not.open");
  const { waiting, owner, feed } = outcome;
  return waiting && toOrderResource(waiting, null, { owner, caller, t }, feed);
}
