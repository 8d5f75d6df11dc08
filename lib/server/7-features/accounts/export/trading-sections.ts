import { db } from "@/lib/server/1-runtime/database/database";
import { columns, type Section } from "./section";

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
  orders: ({ userId }, page) =>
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
      ...page({ portfolio: { userId } }, "sequence"),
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
