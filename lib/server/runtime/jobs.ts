import { HOUR_MS, MINUTE_MS, SECOND_MS } from "@/lib/domain/time";
import { forgetOldGuesses } from "../accounts/guesses";
import { forgetExpiredResetLinks } from "../accounts/password-resets";
import { forgetExpiredSessions } from "../accounts/sessions";
import { DOWNLOAD_POLL_MS, runDueDownloads } from "../datasets/download/run-downloads";
import { forgetOldLivePrices } from "../market/live/live-log";
import { forgetUnknownTickers } from "../market/live/live-tickers";
import { pollDueTickers } from "../market/live/poll-due";
import { TICK_MS } from "../market/simulated/simulated-feed";
import { forgetOldIdempotencyKeys } from "../trading/idempotency";
import { settleDueHolders, settleDueWatchers } from "../trading/settle-due";
import { CLOCK_POLL_MS, moveDueClocks } from "../games/move-clock";
import { checkDueAlerts } from "../watchlist/check-alerts";
import { isDatabaseAway } from "./database-outage";
import { startListening } from "./events";
import { logFailure } from "./log-failure";
import { metrics } from "./metrics";
import { processWide } from "./process-wide";
import { forgetOldRateWindows } from "./rate-limit";

/**
 * Just after each multiple of the period, and never while the last run still goes on.
 * `name` is for the log, as the build strips a function's own.
 */
function repeat(periodMs: number, name: string, job: () => Promise<void>): void {
  metrics.jobFailures.inc({ name }, 0);
  const runOnce = (): void => {
    metrics.jobRuns.inc({ name });
    void (isDatabaseAway() ? Promise.resolve() : job())
      .catch((error: unknown) => {
        metrics.jobFailures.inc({ name });
        logFailure(error, "a job failed, and will run again", { job: name });
      })
      .then(() => setTimeout(runOnce, periodMs - (Date.now() % periodMs) + 10).unref());
  };
  runOnce();
}

/** Each job finds its work in the database and is safe to run twice, so every server runs them all. */
export function startJobs(): void {
  startListening();
  processWide("jobs", () => {
    repeat(TICK_MS, "settleDueWatchers", settleDueWatchers);
    repeat(TICK_MS, "settleDueHolders", settleDueHolders);
    repeat(TICK_MS, "checkDueAlerts", checkDueAlerts);
    repeat(CLOCK_POLL_MS, "moveDueClocks", moveDueClocks);
    repeat(SECOND_MS, "pollDueTickers", pollDueTickers);
    repeat(DOWNLOAD_POLL_MS, "runDueDownloads", runDueDownloads);
    repeat(MINUTE_MS, "forgetUnknownTickers", forgetUnknownTickers);
    repeat(HOUR_MS, "forgetOldLivePrices", forgetOldLivePrices);
    repeat(HOUR_MS, "forgetExpiredSessions", forgetExpiredSessions);
    repeat(HOUR_MS, "forgetExpiredResetLinks", forgetExpiredResetLinks);
    repeat(HOUR_MS, "forgetOldGuesses", forgetOldGuesses);
    repeat(HOUR_MS, "forgetOldRateWindows", forgetOldRateWindows);
    repeat(HOUR_MS, "forgetOldIdempotencyKeys", forgetOldIdempotencyKeys);
    return true;
  });
}
