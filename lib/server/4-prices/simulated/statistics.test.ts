// Slow: it generates years of prices.
import { describe, expect, it } from "vitest";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "@/lib/domain/time/time";
import { CATALOGUE } from "../catalogue/catalogue";
import { openSimulatedFeed, TICK_MS } from "./simulated-feed";

const CREATED_MS = Date.parse("2026-01-05T10:17:23Z");
const WORLD = { secret: Buffer.alloc(32, 7), createdMs: CREATED_MS, version: 1 };
const FIRST_CLOSE_MS = Date.parse("2021-01-02") - 1;
const MIDNIGHT_MS = Date.parse("2026-01-05") - 1;
const STOCKS = [...CATALOGUE.values()].filter(({ kind }) => kind === "STOCK");
const SAMPLE = STOCKS.filter((_, at) => at % 6 === 0).map(({ id }) => id);
const feed = openSimulatedFeed(WORLD, CREATED_MS + 5 * 365 * DAY_MS);

/** A holder's log returns, from public answers alone: splits are undone, dividends added back. */
async function returns(
  ticker: string,
  fromMs: number,
  stepMs: number,
  count: number,
): Promise<number[]> {
  const actions = await feed.corporateActions([ticker], fromMs);
  const found = [];
  let before = Number((await feed.quoteAt(ticker, fromMs))?.last);
  for (let step = 1; step <= count; step++) {
    const timeMs = fromMs + step * stepMs;
    for (let next = actions[0]; next && next.timeMs <= timeMs; next = actions[0]) {
      if (next.kind === "SPLIT") before *= next.oldShares / next.newShares;
      if (next.kind === "DIVIDEND") before -= +next.perShare;
      actions.shift();
    }
    const last = Number((await feed.quoteAt(ticker, timeMs))?.last);
    found.push(Math.log(last / before));
    before = last;
  }
  return found;
}

const daily = (ticker: string) => returns(ticker, FIRST_CLOSE_MS, DAY_MS, 1825);
const minutely = (ticker: string) => returns(ticker, MIDNIGHT_MS, MINUTE_MS, 2880);
const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);
const mean = (values: number[]) => total(values) / values.length;
const moment = (values: number[], power: number) => mean(values.map((value) => value ** power));

function correlation(xs: number[], ys: number[]): number {
  const [meanX, meanY] = [mean(xs), mean(ys)];
  const [dx, dy] = [xs.map((x) => x - meanX), ys.map((y) => y - meanY)];
  return mean(dx.map((x, at) => x * (dy[at] ?? NaN))) / Math.sqrt(moment(dx, 2) * moment(dy, 2));
}

/** In standard errors, the gain from betting that each y has its x's sign. Chance gives under 4. */
function edge(xs: number[], ys: number[]): number {
  const gains = xs.map((x, at) => Math.sign(x) * (ys[at] ?? NaN));
  return Math.abs(total(gains)) / Math.sqrt(moment(gains, 2) * gains.length);
}

