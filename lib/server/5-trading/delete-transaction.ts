import type { DeletedTransaction } from "@/lib/contract/audit";
import { endOrder, openOrdersIn, optionIn, type Book } from "@/lib/domain/ledger/book";
import { historyOf } from "@/lib/domain/ledger/history";
import type { Posting } from "@/lib/domain/ledger/ledger";
import { Decimal } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import type { Order } from "@/lib/domain/orders/order";
import { momentText } from "@/lib/domain/time/time";
import { countTrade } from "@/lib/domain/trading/trade-limits";
import { undoTrade } from "@/lib/domain/trading/undo-trade";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { db, inTransaction } from "@/lib/server/1-runtime/database/database";
import type { Transaction } from "@/lib/server/1-runtime/generated/client";
import { recordAudit } from "@/lib/server/2-callers/audit";
import type { Caller } from "@/lib/server/2-callers/caller";
import { announceActivity } from "@/lib/server/3-games/announce-activity";
import { isOver } from "@/lib/server/3-games/game-clock";
import { settled } from "./change-portfolio";
import { commitLocked } from "./commit";
import { describePosting } from "./describe-posting";
import { lockPortfolio } from "./load-portfolio";
import { toOrder } from "./order-record";
import { pricesSince } from "./past-prices";
import { readPostings, tickersIn } from "./read-ledger";
import { storeReturnBase } from "./return-bases";
import { transactionNotFound } from "./transactions";
import { viewMarket } from "./view-market";

const MAX_NAMED = 20;

function blockedBy(trades: readonly Posting[], t: Translator): ApiError {
  const named = trades.slice(0, MAX_NAMED).map((trade) =>
    t("transaction.named", {
      trade: describePosting(trade, t),
      date: { timeMs: trade.timeMs },
      id: trade.detail.transactionId ?? trade.eventKey,
    }),
  );
  return new ApiError(409, "transaction.delete.blocked", {
    values: { count: trades.length, transactions: named.join("; ") },
  });
}

function voidOrder(book: Book, order: Order): void {
  const exits = openOrdersIn(book, order.ticker).filter(({ parentId }) => parentId === order.id);
  for (const voided of [order, ...exits])
    endOrder(book, voided, "TRANSACTION_DELETED", book.settledMs);
}

function auditDetail(row: Transaction, { currency }: Book): DeletedTransaction {
  const { id, portfolioId, type, ticker } = row;
  return {
    id,
    portfolioId,
    type,
    ticker,
    currency,
    quantity: row.quantity.toFixed(),
    amount: cashText(new Decimal(row.amount.toFixed()), currency),
    date: momentText(row.date.getTime()),
  };
}

/** The transaction goes; the ledger keeps it, together with the entries that undo it. */
export async function deleteTransaction(
  admin: Caller,
  id: string,
  reason: string | undefined,
  t: Translator,
): Promise<void> {
  const row = await db().transaction.findUnique({
    where: { id },
    include: { order: true, activity: true },
  });
  if (!row) throw transactionNotFound();
  await inTransaction(async (tx) => {
    const portfolio = await lockPortfolio(tx, row.portfolioId);
    const deleted = await tx.transaction.deleteMany({ where: { id } });
    if (!portfolio || deleted.count === 0) throw transactionNotFound();
    if (isOver(portfolio.game)) throw new ApiError(409, "game.ended");
    if (portfolio.book.life) throw new ApiError(409, "transaction.delete.income");
    const { feed } = await settled(portfolio);
    const { book } = portfolio;
    const history = historyOf([
      ...(await readPostings(tx, portfolio.id)),
      ...book.unsaved.postings,
    ]);
    const tickers = tickersIn(history);
    const actions = await feed.corporateActions(tickers, portfolio.openedMs);
    const market = await viewMarket(feed, tickers, [book.currency], []);
    voidOrder(book, toOrder(row.order));
    const shorts = history.filter(
      ({ detail, ticker }) => detail.type === "SHORT" && !optionIn(book, ticker ?? ""),
    );
    const interest = book.rules.interest && {
      priceAt: await pricesSince(feed, shorts, actions),
      closedMs: portfolio.closedMs,
    };
    const inTheWay = undoTrade(book, market, { history, actions, ...interest }, id);
    if (inTheWay.length > 0) throw blockedBy(inTheWay, t);
    countTrade(book, toOrder(row.order), row.date.getTime(), -1);
    await commitLocked(tx, [portfolio]);
    await storeReturnBase(tx, { portfolio, feed });
    if (row.activity) await announceActivity(tx, portfolio.game, row.activity.id);
    await recordAudit(tx, {
      action: "TRANSACTION_DELETED",
      actorId: admin.id,
      subjectId: row.userId,
      reason: reason ?? null,
      detail: auditDetail(row, book),
    });
  });
}
