import { SECOND_MS } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { isDatabaseUnreachable } from "@/lib/server/1-runtime/database/database-errors";
import { logFailure } from "@/lib/server/1-runtime/monitoring/log-failure";
import { ProviderError } from "../../feed/provider";
import { DownloadError, withRatesFor, type DownloadItem } from "./download-items";
import { downloadPrices } from "./download-prices";
import { downloadRates } from "./download-rates";
import type { DownloadSpan } from "./finished-series";

const MAX_TRIES = 3;
/** After so many tickers in a row have used up their tries, the provider is taken to be down. */
const MAX_GIVEN_UP_IN_A_ROW = 3;
const UNEXPECTED_WAIT_MS = 5 * SECOND_MS;

interface Setback {
  fault: string;
  /** Absent where another try would end the same way. */
  waitMs?: number;
  isATry?: boolean;
}

function setbackOf(error: unknown, { content }: DownloadItem): Setback {
  if (error instanceof DownloadError) return { fault: error.fault };
  if (error instanceof ApiError) return { fault: error.key };
  if (isDatabaseUnreachable(error))
    return { fault: "generic.unavailable", waitMs: UNEXPECTED_WAIT_MS };
  if (!(error instanceof ProviderError)) {
    logFailure(error, "a download failed");
    return { fault: "generic.internal", waitMs: UNEXPECTED_WAIT_MS, isATry: true };
  }
  const { fault, retryAfterMs: waitMs = 0 } = error;
  switch (fault) {
    case "UNKNOWN_TICKER":
    case "NO_PRICES":
      return { fault: content === "RATES" ? "NO_RATES" : fault };
    case "OFF":
      return { fault };
    case "OVER_BUDGET":
    case "BACKING_OFF":
      return { fault, waitMs };
    default:
      return { fault, waitMs, isATry: true };
  }
}

function endedIfDown(items: DownloadItem[], fault: string): DownloadItem[] {
  const givenUp = items
    .filter(({ status }) => status !== "WAITING")
    .slice(-MAX_GIVEN_UP_IN_A_ROW)
    .filter(({ failedTries }) => failedTries === MAX_TRIES);
  if (givenUp.length < MAX_GIVEN_UP_IN_A_ROW) return items;
  return items.map((item) =>
    item.status === "WAITING" ? { ...item, status: "FAILED", fault } : item,
  );
}

function withoutNeedlessRates(items: DownloadItem[]): DownloadItem[] {
  const prices = items.filter(({ content }) => content === "PRICES");
  return prices.every(({ status }) => status === "FAILED") ? prices : items;
}

/** Tries the first waiting item once. Answers the items as they then stand, and how long to pause. */
export async function downloadStep(
  items: DownloadItem[],
  span: DownloadSpan,
): Promise<{ items: DownloadItem[]; waitMs: number }> {
  const index = items.findIndex(({ status }) => status === "WAITING");
  const item = items[index];
  if (!item) return { items, waitMs: 0 };
  try {
    const download = item.content === "PRICES" ? downloadPrices : downloadRates;
    const { dayCount, currency } = await download(item.ticker, span);
    const stored = items.with(index, { ...item, status: "STORED", dayCount, fault: null });
    return { items: withRatesFor(stored, currency), waitMs: 0 };
  } catch (error) {
    const { fault, waitMs, isATry } = setbackOf(error, item);
    const failedTries = item.failedTries + (isATry ? 1 : 0);
    const status = waitMs === undefined || failedTries === MAX_TRIES ? "FAILED" : "WAITING";
    const setBack = items.with(index, { ...item, status, fault, failedTries });
    return { items: withoutNeedlessRates(endedIfDown(setBack, fault)), waitMs: waitMs ?? 0 };
  }
}