describe("returns", () => {
  it("of every stock have a plausible volatility and fat tails", async () => {
    const kurtoses = [];
    for (const { id } of STOCKS) {
      const days = await daily(id);
      const volatility = Math.sqrt(365 * moment(days, 2));
      expect(volatility, id).toBeGreaterThan(0.13);
      expect(volatility, id).toBeLessThan(0.62);
      kurtoses.push(moment(days, 4) / moment(days, 2) ** 2);
    }
    // A normal distribution has 3.
    expect(Math.min(...kurtoses)).toBeGreaterThan(3.3);
    expect(mean(kurtoses)).toBeGreaterThan(4.5);
  });

  it("have calm and wild spells", async () => {
    const sizes = await Promise.all(SAMPLE.map(async (id) => (await daily(id)).map(Math.abs)));
    expect(
      mean(sizes.map((days) => correlation(days.slice(1), days.slice(0, -1)))),
    ).toBeGreaterThan(0.02);
  });

  it.each([
    ["daily", daily],
    ["minute", minutely],
  ])("move with market and industry, in %s steps", async (_, series) => {
    const together = async (pairs: string) => {
      const found = [];
      for (const pair of pairs.split(", ")) {
        const [a = "", b = ""] = pair.split(" ");
        found.push(correlation(await series(a), await series(b)));
      }
      return mean(found);
    };
    const both = await together("AAPL MSFT, JPM GS, MC.PA BMW.DE, 8035.T 6861.T");
    const market = await together("AAPL JPM, MSFT GS, MC.PA ALV.DE, 8035.T 9983.T");
    const industry = await together("AAPL 8035.T, JPM ALV.DE, MC.PA 9983.T, MSFT 6861.T");
    const neither = await together("AAPL ALV.DE, JPM 8035.T, MC.PA 6861.T, GS 9983.T");
    expect(both).toBeGreaterThan(Math.max(market, industry) + 0.03);
    expect(Math.min(market, industry)).toBeGreaterThan(neither + 0.03);
    expect(neither).toBeGreaterThan(0.05);
  });

  it.each([
    ["daily", daily],
    ["minute", minutely],
  ])("of an index and its fund follow the members, in %s steps", async (_, series) => {
    const members = await Promise.all(
      STOCKS.filter(({ indexIds }) => indexIds.includes("^DJI")).map(({ id }) => series(id)),
    );
    const index = await series("^DJI");
    const average = index.map((_, at) => mean(members.map((member) => member[at] ?? NaN)));
    expect(correlation(index, average)).toBeGreaterThan(0.99);
    expect(moment(index, 2) / moment(average, 2)).toBeCloseTo(1, 1);
    expect(correlation(index, await series("DIA"))).toBeGreaterThan(0.99);
  });
});

describe("the past does not predict", () => {
  // An index is quoted finely enough that rounding does not hide what the path does.
  it.each([
    ["tick", TICK_MS, 40_000],
    ["20 seconds", 10 * TICK_MS, 20_000],
    ["minute", MINUTE_MS, 20_000],
    ["hour", HOUR_MS, 8_000],
    ["day", DAY_MS, 1_800],
    ["week", 7 * DAY_MS, 250],
  ])("the next %s", async (_, stepMs, count) => {
    const steps = await returns("^KS11", MIDNIGHT_MS, stepMs, count);
    for (const lag of [1, 2, 3, 10]) {
      const [earlier, later] = [steps.slice(0, -lag), steps.slice(lag)];
      expect(Math.abs(correlation(earlier, later))).toBeLessThan(4.5 / Math.sqrt(count));
      expect(edge(earlier, later)).toBeLessThan(4);
    }
  });

  it("the next day of any stock", async () => {
    for (const id of SAMPLE) {
      const days = await daily(id);
      expect(edge(days.slice(0, -1), days.slice(1)), id).toBeLessThan(4);
    }
  });

  // A bridge whose end has the wrong variance would show here as drift towards or away from it.
  it.each([
    ["minute", MINUTE_MS, 6, 8_000],
    ["day", DAY_MS, 6, 1_800],
  ])("the rest of a %s", async (_, spanMs, parts, count) => {
    const steps = await returns("^KS11", MIDNIGHT_MS, spanMs / parts, count * parts);
    const spans = Array.from({ length: count }, (_, at) =>
      steps.slice(at * parts, (at + 1) * parts),
    );
    for (const seen of [1, 3, 5]) {
      const soFar = spans.map((span) => total(span.slice(0, seen)));
      expect(
        edge(
          soFar,
          spans.map((span) => total(span.slice(seen))),
        ),
      ).toBeLessThan(4);
    }
    const varianceRatio = moment(spans.map(total), 2) / (parts * moment(steps, 2));
    expect(varianceRatio).toBeGreaterThan(0.88);
    expect(varianceRatio).toBeLessThan(1.12);
  });

  it("a stock from its index", async () => {
    const [index, stock] = [await minutely("^DJI"), await minutely("GS")];
    expect(edge(index.slice(0, -1), stock.slice(1))).toBeLessThan(4);
  });
});
