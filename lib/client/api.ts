import { ApiRefusal, createApiClient, type ApiCall } from "./api-client";

const signedOutListeners = new Set<() => void>();

/** Tells when the server answers "not signed in". Returns the way to stop listening. */
export function onSignedOutAnswer(listener: () => void): () => void {
  signedOutListeners.add(listener);
  return () => signedOutListeners.delete(listener);
}

export function isRefusal(error: unknown, ...statuses: number[]): error is ApiRefusal {
  return error instanceof ApiRefusal && statuses.includes(error.info.status);
}

export async function noticingSignOut<T>(answer: Promise<T>): Promise<T> {
  try {
    return await answer;
  } catch (error) {
    if (isRefusal(error, 401)) for (const listener of signedOutListeners) listener();
    throw error;
  }
}

const call = createApiClient({
  headers: () => ({ "accept-language": document.documentElement.lang }),
});

/** The browser's client, which asks for answers in the page's language. */
export const api: ApiCall = (contract, request) => noticingSignOut(call(contract, request));
