import { MINUTE_MS, SECOND_MS } from "@/lib/domain/time/time";
import { db } from "@/lib/server/1-runtime/database/database";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { settings } from "@/lib/server/1-runtime/process/settings";
import { isProviderOn } from "../provider/ask-provider";
import { pollTicker } from "./poll-ticker";

const POLLS_AT_ONCE = 8;
const BUDGET_SHARE = 0.4;

/** Polls slow down as tickers grow many, so that each gets its turn and none crowds the others out. */
function pollIntervalMs(tradingTickers: number): number {
  const { livePollSeconds, providerRequestsPerMinute } = settings();
  const fairMs = (tradingTickers / (providerRequestsPerMinute * BUDGET_SHARE)) * MINUTE_MS;
  return Math.max(livePollSeconds * SECOND_MS, Math.ceil(fairMs));
}

/** Only what is ordered, held, awaited by an alert or on a screen. Orders come first, then whatever has waited longest. */
export async function pollDueTickers(): Promise<void> {
  if (!(await isProviderOn())) return;
  const now = clock.now();
  const due = await db().$queryRaw<{ ticker: string; trading: number }[]>`
    WITH live AS (SELECT p.id FROM "Portfolio" p JOIN "Game" g ON g.id = p."gameId" WHERE g.feed = 'LIVE'),
      ordered AS (SELECT ticker FROM "Order" WHERE status = 'OPEN' AND "portfolioId" IN (TABLE live)),
      held AS (SELECT ticker FROM "Position" WHERE "portfolioId" IN (TABLE live)),
      awaited AS (SELECT ticker FROM "PriceAlert" a JOIN "Game" g ON g.id = a."gameId"
                  WHERE a."triggeredAt" IS NULL AND g.feed = 'LIVE' AND NOT g.ended),
      wanted AS (
        SELECT * FROM "LiveTicker" WHERE state IS NOT NULL
          AND ("wantedUntil" > ${now} OR ticker IN (TABLE ordered) OR ticker IN (TABLE held)
            OR ticker IN (TABLE awaited)))
    SELECT ticker,
      (SELECT count(*)::int FROM wanted WHERE (state->>'completeUntilMs')::numeric < ${now.getTime()}) AS trading
    FROM wanted WHERE "nextPollAt" <= ${now}
    ORDER BY ticker IN (TABLE ordered) DESC, "nextPollAt" LIMIT ${POLLS_AT_ONCE}`;
  await Promise.all(due.map(({ ticker, trading }) => pollTicker(ticker, pollIntervalMs(trading))));
}
