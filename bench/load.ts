import { once } from "node:events";
import net from "node:net";
import { SECOND_MS } from "@/lib/domain/time/time";
import { percentile } from "./statistics";

// A client on bare sockets. An HTTP library costs more for each request than the plain server does,
// and would itself be the limit of the baseline.

const CONNECTIONS = 32;
const PATIENCE_MS = 60 * SECOND_MS;
const HEAD_END = "\r\n\r\n";
const SUCCESS = /^HTTP\/1\.1 2[^]*?\r\ncontent-length: (\d+)/i;

export interface LoadRequest {
  method?: string;
  path: string;
  headers?: Record<string, string>;
  body?: string;
}

export interface Load {
  perSecond: number;
  p95Ms: number;
  /** The share of one core that sending the load took. */
  generatorBusy: number;
}

function textOf({ method = "GET", path, headers = {}, body }: LoadRequest, host: string): string {
  let head = `${method} ${path} HTTP/1.1\r\nhost: ${host}`;
  for (const name in headers) head += `\r\n${name}: ${String(headers[name])}`;
  if (body === undefined) return head + HEAD_END;
  return `${head}\r\ncontent-length: ${String(Buffer.byteLength(body))}${HEAD_END}${body}`;
}

/** Sends one request after another, until `next` has none. Adds the time of each to `timesMs`. */
async function keepBusy(
  url: URL,
  next: () => LoadRequest | null,
  timesMs: number[],
): Promise<void> {
  const buffer = Buffer.allocUnsafe(2 ** 16);
  let [sentMs, unreadBytes, isDone] = [0, 0, false];

  function send(): void {
    const request = next();
    sentMs = performance.now();
    isDone = request === null;
    if (request) socket.write(textOf(request, url.host));
    else socket.destroy();
  }

  /** On loopback an answer's head arrives in one piece. If it did not, the run would fail. */
  function read(size: number): boolean {
    if (unreadBytes === 0) {
      const headSize = buffer.indexOf(HEAD_END) + HEAD_END.length;
      const bodySize = SUCCESS.exec(buffer.toString("latin1", 0, Math.min(headSize, size)))?.[1];
      if (bodySize === undefined) {
        socket.destroy(new Error(`A request failed: ${buffer.toString("utf8", 0, size)}`));
        return false;
      }
      unreadBytes = headSize + Number(bodySize);
    }
    unreadBytes -= size;
    if (unreadBytes === 0) {
      timesMs.push(performance.now() - sentMs);
      send();
    }
    return true;
  }

  const address = { host: url.hostname, port: Number(url.port) };
  const socket = net.connect(
    { ...address, noDelay: true, onread: { buffer, callback: read } },
    send,
  );
  socket.setTimeout(PATIENCE_MS, () => socket.destroy(new Error("A request got no answer")));
  await once(socket, "close");
  if (!isDone) throw new Error("The server closed a connection");
}

/** Keeps every connection busy for a while. One failed request fails the run. */
export async function applyLoad(
  url: string,
  seconds: number,
  next: () => LoadRequest,
): Promise<Load> {
  const timesMs: number[] = [];
  const [startMs, startCpu] = [performance.now(), process.cpuUsage()];
  const untilEnd = (): LoadRequest | null =>
    performance.now() - startMs < seconds * SECOND_MS ? next() : null;
  await Promise.all(
    Array.from({ length: CONNECTIONS }, () => keepBusy(new URL(url), untilEnd, timesMs)),
  );
  const tookMs = performance.now() - startMs;
  const { user, system } = process.cpuUsage(startCpu);
  return {
    perSecond: (timesMs.length / tookMs) * SECOND_MS,
    p95Ms: percentile(timesMs, 0.95),
    generatorBusy: (user + system) / 1000 / tookMs,
  };
}
