import type { StreamEvents } from "@/lib/contract/stream";
import { SECOND_MS } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { onEventGap } from "@/lib/server/1-runtime/database/events";
import { logFailure } from "@/lib/server/1-runtime/monitoring/log-failure";
import { openRequestOf } from "@/lib/server/1-runtime/requests/open-requests";

/** A reader this far behind has stalled; it will reconnect and get the present state. */
const MAX_UNREAD_BYTES = 128 * 1024;
const RECONNECT_DELAY_MS = 2 * SECOND_MS;
/** Proxies close a connection that stays quiet. */
const MAX_QUIET_MS = 20 * SECOND_MS;

export interface EventStream {
  /** Takes the `eventText` of any number of events, and sends them as one chunk. */
  write(text: string): void;
  /** Runs work after all earlier work. If it fails, the stream closes. */
  queue(work: () => Promise<void>): void;
  close(): void;
  onClose(cleanUp: () => void): void;
}

export function eventText<Name extends keyof StreamEvents>(
  name: Name,
  data: StreamEvents[Name],
): string {
  return `event: ${name}\ndata: ${JSON.stringify(data)}\n\n`;
}

/** An answer of server-sent events, and the means to write to it. */
export function openEventStream({ signal, headers }: Request): {
  stream: EventStream;
  response: Response;
} {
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
  const keepAlive = setInterval(() => {
    write(":\n\n");
  }, MAX_QUIET_MS);
  onClose(() => {
    clearInterval(keepAlive);
    controller?.close();
  });
  // Its reader then connects again, which is the sign to read afresh what it shows.
  onClose(onEventGap(close));
  if (signal.aborted) close();
  signal.addEventListener("abort", close);

  function write(text: string): void {
    if (text === "" || closing.signal.aborted || !controller) return;
    if ((controller.desiredSize ?? 0) > 0) {
      controller.enqueue(Buffer.from(text));
      keepAlive.refresh();
    } else {
      close();
      // Closing alone would keep the backlog and the connection until all of it had been read.
      openRequestOf(headers)?.cut?.();
    }
  }

  let last = Promise.resolve();
  function queue(work: () => Promise<void>): void {
    last = last
      .then(() => (closing.signal.aborted ? undefined : work()))
      .catch((error: unknown) => {
        if (!(error instanceof ApiError)) logFailure(error, "closed a stream");
        close();
      });
  }

  write(`retry: ${String(RECONNECT_DELAY_MS)}\n\n`);
  const response = new Response(body, {
    headers: {
      "content-type": "text/event-stream; charset=utf-8",
      "cache-control": "no-store, no-transform",
      "x-accel-buffering": "no",
    },
  });
  return { stream: { write, queue, close, onClose }, response };
}
