import type { StreamEvents } from "@/lib/contract/stream";
import { ApiError } from "../http/api-error";
import { onEventGap } from "../runtime/events";
import { logFailure } from "../runtime/log-failure";

/** A reader this far behind has stalled; it will reconnect and get the present state. */
const MAX_UNREAD_BYTES = 1024 * 1024;
const RECONNECT_DELAY_MS = 2_000;

export interface EventStream {
  send<Name extends keyof StreamEvents>(name: Name, data: StreamEvents[Name]): void;
  /** Keeps proxies from closing a quiet connection. */
  keepAlive(): void;
  /** Runs work after all earlier work. If it fails, the stream closes. */
  queue(work: () => Promise<void>): void;
  onClose(cleanUp: () => void): void;
}

/** An answer of server-sent events, and the means to write to it. */
export function openEventStream(signal: AbortSignal): { stream: EventStream; response: Response } {
  const closing = new AbortController();
  const close = (): void => {
    closing.abort();
  };
  const onClose = (cleanUp: () => void): void => {
    if (closing.signal.aborted) cleanUp();
    else closing.signal.addEventListener("abort", cleanUp);
  };
  let controller: ReadableStreamDefaultController<Uint8Array> | undefined;
  const body = new ReadableStream<Uint8Array>(
    {
      start: (started) => {
        controller = started;
      },
      cancel: () => {
        controller = undefined;
        close();
      },
    },
    new ByteLengthQueuingStrategy({ highWaterMark: MAX_UNREAD_BYTES }),
  );
  onClose(() => controller?.close());
  // Its reader then connects again, which is the sign to read afresh what it shows.
  onClose(onEventGap(close));
  if (signal.aborted) close();
  signal.addEventListener("abort", close);

  function write(text: string): void {
    if (closing.signal.aborted || !controller) return;
    controller.enqueue(Buffer.from(text));
    if ((controller.desiredSize ?? 0) <= 0) close();
  }

  let last = Promise.resolve();
  const stream: EventStream = {
    onClose,
    send: (name, data) => {
      write(`event: ${name}\ndata: ${JSON.stringify(data)}\n\n`);
    },
    keepAlive: () => {
      write(":\n\n");
    },
    queue: (work) => {
      last = last
        .then(() => (closing.signal.aborted ? undefined : work()))
        .catch((error: unknown) => {
          if (!(error instanceof ApiError)) logFailure(error, "closed a stream");
          close();
        });
    },
  };
  write(`retry: ${String(RECONNECT_DELAY_MS)}\n\n`);
  const headers = {
    "content-type": "text/event-stream; charset=utf-8",
    "cache-control": "no-store, no-transform",
    "x-accel-buffering": "no",
  };
  return { stream, response: new Response(body, { headers }) };
}
