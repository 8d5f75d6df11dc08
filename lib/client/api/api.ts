import { callRoute } from "@/lib/api-client/call";
import { ApiRefusal } from "@/lib/api-client/errors";
import { answersWithFile, type Answer } from "@/lib/api-client/read-answer";
import type { ApiRequest, ClientOptions } from "@/lib/api-client/request";
import { EXPECTED_USER_HEADER } from "@/lib/contract/expected-user";
import type { RouteContract } from "@/lib/contract/route-contract";
import { MINUTE_MS, SECOND_MS } from "@/lib/domain/time/time";

const REPEATABLE_WRITE_TIMEOUT_MS = 20 * SECOND_MS;
const TIMEOUT_MS = 2 * MINUTE_MS;

const endedListeners = new Set<() => void>();

export function isRefusal(error: unknown, ...statuses: number[]): error is ApiRefusal {
  return error instanceof ApiRefusal && statuses.includes(error.status);
}

/** The user that the page was drawn for is no longer the one who is signed in. */
export function isSignInEnded(error: unknown): boolean {
  return isRefusal(error, 401) && error.i18nKey === "error.api.auth.ended";
}

/** Returns the way to stop listening. */
export function onSignInEnded(listener: () => void): () => void {
  endedListeners.add(listener);
  return () => endedListeners.delete(listener);
}

export function noticeEndedSignIn(error: unknown): void {
  if (isSignInEnded(error)) for (const listener of endedListeners) listener();
}

/** react-query repeats reads, and a player decides whether to send a trade again. */
export const BROWSER_OPTIONS: ClientOptions = {
  headers: () => {
    const { lang, dataset } = document.documentElement;
    return { "accept-language": lang, [EXPECTED_USER_HEADER]: dataset.user ?? "" };
  },
  retries: 0,
  timeoutMs: 0,
};

/** A lost Wi-Fi signal gives no error, only silence. A file takes as long as it takes. */
function timeoutMsOf(contract: RouteContract): number {
  if (answersWithFile(contract)) return 0;
  return contract.idempotent ? REPEATABLE_WRITE_TIMEOUT_MS : TIMEOUT_MS;
}

/** The browser's client. It imports no contract, so a page loads only those that it uses. */
export async function api<C extends RouteContract>(
  contract: C,
  request: ApiRequest<C>,
): Promise<Answer<C>> {
  const options = { ...BROWSER_OPTIONS, timeoutMs: timeoutMsOf(contract) };
  try {
    return (await callRoute(options, contract, request)) as Answer<C>;
  } catch (error) {
    noticeEndedSignIn(error);
    throw error;
  }
}
