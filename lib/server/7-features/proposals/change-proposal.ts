import { withMutex } from "@/lib/server/1-runtime/concurrency/mutex";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { changePortfolio, type SettledPortfolio } from "@/lib/server/5-trading/change-portfolio";
import { toChange } from "@/lib/server/5-trading/commit";
import type { IdempotencyRecord } from "@/lib/server/5-trading/idempotency";
import type { Portfolio } from "@/lib/server/5-trading/portfolio";

interface Outcome<Result> {
  result: Result;
  /** Left out where nothing has changed. */
  write?: { id: string; rows: (tx: Db) => Promise<void>; idempotency?: IdempotencyRecord };
}

/**
 * A change to a proposal is a change to its portfolio, and is stored with it or not at all. `work` must
 * read the proposal itself, after the portfolio: any vote, trade, step or change of members since then
 * has raised the portfolio's version, and it starts again. So a proposal is decided once.
 */
export function changeProposal<Result>(
  portfolioId: string,
  load: () => Promise<Portfolio>,
  work: (current: SettledPortfolio) => Promise<Outcome<Result>>,
): Promise<Result> {
  return withMutex(`proposals of ${portfolioId}`, () =>
    changePortfolio(load, async (current) => {
      const { result, write } = await work(current);
      if (!write) return { change: null, result };
      const { id, rows, idempotency } = write;
      const change = await toChange(current.portfolio);
      const news = current.portfolio.memberIds.map(
        (userId) => ({ topic: `user:${userId}`, kind: "proposal", id, portfolioId }) as const,
      );
      const events = [...news, ...(change.events ?? [])];
      return { change: { ...change, events, idempotency }, alongside: rows, result };
    }),
  );
}
