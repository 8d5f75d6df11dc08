import { MINUTE_MS } from "@/lib/domain/time/time";
import { watchesPrices } from "@/lib/domain/trading/settling-need";
import { Pacer } from "@/lib/server/1-runtime/concurrency/pacer";
import { run } from "@/lib/server/1-runtime/database/database";
import { isDatabaseAway } from "@/lib/server/1-runtime/database/database-outage";
import { logFailure } from "@/lib/server/1-runtime/monitoring/log-failure";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { FAR_BEHIND_MS } from "./catch-up";
import { settled } from "./change-portfolio";
import { hasUnsavedChanges, toChange, tryCommit } from "./commit";
import { loadPortfolio, loadPortfolios } from "./load-portfolio";
import type { Portfolio } from "./portfolio";

/** Prices that changed nothing can be gone through again, so progress alone is seldom written. */
const CHECKPOINT_MS = MINUTE_MS / 2;
const LOADED_AT_ONCE = 50;
/** All holders come due at midnight. They can wait, since whoever reads one settles it first. */
const MAX_HOLDERS_A_RUN = 200;

// A portfolio that watches prices is due from the moment it is settled to; a mere holder, later.
const DUE_WATCHERS = {
  name: "due-watchers",
  text: `SELECT id FROM "Portfolio" WHERE "dueAt" <= $1 AND "dueAt" >= $2 AND "dueAt" <= "settledAt"`,
};

/** At random, so that several servers share the work, and those that keep failing block no others. */
const DUE_HOLDERS = {
  name: "due-holders",
  text: `SELECT id FROM "Portfolio" WHERE "dueAt" <= $1 AND "dueAt" > "settledAt"
         ORDER BY random() LIMIT ${String(MAX_HOLDERS_A_RUN)}`,
};

async function settleOne(portfolio: Portfolio | undefined): Promise<void> {
  if (!portfolio) return;
  const { book } = portfolio;
  const storedMs = book.settledMs;
  await settled(portfolio);
  const idle =
    watchesPrices(book) &&
    !hasUnsavedChanges(portfolio) &&
    book.settledMs - storedMs < CHECKPOINT_MS;
  // Losing the race is fine: whoever won it has settled the portfolio too.
  if (!idle) await tryCommit(await toChange(portfolio), portfolio);
}

/** One after another, which leaves the other connections to requests. */
export async function settleEach(due: readonly { id: string }[]): Promise<void> {
  const pacer = new Pacer();
  for (let start = 0; start < due.length; start += LOADED_AT_ONCE) {
    const ids = due.slice(start, start + LOADED_AT_ONCE).map(({ id }) => id);
    // If one cannot be read, each is read alone, so that only that one fails.
    const loaded = await loadPortfolios(ids).catch((error: unknown) => {
      if (isDatabaseAway()) throw error;
      return [];
    });
    for (const id of ids) {
      try {
        await settleOne(loaded.find((one) => one.id === id) ?? (await loadPortfolio(id)));
      } catch (error) {
        logFailure(error, "could not settle a portfolio", { portfolioId: id });
      }
      if (pacer.isDue) await pacer.rest();
    }
  }
}

/** Fills orders and forces covers in the games that follow the wall clock, unless far behind. */
export async function settleDueWatchers(): Promise<void> {
  const farBehind = new Date(clock.nowMs() - FAR_BEHIND_MS);
  await settleEach(await run(DUE_WATCHERS, [clock.now(), farBehind]));
}

/** Applies the day's splits and dividends to the others. As a job of its own, it delays no order. */
export async function settleDueHolders(): Promise<void> {
  await settleEach(await run(DUE_HOLDERS, [clock.now()]));
}
