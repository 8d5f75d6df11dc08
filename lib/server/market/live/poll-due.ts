import { db } from "../../runtime/database";
import { isProviderOn } from "../provider/ask-provider";
import { pollTicker } from "./poll-ticker";

const POLLS_AT_ONCE = 8;

/** Only what is ordered, held or on a screen. Orders come first, then whatever has waited longest. */
export async function pollDueTickers(): Promise<void> {
  if (!(await isProviderOn())) return;
  const now = new Date();
  const due = await db().$queryRaw<{ ticker: string }[]>`
    WITH live AS (SELECT p.id FROM "Portfolio" p JOIN "Game" g ON g.id = p."gameId" WHERE g.feed = 'LIVE'),
      ordered AS (SELECT ticker FROM "Order" WHERE status = 'OPEN' AND "portfolioId" IN (TABLE live)),
      held AS (SELECT ticker FROM "Position" WHERE "portfolioId" IN (TABLE live))
    SELECT ticker FROM "LiveTicker"
    WHERE "nextPollAt" <= ${now} AND state IS NOT NULL
      AND ("wantedUntil" > ${now} OR ticker IN (TABLE ordered) OR ticker IN (TABLE held))
    ORDER BY ticker IN (TABLE ordered) DESC, "nextPollAt" LIMIT ${POLLS_AT_ONCE}`;
  await Promise.all(due.map(({ ticker }) => pollTicker(ticker)));
}
