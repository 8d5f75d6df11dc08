import http from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { createParser } from "eventsource-parser";
import type { ClockResource } from "@/lib/contract/clock";
import { MINUTE_MS } from "@/lib/domain/time/time";
import type { Pupil } from "../seed/classes";
import type { Member } from "../seed/members";
import { TAPE_MS, type Tape } from "./record-pages";

const READ_AFTER_A_TRADE = /^\/api\/(portfolios|orders|actions\/transactions)\b/;

/** All that the stand-ins for browsers share. */
export interface Room {
  url: string;
  signal: AbortSignal;
  counts: { gets: number; trades: number };
  failures: string[];
}

const agent = new http.Agent({ keepAlive: true });

/** Answers are counted, not parsed, as the load shares the server's cores. */
function get({ url, counts, failures }: Room, { cookie }: Member, address: string): Promise<void> {
  counts.gets++;
  return new Promise((resolve) => {
    const fail = (why: unknown): void => resolve(void failures.push(`${address}: ${String(why)}`));
    http
      .get(url + address, { headers: { cookie }, agent }, (response) => {
        response
          .resume()
          .on("end", () => (response.statusCode === 200 ? resolve() : fail(response.statusCode)));
      })
      .on("error", fail);
  });
}

/** Resolves once the stream has told the clock. `onDay` hears of each later day. */
export function followDays(
  { url, signal, failures }: Room,
  { cookie }: Member,
  address: string,
  onDay: (date: string) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    let known: string | undefined;
    const parser = createParser({
      onEvent: ({ event, data }) => {
        if (event !== "clock") return;
        const { date } = JSON.parse(data) as ClockResource;
        if (known !== undefined && date !== known) onDay(date);
        known = date;
        resolve();
      },
    });
    const request = http.get(url + address, { headers: { cookie }, agent: false }, (response) => {
      if (response.statusCode !== 200)
        reject(new Error(`A stream got ${String(response.statusCode)}`));
      response.setEncoding("utf8").on("data", (chunk: string) => parser.feed(chunk));
      response.on("close", () => !signal.aborted && failures.push("A stream closed"));
    });
    request.on("error", reject);
    signal.addEventListener("abort", () => request.destroy());
  });
}

/** False once the lesson is over. */
function wait(ms: number, { signal }: Room): Promise<boolean> {
  return sleep(Math.max(ms, 0), true, { signal }).catch(() => false);
}

export async function loadPage(room: Room, pupil: Member, { loaded }: Tape): Promise<void> {
  await Promise.all(loaded.map((address) => get(room, pupil, address)));
}

/** Repeats what the page asked while it stood open. `phase`, from 0 to 1, is where on the tape it begins. */
export async function playTape(
  room: Room,
  pupil: Member,
  { later }: Tape,
  phase: number,
): Promise<void> {
  if (later.some(({ address }) => address.startsWith("/api/stream")))
    throw new Error("A page connected to its stream again");
  for (let startMs = performance.now() - phase * TAPE_MS; later.length > 0; startMs += TAPE_MS) {
    for (const { atMs, address } of later) {
      const waitMs = startMs + atMs - performance.now();
      if (waitMs < -TAPE_MS / 100) continue;
      if (!(await wait(waitMs, room))) return;
      void get(room, pupil, address);
    }
  }
}

/** Once a minute: the ticket's preview, the trade, and what the page then reads again. */
export async function tradeNowAndThen(
  room: Room,
  pupil: Pupil & { ticker: string },
  { loaded }: Pick<Tape, "loaded">,
  phase: number,
): Promise<void> {
  const { client, portfolioId, ticker } = pupil;
  const body = { type: "BUY", quantity: "1", ticker, portfolioId } as const;
  const reread = loaded.filter((address) => READ_AFTER_A_TRADE.test(address));
  for (let waitMs = phase * MINUTE_MS; await wait(waitMs, room); waitMs = MINUTE_MS) {
    room.counts.trades++;
    await client
      .previewOrder({ body: { ...body, kind: "MARKET" } })
      .then(() => client.trade({ body }))
      .catch((error: unknown) => room.failures.push(`A trade: ${String(error)}`));
    await Promise.all(reread.map((address) => get(room, pupil, address)));
  }
}
