import { createParser, type EventSourceMessage } from "eventsource-parser";
import { streamContract, streamEventSchemas, type StreamEvents } from "@/lib/contract/stream";
import { MINUTE_MS } from "@/lib/domain/time/time";
import { ApiUnreachable, isApiFailure } from "./errors";
import { readJson, readRefusal } from "./read-answer";
import { addressOf, headersOf, type ApiRequest, type ClientOptions } from "./request";
import { backOffMs, LONGEST_DELAY_MS, retryAfterMs } from "./retry-delay";
import { Deadline, pause } from "./waiting";

interface Patience {
  /** The server writes something every 20 seconds, so a connection this quiet is dead. */
  longestSilenceMs: number;
  /** Between two attempts, unless the server asks for more. */
  longestBackOffMs: number;
}

const PATIENCE: Patience = { longestSilenceMs: MINUTE_MS, longestBackOffMs: LONGEST_DELAY_MS };
const MAX_EVENT_CHARS = 1024 * 1024;
const MEDIA_TYPE = "text/event-stream";

export type StreamRequest = ApiRequest<typeof streamContract>;

/** `open` begins each connection. What happened while there was none is not sent again. */
export type StreamEvent =
  | { type: "open"; data: null }
  | { [Name in keyof StreamEvents]: { type: Name; data: StreamEvents[Name] } }[keyof StreamEvents];

async function* eventsOf(response: Response, deadline: Deadline): AsyncGenerator<StreamEvent> {
  if (!response.ok) throw await deadline.within(readRefusal(response));
  if (!response.body || !response.headers.get("content-type")?.startsWith(MEDIA_TYPE)) {
    throw new ApiUnreachable("The answer is not a stream of events.", response.status);
  }
  yield { type: "open", data: null };
  const messages: EventSourceMessage[] = [];
  const parser = createParser({
    maxBufferSize: MAX_EVENT_CHARS,
    onEvent: (message) => messages.push(message),
  });
  const reader = response.body.getReader();
  const decoder = new TextDecoder();
  for (;;) {
    const { done, value } = await deadline.within(reader.read());
    if (done) throw new ApiUnreachable("The server closed the stream.");
    parser.feed(decoder.decode(value, { stream: true }));
    for (const { event = "", data } of messages.splice(0)) {
      deadline.signal.throwIfAborted();
      if (!Object.hasOwn(streamEventSchemas, event)) continue;
      const schema = streamEventSchemas[event as keyof StreamEvents];
      yield { type: event, data: readJson(schema, data, response.status) } as StreamEvent;
    }
  }
}

function isWorthReconnecting(status: number | undefined): boolean {
  return status === undefined || status === 408 || status === 429 || status >= 500;
}

/**
 * The stream's events, over as many connections as it takes. It ends when the signal aborts, and
 * throws what another connection would not mend, such as a 401.
 */
export async function* followStream(
  options: ClientOptions,
  request: StreamRequest = {},
  { longestSilenceMs, longestBackOffMs }: Patience = PATIENCE,
): AsyncGenerator<StreamEvent, void> {
  const { fetch: send = fetch } = options;
  const address = addressOf(options, streamContract, request);
  for (let failures = 0; !request.signal?.aborted; failures += 1) {
    const headers = headersOf(options, request, MEDIA_TYPE);
    const deadline = new Deadline(longestSilenceMs, request.signal);
    let response: Response | undefined;
    try {
      const { signal } = deadline;
      response = await deadline.within(send(address, { headers, signal, cache: "no-store" }));
      if (response.ok) failures = 0;
      yield* eventsOf(response, deadline);
    } catch (cause) {
      deadline.close();
      if (request.signal?.aborted) return;
      const failure = isApiFailure(cause) ? cause : new ApiUnreachable(cause);
      if (!isWorthReconnecting(failure.status)) throw failure;
      const askedMs = Math.min(retryAfterMs(response) ?? 0, LONGEST_DELAY_MS);
      const delayMs = Math.max(askedMs, backOffMs(failures, longestBackOffMs));
      options.onRetry?.(failure, delayMs);
      await pause(delayMs, request.signal);
    } finally {
      deadline.close();
    }
  }
}
