import { describe, expect, it } from "vitest";
import { DAY_MS } from "@/lib/domain/time/time";
import { CATALOGUE } from "../catalogue/catalogue";
import { openSimulatedFeed } from "./simulated-feed";

const CREATED_MS = Date.parse("2026-01-05T10:17:23Z");
const WORLD = { secret: Buffer.alloc(32, 7), createdMs: CREATED_MS, version: 1 };
const TICKERS = [...CATALOGUE.keys()];
const VOLATILE = ["TSLA", "SHOP.TO", "SOL.JO", "NVDA", "INTC", "AMD", "ADYEN.AS", "1810.HK"];
const fresh = openSimulatedFeed(WORLD, CREATED_MS);
const old = openSimulatedFeed(WORLD, CREATED_MS + 40 * 365 * DAY_MS);
const history = await fresh.corporateActions(TICKERS, 0);
const future = await old.corporateActions([...VOLATILE, "KO"], CREATED_MS);

/** The last price before a midnight and the first after it. */
async function around(ticker: string, timeMs: number): Promise<{ close: number; open: number }> {
  const [bar] = await old.bars(ticker, { interval: "DAY", toMs: timeMs, limit: 1 });
  return { close: Number((await old.quoteAt(ticker, timeMs - 1))?.last), open: Number(bar?.open) };
}

describe("corporate actions", () => {
  it("fall at midnight, oldest first, splits before dividends, never on an index", () => {
    const order = history.map(({ timeMs, kind }) => timeMs + (kind === "SPLIT" ? 0 : 1));
    expect(order).toEqual(order.toSorted((a, b) => a - b));
    expect(history.filter(({ timeMs }) => timeMs % DAY_MS !== 0 || timeMs > CREATED_MS)).toEqual(
      [],
    );
    expect(history.filter(({ ticker }) => CATALOGUE.get(ticker)?.kind === "INDEX")).toEqual([]);
  });

  it("appear at their time and are not told again after it", async () => {
    const action = future.find(({ ticker }) => ticker === "KO");
    const timeMs = action?.timeMs ?? NaN;
    const told = (nowMs: number, afterMs: number) =>
      openSimulatedFeed(WORLD, nowMs).corporateActions(["KO"], afterMs);
    expect(await told(timeMs - 1, CREATED_MS)).toEqual([]);
    expect(await told(timeMs, timeMs - 1)).toEqual([action]);
    expect(await told(timeMs + DAY_MS, timeMs)).toEqual([]);
  });
});

describe("dividends", () => {
  it("come every quarter at about the yield, and the price drops by them", async () => {
    const paid = (await old.corporateActions(["KO"], 0))
      .filter(({ kind }) => kind === "DIVIDEND")
      .slice(0, 40);
    expect(paid).toHaveLength(40);
    for (const [at, dividend] of paid.entries()) {
      if (dividend.kind !== "DIVIDEND") continue;
      expect(dividend.timeMs - (paid[0]?.timeMs ?? NaN)).toBe(at * 91 * DAY_MS);
      const { close, open } = await around("KO", dividend.timeMs);
      expect((4 * +dividend.perShare) / close).toBeCloseTo(0.029, 2);
      // Rounding and the first tick's own move are each about a cent; the dividend is about 50.
      expect(Math.abs(close - +dividend.perShare - open) / close).toBeLessThan(0.0005);
    }
  });

  it("are not paid by companies that pay none", () => {
    expect(history.filter(({ ticker, kind }) => ticker === "TSLA" && kind === "DIVIDEND")).toEqual(
      [],
    );
  });
});

describe("splits", () => {
  const pastSplits = history.filter((action) => action.kind === "SPLIT");
  const futureSplits = future.filter((action) => action.kind === "SPLIT");

  it("lie in the history, and come later in both directions", () => {
    expect(pastSplits.length).toBeGreaterThan(10);
    expect(futureSplits.some(({ newShares, oldShares }) => newShares > oldShares)).toBe(true);
    expect(futureSplits.some(({ newShares, oldShares }) => newShares < oldShares)).toBe(true);
  });

  it("bring a high or very low price back, and leave a holding's worth unchanged", async () => {
    for (const { ticker, timeMs, newShares, oldShares, previousClose } of [
      ...pastSplits,
      ...futureSplits,
    ]) {
      const { close, open } = await around(ticker, timeMs);
      const level = Number((await fresh.daySummaries([ticker])).get(ticker)?.previousClose);
      expect(+previousClose).toBe(close);
      if (newShares > oldShares) expect(close / level).toBeGreaterThan(2.49);
      else expect(close / level).toBeLessThan(0.126);
      expect((open * newShares) / oldShares / close).toBeCloseTo(1, 2);
    }
  });

  it("are no fall in the day summary, and no jump in an index", async () => {
    expect(futureSplits.length).toBeGreaterThan(5);
    for (const { ticker, timeMs } of futureSplits) {
      const tickers = [ticker, ...(CATALOGUE.get(ticker)?.indexIds.slice(-1) ?? [])];
      const summaries = await openSimulatedFeed(WORLD, timeMs).daySummaries(tickers);
      expect(summaries.size).toBe(2);
      for (const { last, previousClose } of summaries.values()) {
        expect(+last / Number(previousClose)).toBeCloseTo(1, 2);
      }
    }
  });
});
