import { execFile } from "node:child_process";
import http from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { createParser } from "eventsource-parser";
import { MINUTE_MS, SECOND_MS } from "@/lib/domain/time/time";
import { TICK_MS } from "@/lib/server/4-prices/simulated/ticks";
import { figure, type Finding } from "../finding";
import type { Player, School } from "../seed/school";
import { median, percentile } from "../statistics";

const STREAMS = 2_000;
const TICKERS_EACH = 10;
const OPENED_AT_A_TIME = 50;
const SETTLE_MS = 10 * SECOND_MS;
const SAMPLE_MS = 5 * SECOND_MS;

function follow(
  url: string,
  { cookie, tickers }: Player,
  onQuote: (madeMs: number) => void,
): Promise<http.ClientRequest> {
  const parser = createParser({
    onEvent: ({ event, data }) => {
      if (event === "quote") onQuote(Date.parse((JSON.parse(data) as { date: string }).date));
    },
  });
  const query = new URLSearchParams({ tickers: tickers.slice(0, TICKERS_EACH).join() });
  const address = `${url}/api/stream?${query.toString()}`;
  return new Promise((resolve, reject) => {
    const request = http.get(address, { headers: { cookie }, agent: false }, (response) => {
      response.setEncoding("utf8").on("data", (chunk: string) => {
        parser.feed(chunk);
      });
      if (response.statusCode === 200) resolve(request);
      else reject(new Error(`A stream was refused with ${String(response.statusCode)}`));
    });
    request.on("error", reject);
  });
}

async function residentMegabytes(pid: number): Promise<number> {
  const { stdout } = await promisify(execFile)("ps", ["-o", "rss=", "-p", String(pid)]);
  return (Number(stdout) * 1024) / 1e6;
}

export async function* measureStreams(
  { install, players }: School,
  minutes: number,
): AsyncGenerator<Finding> {
  let delaysMs: number[] = [];
  const onQuote = (madeMs: number): void => void delaysMs.push(Date.now() - madeMs);
  const streams: http.ClientRequest[] = [];
  const megabytes: number[] = [];
  while (streams.length < STREAMS) {
    const next = players.slice(streams.length, streams.length + OPENED_AT_A_TIME);
    streams.push(...(await Promise.all(next.map((one) => follow(install.url, one, onQuote)))));
  }
  // A stream begins with the latest quotes, which were made before it opened.
  await sleep(SETTLE_MS);
  delaysMs = [];
  const startMs = Date.now();
  while (Date.now() - startMs < minutes * MINUTE_MS) {
    await sleep(SAMPLE_MS);
    megabytes.push(await residentMegabytes(install.pid));
  }
  const due = STREAMS * TICKERS_EACH * Math.floor((Date.now() - startMs) / TICK_MS);
  for (const stream of streams) stream.destroy();

  yield {
    work: "2,000 streams: p99 from quote to client",
    measured: `median ${figure(median(delaysMs))} ms; ${figure(delaysMs.length)} quotes of ${figure(due)} due`,
    // A quote that never came is later than any that did.
    value: delaysMs.length < 0.99 * due ? Infinity : percentile(delaysMs, 0.99),
    unit: "ms",
    target: { atMost: SECOND_MS },
  };
  yield {
    work: "… the server's peak memory",
    measured: `over ${figure(minutes)} minutes`,
    value: Math.max(...megabytes),
    unit: "MB",
    target: { atMost: 1_000 },
  };
  const fifth = Math.ceil(megabytes.length / 5);
  const [early, late] = [
    median(megabytes.slice(fifth, 2 * fifth)),
    median(megabytes.slice(-fifth)),
  ];
  yield {
    work: "… its last fifth against its second",
    measured: `${figure(late)} MB; ${figure(early)} MB`,
    value: late / early,
    unit: "×",
    target: { atMost: 1.1 },
  };
}
