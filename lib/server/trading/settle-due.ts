import { watchesPrices } from "@/lib/domain/book";
import { MINUTE_MS } from "@/lib/domain/time";
import { db } from "../runtime/database";
import { logFailure } from "../runtime/log-failure";
import { settled } from "./change-portfolio";
import { hasUnsavedChanges, toChange, tryCommit } from "./commit";
import { loadPortfolio } from "./load-portfolio";

/** Prices that changed nothing can be gone through again, so progress alone is seldom written. */
const CHECKPOINT_MS = MINUTE_MS / 2;

async function settleOne(id: string): Promise<void> {
  const portfolio = await loadPortfolio(id);
  if (!portfolio) return;
  const { book } = portfolio;
  const storedMs = book.settledMs;
  await settled(portfolio);
  const idle =
    watchesPrices(book) &&
    !hasUnsavedChanges(portfolio) &&
    book.settledMs - storedMs < CHECKPOINT_MS;
  // Losing the race is fine: whoever won it has settled the portfolio too.
  if (!idle) await tryCommit(await toChange(portfolio), portfolio.game);
}

/** Fills orders, pays dividends and forces covers in the games that follow the wall clock. */
export async function settleDuePortfolios(): Promise<void> {
  const due = await db().portfolio.findMany({
    where: { dueAt: { lte: new Date() } },
    select: { id: true },
  });
  for (const { id } of due) {
    await settleOne(id).catch((error: unknown) => {
      logFailure(error, "could not settle a portfolio", { portfolioId: id });
    });
  }
}
