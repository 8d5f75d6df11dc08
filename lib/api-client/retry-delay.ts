import { SECOND_MS } from "@/lib/domain/time/time";

const FIRST_DELAY_MS = SECOND_MS;
export const LONGEST_DELAY_MS = 30 * SECOND_MS;
/** The server's limits are by the minute or longer; to sleep out a longer one would look like a hang. */
const LONGEST_RETRY_AFTER_MS = 60 * SECOND_MS;
const GATEWAY_STATUSES = [502, 503, 504];

/** Doubles with each failure. Up to half is taken off, so that clients do not return all at once. */
export function backOffMs(earlierFailures: number, longestMs = LONGEST_DELAY_MS): number {
  const fullMs = Math.min(FIRST_DELAY_MS * 2 ** earlierFailures, longestMs);
  return Math.round(fullMs * (1 - Math.random() / 2));
}

/** What an answer's Retry-After asks for, in seconds or as a date. */
export function retryAfterMs(response: Response | undefined): number | undefined {
  const text = response?.headers.get("retry-after") ?? "";
  const delayMs = /^\d+$/.test(text) ? Number(text) * SECOND_MS : Date.parse(text) - Date.now();
  return Number.isNaN(delayMs) ? undefined : Math.max(0, delayMs);
}

/** Without a `status`, no whole answer came. Null where another attempt is of no use. */
export function retryDelayMs(
  status: number | undefined,
  askedMs: number | undefined,
  earlierFailures: number,
): number | null {
  const mayPass =
    status === undefined ||
    GATEWAY_STATUSES.includes(status) ||
    (status === 429 && askedMs !== undefined);
  if (!mayPass) return null;
  if (askedMs === undefined) return backOffMs(earlierFailures);
  return askedMs <= LONGEST_RETRY_AFTER_MS ? askedMs : null;
}
