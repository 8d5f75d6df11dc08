import { db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { columns, type Section } from "./section";

/** All in their own portfolios, and those that they placed in a team's. No index leads from a user to an order. */
async function ordersOf(userId: string): Promise<Prisma.OrderWhereInput> {
  const inTheirGames = { teamId: { not: null }, game: { memberships: { some: { userId } } } };
  const portfolios = await db().portfolio.findMany({
    where: { OR: [{ userId }, inTheirGames] },
    select: { id: true },
  });
  return {
    portfolioId: { in: portfolios.map(({ id }) => id) },
    OR: [{ userId }, { portfolio: { userId } }],
  };
}

export const TRADING_SECTIONS: Record<string, Section> = {
  portfolios: ({ userId }, page) =>
    db().portfolio.findMany({
      select: {
        ...columns(
          "id",
          "gameId",
          "resetCount",
          "currency",
          "startingCash",
          "cash",
          "realizedProfit",
          "adjustedCash",
          "accruals",
          "life",
          "openedAt",
          "settledAt",
          "closedAt",
        ),
        game: { select: columns("id", "name", "feed") },
        positions: { select: columns("ticker", "quantity", "cost"), orderBy: { ticker: "asc" } },
      },
      ...page({ userId }, "gameId", "resetCount"),
    }),
  orders: async ({ userId }, page) =>
    db().order.findMany({
      select: columns(
        "sequence",
        "id",
        "portfolioId",
        "type",
        "kind",
        "origin",
        "parentId",
        "ticker",
        "quantity",
        "amount",
        "limitPrice",
        "stopPrice",
        "trailPercent",
        "takeProfit",
        "stopLoss",
        "timeInForce",
        "triggered",
        "reservedCash",
        "status",
        "endReason",
        "note",
        "placedAt",
        "amendedAt",
        "amendments",
        "expiresAt",
        "cancelAt",
        "endedAt",
      ),
      ...page(await ordersOf(userId), "sequence"),
    }),
  transactions: ({ userId }, page) =>
    db().transaction.findMany({
      select: columns(
        "sequence",
        "id",
        "portfolioId",
        "orderId",
        "type",
        "ticker",
        "quantity",
        "price",
        "priceCurrency",
        "fxRate",
        "fee",
        "amount",
        "quoteId",
        "fillRule",
        "basis",
        "note",
        "date",
        "createdAt",
      ),
      ...page({ userId }, "sequence"),
    }),
  ledger: ({ userId }, page) =>
    db().posting.findMany({
      select: {
        ...columns(
          "sequence",
          "id",
          "portfolioId",
          "kind",
          "revision",
          "ticker",
          "detail",
          "cashAfter",
          "date",
          "createdAt",
        ),
        entries: { select: columns("account", "amount", "quantity"), orderBy: { account: "asc" } },
      },
      ...page({ portfolio: { userId } }, "sequence"),
    }),
  idempotencyKeys: ({ userId }, page) =>
    db().idempotencyKey.findMany({
      select: columns("key", "createdAt"),
      ...page({ userId }, "createdAt", "key"),
    }),
};
