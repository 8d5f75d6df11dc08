import { describe, expect, it } from "vitest";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "@/lib/domain/time/time";
import { openSimulatedFeed, TICK_MS } from "./simulated-feed";

const CREATED_MS = Date.parse("2026-01-05T10:17:23Z");
const WORLD = { secret: Buffer.alloc(32, 7), createdMs: CREATED_MS, version: 1 };
const NOW_TICK_MS = Date.parse("2027-02-03T00:31:10Z");
const feed = openSimulatedFeed(WORLD, NOW_TICK_MS + 700);

describe("price steps", () => {
  it("are the quotes, one by one, over a short gap", async () => {
    const steps = await feed.priceSteps(["SAP.DE", "NOPE"], NOW_TICK_MS - 2 * MINUTE_MS);
    expect(steps).toHaveLength(60);
    const flat = (price?: string) => ({ open: price, high: price, low: price, close: price });
    for (const [at, step] of steps.entries()) {
      const timeMs = NOW_TICK_MS - (59 - at) * TICK_MS;
      const quote = await feed.quoteAt("SAP.DE", timeMs);
      const prices = new Map([["SAP.DE", { bid: flat(quote?.bid), ask: flat(quote?.ask) }]]);
      expect(step).toEqual({ kind: "QUOTE", startMs: timeMs, timeMs, closesDay: false, prices });
    }
  });

  it("hold only ticks made after the given time", async () => {
    expect(await feed.priceSteps(["KO"], NOW_TICK_MS)).toEqual([]);
    expect(await feed.priceSteps(["KO"], NOW_TICK_MS - 1)).toHaveLength(1);
  });

  it.each([
    ["3 minutes", 3 * MINUTE_MS, MINUTE_MS],
    ["a day", DAY_MS, MINUTE_MS],
    ["3 days", 3 * DAY_MS, 5 * MINUTE_MS],
    ["20 days", 20 * DAY_MS, 30 * MINUTE_MS],
    ["50 days", 50 * DAY_MS, HOUR_MS],
    ["a year", 365 * DAY_MS, DAY_MS],
  ])("cover %s without gap or overlap, never crossing midnight", async (_, gapMs, longestMs) => {
    const steps = await feed.priceSteps(["KO"], NOW_TICK_MS - gapMs + 1);
    expect(steps.length).toBeLessThan(1_600);
    let nextMs = NOW_TICK_MS - gapMs + TICK_MS;
    for (const { kind, startMs, timeMs, closesDay } of steps) {
      expect([startMs, closesDay]).toEqual([nextMs, false]);
      expect(kind).toBe(startMs === timeMs ? "QUOTE" : "BAR");
      expect(Math.floor(timeMs / DAY_MS)).toBe(Math.floor(startMs / DAY_MS));
      nextMs = timeMs + TICK_MS;
    }
    expect(nextMs).toBe(NOW_TICK_MS + TICK_MS);
    expect(Math.max(...steps.map(({ startMs, timeMs }) => timeMs - startMs))).toBe(
      longestMs - TICK_MS,
    );
  });

  it("of a bar are exactly its bids and asks", async () => {
    const steps = await feed.priceSteps(["NVDA"], NOW_TICK_MS - 10 * DAY_MS - 17 * MINUTE_MS);
    const bars = steps.filter(({ kind }) => kind === "BAR").slice(0, 30);
    expect(bars).toHaveLength(30);
    for (const { startMs, timeMs, prices } of bars) {
      const quotes = [];
      for (let atMs = startMs; atMs <= timeMs; atMs += TICK_MS)
        quotes.push(await feed.quoteAt("NVDA", atMs));
      for (const side of ["bid", "ask"] as const) {
        const seen = quotes.map((quote) => Number(quote?.[side]));
        const { open, high, low, close } = prices.get("NVDA")?.[side] ?? {};
        expect([open, high, low, close].map(Number)).toEqual([
          seen[0],
          Math.max(...seen),
          Math.min(...seen),
          seen.at(-1),
        ]);
      }
    }
  });

  it("begin with the first daily bar when asked for everything", async () => {
    const [first] = await feed.priceSteps(["KO"], 0);
    expect(first).toMatchObject({ kind: "BAR", startMs: Date.parse("2021-01-01") });
  });
});
