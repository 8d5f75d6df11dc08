import { createCall, type ApiCall } from "@/lib/api-client/call";
import { ApiRefusal } from "@/lib/api-client/errors";
import type { ClientOptions } from "@/lib/api-client/request";

const signedOutListeners = new Set<() => void>();

/** Tells when the server answers "not signed in". Returns the way to stop listening. */
export function onSignedOutAnswer(listener: () => void): () => void {
  signedOutListeners.add(listener);
  return () => signedOutListeners.delete(listener);
}

export function isRefusal(error: unknown, ...statuses: number[]): error is ApiRefusal {
  return error instanceof ApiRefusal && statuses.includes(error.status);
}

export async function noticingSignOut<T>(answer: Promise<T>): Promise<T> {
  try {
    return await answer;
  } catch (error) {
    if (isRefusal(error, 401)) for (const listener of signedOutListeners) listener();
    throw error;
  }
}

/** react-query repeats reads, and a player decides whether to send a trade again or to stop waiting. */
export const BROWSER_OPTIONS: ClientOptions = {
  headers: () => ({ "accept-language": document.documentElement.lang }),
  retries: 0,
  timeoutMs: 0,
};

const call = createCall(BROWSER_OPTIONS);

/** The browser's client, which asks for answers in the page's language. */
export const api: ApiCall = (contract, request) => noticingSignOut(call(contract, request));
