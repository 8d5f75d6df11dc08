import { HOUR_MS, MINUTE_MS, SECOND_MS } from "@/lib/domain/time/time";
import { isDatabaseAway } from "@/lib/server/1-runtime/database/database-outage";
import { startListening } from "@/lib/server/1-runtime/database/events";
import { forgetOldRateWindows } from "@/lib/server/1-runtime/limits/rate-limit";
import { logFailure } from "@/lib/server/1-runtime/monitoring/log-failure";
import { metrics } from "@/lib/server/1-runtime/monitoring/metrics";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { forgetOldGuesses } from "@/lib/server/2-callers/guesses";
import { forgetExpiredSessions } from "@/lib/server/2-callers/sessions";
import { checkAllOlderSeries } from "@/lib/server/4-prices/datasets/doubts/check-older-series";
import {
  DOWNLOAD_POLL_MS,
  runDueDownloads,
} from "@/lib/server/4-prices/datasets/download/run-downloads";
import { forgetOldLivePrices } from "@/lib/server/4-prices/live/live-log";
import { forgetUnknownTickers } from "@/lib/server/4-prices/live/live-tickers";
import { pollDueTickers } from "@/lib/server/4-prices/live/poll-due";
import { TICK_MS } from "@/lib/server/4-prices/simulated/simulated-feed";
import { catchUpGames } from "@/lib/server/5-trading/catch-up-game";
import { forgetOldIdempotencyKeys } from "@/lib/server/5-trading/idempotency";
import { settleDueHolders, settleDueWatchers } from "@/lib/server/5-trading/settle-due";
import { forgetExpiredResetLinks } from "@/lib/server/7-features/accounts/password-resets";
import { CLOCK_POLL_MS, moveDueClocks } from "@/lib/server/7-features/hosting/move-clock";
import { makeDueSteps } from "@/lib/server/7-features/hosting/timetable-steps";
import { decideDueProposals } from "@/lib/server/7-features/proposals/decide-due";
import { checkDueAlerts } from "@/lib/server/7-features/watchlist/check-alerts";

export interface Job {
  periodMs: number;
  run: () => Promise<void>;
}

/** Each finds its work in the database and is safe to run twice, so every server runs them all. */
export const JOBS: Readonly<Record<string, Job>> = {
  catchUpGames: { periodMs: TICK_MS, run: catchUpGames },
  settleDueWatchers: { periodMs: TICK_MS, run: settleDueWatchers },
  settleDueHolders: { periodMs: TICK_MS, run: settleDueHolders },
  checkDueAlerts: { periodMs: TICK_MS, run: checkDueAlerts },
  decideDueProposals: { periodMs: TICK_MS, run: decideDueProposals },
  moveDueClocks: { periodMs: CLOCK_POLL_MS, run: moveDueClocks },
  makeDueSteps: { periodMs: SECOND_MS, run: makeDueSteps },
  pollDueTickers: { periodMs: SECOND_MS, run: pollDueTickers },
  runDueDownloads: { periodMs: DOWNLOAD_POLL_MS, run: runDueDownloads },
  checkAllOlderSeries: { periodMs: HOUR_MS, run: checkAllOlderSeries },
  forgetUnknownTickers: { periodMs: MINUTE_MS, run: forgetUnknownTickers },
  forgetOldLivePrices: { periodMs: HOUR_MS, run: forgetOldLivePrices },
  forgetExpiredSessions: { periodMs: HOUR_MS, run: forgetExpiredSessions },
  forgetExpiredResetLinks: { periodMs: HOUR_MS, run: forgetExpiredResetLinks },
  forgetOldGuesses: { periodMs: HOUR_MS, run: forgetOldGuesses },
  forgetOldRateWindows: { periodMs: HOUR_MS, run: forgetOldRateWindows },
  forgetOldIdempotencyKeys: { periodMs: HOUR_MS, run: forgetOldIdempotencyKeys },
};

/** Just after each multiple of the period, and never while the last run still goes on. */
function repeat(name: string, { periodMs, run }: Job): void {
  metrics.jobFailures.inc({ name }, 0);
  const runOnce = (): void => {
    metrics.jobRuns.inc({ name });
    void (isDatabaseAway() ? Promise.resolve() : run())
      .catch((error: unknown) => {
        metrics.jobFailures.inc({ name });
        logFailure(error, "a job failed, and will run again", { job: name });
      })
      .then(() => setTimeout(runOnce, periodMs - (clock.nowMs() % periodMs) + 10).unref());
  };
  runOnce();
}

export function startJobs(): void {
  startListening();
  for (const [name, job] of Object.entries(JOBS)) repeat(name, job);
}
