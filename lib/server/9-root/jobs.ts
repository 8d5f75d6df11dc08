import { HOUR_MS, MINUTE_MS, SECOND_MS } from "@/lib/domain/time/time";
import { isDatabaseAway } from "@/lib/server/1-runtime/database/database-outage";
import { startListening } from "@/lib/server/1-runtime/database/events";
import { forgetOldRateWindows } from "@/lib/server/1-runtime/limits/rate-limit";
import { logFailure } from "@/lib/server/1-runtime/monitoring/log-failure";
import { metrics } from "@/lib/server/1-runtime/monitoring/metrics";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { forgetOldGuesses } from "@/lib/server/2-callers/guesses";
import { forgetExpiredSessions } from "@/lib/server/2-callers/sessions";
import {
  DOWNLOAD_POLL_MS,
  runDueDownloads,
} from "@/lib/server/4-prices/datasets/download/run-downloads";
import { forgetOldLivePrices } from "@/lib/server/4-prices/live/live-log";
import { forgetUnknownTickers } from "@/lib/server/4-prices/live/live-tickers";
import { pollDueTickers } from "@/lib/server/4-prices/live/poll-due";
import { TICK_MS } from "@/lib/server/4-prices/simulated/simulated-feed";
import { forgetOldIdempotencyKeys } from "@/lib/server/5-trading/idempotency";
import { settleDueHolders, settleDueWatchers } from "@/lib/server/5-trading/settle-due";
import { forgetExpiredResetLinks } from "@/lib/server/7-features/accounts/password-resets";
import { CLOCK_POLL_MS, moveDueClocks } from "@/lib/server/7-features/hosting/move-clock";
import { checkDueAlerts } from "@/lib/server/7-features/watchlist/check-alerts";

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
      .then(() => setTimeout(runOnce, periodMs - (clock.nowMs() % periodMs) + 10).unref());
  };
  runOnce();
}

/** Each job finds its work in the database and is safe to run twice, so every server runs them all. */
export function startJobs(): void {
  startListening();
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
}
