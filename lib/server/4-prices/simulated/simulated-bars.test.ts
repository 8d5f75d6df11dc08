import { describe, expect, it } from "vitest";
import type { Bar, Ohlc } from "@/lib/domain/prices/prices";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "@/lib/domain/time/time";
import { openSimulatedFeed, TICK_MS } from "./simulated-feed";

const CREATED_MS = Date.parse("2026-01-05T10:17:23Z");
const WORLD = { secret: Buffer.alloc(32, 7), createdMs: CREATED_MS, version: 1 };
const TODAY_MS = Date.parse("2026-01-08");
const NOW_MS = Date.parse("2026-01-08T03:42:31.500Z");
const LENGTHS_MS = {
  MINUTE_5: 5 * MINUTE_MS,
  MINUTE_30: 30 * MINUTE_MS,
  HOUR: HOUR_MS,
  DAY: DAY_MS,
};
const feed = openSimulatedFeed(WORLD, NOW_MS);

function figures({ open, high, low, close }: Ohlc): number[] {
  return [open, high, low, close].map(Number);
}

function merged(parts: Ohlc[]): number[] {
  return [
    Number(parts[0]?.open),
    Math.max(...parts.map(({ high }) => +high)),
    Math.min(...parts.map(({ low }) => +low)),
    Number(parts.at(-1)?.close),
  ];
}

async function quotesIn(ticker: string, fromMs: number, toMs: number): Promise<Ohlc[]> {
  const quotes = [];
  for (let timeMs = fromMs; timeMs <= toMs; timeMs += TICK_MS) {
    const last = (await feed.quoteAt(ticker, timeMs))?.last ?? "";
    quotes.push({ open: last, high: last, low: last, close: last });
  }
  return quotes;
}

const volumeOf = (bars: Bar[]) => bars.reduce((total, { volume }) => total + +volume, 0);

describe.each(["AAPL", "NXT.L", "^AEX", "GLD"])("bars of %s", (ticker) => {
  it("of a minute are exactly their quotes, the unfinished one too", async () => {
    const bars = await feed.bars(ticker, { interval: "MINUTE_1", limit: 240 });
    expect(bars).toHaveLength(240);
    for (const bar of bars) {
      const toMs = Math.min(bar.startMs + MINUTE_MS - 1, NOW_MS);
      expect(figures(bar)).toEqual(merged(await quotesIn(ticker, bar.startMs, toMs)));
    }
  });

  it("of every longer interval are exactly their minutes, volume included", async () => {
    const span = { fromMs: TODAY_MS - 6 * DAY_MS, limit: 10_000 };
    const minutes = await feed.bars(ticker, { interval: "MINUTE_1", ...span });
    expect(minutes).toHaveLength(6 * 1440 + 3 * 60 + 43);
    for (const interval of ["MINUTE_5", "MINUTE_30", "HOUR", "DAY"] as const) {
      const size = LENGTHS_MS[interval] / MINUTE_MS;
      const expected = [];
      for (let at = 0; at < minutes.length; at += size) {
        const parts = minutes.slice(at, at + size);
        expected.push([parts[0]?.startMs, ...merged(parts), volumeOf(parts)]);
      }
      const bars = await feed.bars(ticker, { interval, ...span });
      expect(bars.map((bar) => [bar.startMs, ...figures(bar), +bar.volume])).toEqual(expected);
    }
  });

  it("agree with the day summary at every tick across midnight", async () => {
    for (let nowMs = TODAY_MS - 2 * TICK_MS; nowMs < TODAY_MS + 3 * MINUTE_MS; nowMs += TICK_MS) {
      const then = openSimulatedFeed(WORLD, nowMs);
      const summary = (await then.daySummaries([ticker])).get(ticker);
      const [yesterday, today] = await then.bars(ticker, { interval: "DAY", limit: 2 });
      if (!yesterday || !today) throw new Error("Two days were asked for.");
      const { open, high, low, close: last } = today;
      const previousClose = yesterday.close;
      expect(summary).toEqual({
        open,
        high,
        low,
        last,
        previousClose,
        timeMs: nowMs,
        stale: false,
      });
      if (nowMs < TODAY_MS) continue;
      expect(figures(today)).toEqual(merged(await quotesIn(ticker, TODAY_MS, nowMs)));
    }
  });
});

describe("history", () => {
  it("has five years of sound days and 30 days of minutes from the first moment", async () => {
    const fresh = openSimulatedFeed(WORLD, CREATED_MS);
    const days = await fresh.bars("MSFT", { interval: "DAY", limit: 5000 });
    expect(days[0]?.startMs).toBeLessThanOrEqual(Date.parse("2021-01-05"));
    days.forEach((bar, at) => {
      const { open, high, low, close } = bar;
      expect(bar.startMs).toBe(Date.parse("2026-01-05") - (days.length - 1 - at) * DAY_MS);
      expect(0 < +low && +low <= Math.min(+open, +close)).toBe(true);
      expect(+high).toBeGreaterThanOrEqual(Math.max(+open, +close));
      expect(bar.volume).toMatch(/^[1-9]\d{4,8}$/);
    });
    const toMs = CREATED_MS - 30 * DAY_MS;
    expect(await fresh.bars("MSFT", { interval: "MINUTE_1", toMs, limit: 1 })).toHaveLength(1);
  });

  it("has days as wide before the ticks begin as after", async () => {
    const later = openSimulatedFeed(WORLD, CREATED_MS + 300 * DAY_MS);
    const bars = await later.bars("KO", { interval: "DAY", limit: 5000 });
    // For Brownian motion the mean range is twice the mean distance from open to close.
    for (const part of [bars.slice(0, 1700), bars.slice(-300)]) {
      const range = part.reduce((sum, { high, low }) => sum + Math.log(+high / +low), 0);
      const body = part.reduce(
        (sum, { open, close }) => sum + Math.abs(Math.log(+close / +open)),
        0,
      );
      expect(range / body).toBeGreaterThan(1.8);
      expect(range / body).toBeLessThan(2.2);
    }
  });

  it("is cut by when bars begin, bounds included, keeping the latest", async () => {
    const hours = async (fromMs: number, toMs: number, limit: number) =>
      (await feed.bars("KO", { interval: "HOUR", fromMs, toMs, limit })).map(
        ({ startMs }) => (startMs - TODAY_MS) / HOUR_MS,
      );
    expect(await hours(TODAY_MS - HOUR_MS, TODAY_MS + HOUR_MS, 9)).toEqual([-1, 0, 1]);
    expect(await hours(TODAY_MS - HOUR_MS + 1, TODAY_MS + HOUR_MS - 1, 9)).toEqual([0]);
    expect(await hours(-8e15, 8e15, 2)).toEqual([2, 3]);
    expect(await hours(TODAY_MS + HOUR_MS, TODAY_MS, 9)).toEqual([]);
    expect(await hours(0, 1, 9)).toEqual([]);
    expect(await hours(0, NOW_MS, 0)).toEqual([]);
  });
});
