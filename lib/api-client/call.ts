import type { RouteContract } from "@/lib/contract/route-contract";
import { SECOND_MS } from "@/lib/domain/time/time";
import {
  ApiUnreachable,
  isApiFailure,
  isOutcomeUnknown,
  wasTurnedAway,
  type ApiFailure,
} from "./errors";
import { newIdempotencyKey } from "./idempotency-key";
import { answersWithFile, readAnswer } from "./read-answer";
import { addressOf, formOf, headersOf, type AnyRequest, type ClientOptions } from "./request";
import { retryAfterMs, retryDelayMs } from "./retry-delay";
import { Deadline, pause } from "./waiting";

const DEFAULT_RETRIES = 4;
const DEFAULT_TIMEOUT_MS = 30 * SECOND_MS;

type Attempt = { answer: unknown } | { failure: ApiFailure; askedMs: number | undefined };

/** Made once for all attempts, so that they carry the same key and the same body. */
function prepare(
  options: ClientOptions,
  contract: RouteContract,
  request: AnyRequest,
): RequestInit {
  const { method } = contract;
  const accept = answersWithFile(contract) ? "*/*" : "application/json";
  const headers = headersOf(options, request, accept);
  if (contract.idempotent) {
    const key = request.idempotencyKey ?? headers.get("idempotency-key") ?? newIdempotencyKey();
    headers.set("idempotency-key", key);
  }
  if (request.file) return { method, headers, body: formOf(request.file, request.body) };
  if (request.body === undefined) return { method, headers };
  headers.set("content-type", "application/json");
  return { method, headers, body: JSON.stringify(request.body) };
}

async function attempt(
  options: ClientOptions,
  contract: RouteContract,
  request: AnyRequest,
  init: RequestInit,
): Promise<Attempt> {
  const { fetch: send = fetch, timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  const deadline = new Deadline(timeoutMs, request.signal);
  let response: Response | undefined;
  const exchange = async (): Promise<unknown> => {
    response = await send(addressOf(options, contract, request), {
      ...init,
      signal: deadline.signal,
    });
    return readAnswer(contract, response);
  };
  try {
    return { answer: await deadline.within(exchange()) };
  } catch (cause) {
    request.signal?.throwIfAborted();
    const failure = isApiFailure(cause) ? cause : new ApiUnreachable(cause);
    return { failure, askedMs: retryAfterMs(response) };
  } finally {
    deadline.close();
  }
}

/** Calls a route, and again while that is safe and may help. */
export async function callRoute(
  options: ClientOptions,
  contract: RouteContract,
  request: AnyRequest,
): Promise<unknown> {
  const isRead = contract.method === "GET";
  const retries = isRead || contract.idempotent ? (options.retries ?? DEFAULT_RETRIES) : 0;
  const init = prepare(options, contract, request);
  let mayHaveActed = false;
  for (let failures = 0; ; failures += 1) {
    const outcome = await attempt(options, contract, request, init);
    if ("answer" in outcome) return outcome.answer;
    const { failure, askedMs } = outcome;
    const delayMs = failures < retries ? retryDelayMs(failure.status, askedMs, failures) : null;
    if (delayMs === null) {
      const misleads = mayHaveActed && wasTurnedAway(failure);
      throw misleads ? new ApiUnreachable(failure) : failure;
    }
    mayHaveActed ||= !isRead && isOutcomeUnknown(failure);
    options.onRetry?.(failure, delayMs);
    await pause(delayMs, request.signal);
    request.signal?.throwIfAborted();
  }
}
