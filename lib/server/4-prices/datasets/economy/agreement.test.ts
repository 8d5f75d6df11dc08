import { describe, expect, test } from "vitest";
import { INDUSTRY_OF_TRADE } from "@/lib/domain/economy/trade";
import { sum, worldOf } from "@/test/economy-worlds";
import { FOUNDERS } from "./identities";

test("each trade has one founder", () => {
  expect(FOUNDERS.map(({ trade }) => trade).sort()).toEqual(Object.keys(INDUSTRY_OF_TRADE).sort());
});

describe.each([
  [1, { years: 6, period: "DAY" }, 261, 10],
  [2, { years: 3, period: "DAY", scenario: "BUBBLE" }, 261, 10],
  [3, { years: 40, period: "MONTH" }, 12, 1],
])("world %i, %j", (seed, plan, stepsPerYear, stepsToExDate) => {
  const world = worldOf(seed, plan);
  const stepOf = new Map(world.closes.map((timeMs, step) => [timeMs, step]));
  const newsOf = (ticker, ...kinds) =>
    world.news.filter((item) => item.ticker === ticker && kinds.includes(item.kind));

  test("bars are sound, and follow each other without a gap", () => {
    expect(new Set(world.all.map(({ ticker }) => ticker)).size).toBe(world.all.length);
    for (const { bars, first, last, kind } of world.all) {
      expect(bars.map(({ day }) => day)).toEqual(world.days.slice(first, last + 1));
      const isSound = ({ open, high, low, close, volume }) =>
        low > 0 &&
        low <= Math.min(open, close) &&
        high >= Math.max(open, close) &&
        (volume > 0 || kind === "INDEX");
      expect(bars.filter((bar) => !isSound(bar))).toEqual([]);
    }
  });

  test("the parts add up to each return, whose interest is the published short rate", () => {
    const rateBefore = world.closes.map(
      (close) => world.months.findLast(({ timeMs }) => timeMs < close)?.shortRatePercent,
    );
    for (const { hindsight, first, last, growth } of world.all) {
      expect(hindsight.parts).toHaveLength(last - first);
      const errors = hindsight.parts.flatMap((parts, at) => [
        sum(parts) - (growth(first + at, first + at + 1) - 1),
        parts[0] - rateBefore[first + at + 1] / 100 / stepsPerYear,
      ]);
      expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-8);
    }
  });

  test("the index holds all companies by size, with their dividends", () => {
    for (let step = 0; step < world.end; step += 7) {
      const listed = world.listedAt(step);
      const sizes = listed.map((stock) => stock.sizeAt(step));
      const grown = sum(listed.map((stock, at) => sizes[at] * stock.growth(step, step + 1)));
      expect(world.index.growth(step, step + 1)).toBeCloseTo(grown / sum(sizes), 4);
    }
  });

  test("the two market funds lag the index by their fees", () => {
    const years = world.end / stepsPerYear;
    const lag = (ticker) =>
      Math.log(world.index.growth(0, world.end) / world.byTicker[ticker].growth(0, world.end)) /
      years;
    expect(lag("PAPERF")).toBeCloseTo(0.001, 4);
    expect(lag("GOLDLF")).toBeCloseTo(0.015, 3);
  });

  test("reports come quarter by quarter on the days announced, two years of them before the start", () => {
    for (const { facts, first, reportsAt } of world.stocks) {
      const [earlier, later] = [facts.reports.slice(0, -1), facts.reports.slice(1)];
      expect(later.map(({ timeMs }) => timeMs)).toEqual(earlier.map(({ nextMs }) => nextMs));
      expect(later.map(({ year, quarter }) => 4 * year + quarter)).toEqual(
        earlier.map(({ year, quarter }) => 4 * year + quarter + 1),
      );
      expect(reportsAt(Math.max(first, world.start)).length).toBeGreaterThanOrEqual(
        first === 0 ? 8 : 4,
      );
    }
  });

  test("every dividend was declared, and is paid as declared", () => {
    for (const { facts, bars, first, last, days = world.days } of world.stocks) {
      const declared = facts.reports
        .filter(({ timeMs }, at) => first === 0 || (at >= 4 && stepOf.has(timeMs)))
        .map(({ timeMs, dividendPerShare }) => [
          stepOf.get(timeMs) + stepsToExDate,
          Number(dividendPerShare),
        ])
        .filter(
          ([step, perShare]) =>
            perShare > 0 && step <= last - (facts.end?.reason === "BANKRUPTCY" ? 1 : 0),
        )
        .map(([step, perShare]) => [days[step], perShare]);
      expect(
        bars.filter(({ dividend }) => dividend > 0).map(({ day, dividend }) => [day, dividend]),
      ).toEqual(declared);
    }
  });

  test("shares change by splits alone, and each split has its headline", () => {
    for (const stock of world.stocks) {
      for (const { timeMs, shares } of stock.facts.reports) {
        const step = stepOf.get(timeMs);
        if (step >= stock.first)
          expect(stock.sizeAt(step) / stock.barAt(step).close / shares).toBeCloseTo(1, 5);
      }
      expect(
        newsOf(stock.ticker, "SPLIT", "REVERSE_SPLIT").map(
          ({ timeMs }) => world.days[stepOf.get(timeMs)],
        ),
      ).toEqual(stock.bars.filter(({ split }) => split).map(({ day }) => day));
    }
  });

  test("headlines are in order, and give the figures of their report or their last close", () => {
    const times = world.news.map(({ timeMs }) => timeMs);
    expect(times).toEqual(times.toSorted((a, b) => a - b));
    for (const { ticker, facts, last, barAt } of world.stocks) {
      for (const { timeMs, figure, kind } of newsOf(ticker, "REPORT_BEAT", "REPORT_MISS")) {
        const { earnings, expected } = facts.reports.find((report) => report.timeMs === timeMs);
        const percent = (100 * (earnings - expected.earnings)) / expected.earnings;
        expect(Math.abs(percent - (kind === "REPORT_BEAT" ? figure : -figure))).toBeLessThanOrEqual(
          0.5,
        );
      }
      const end = facts.end && {
        kind: facts.end.reason,
        timeMs: world.closes[last],
        figure: barAt(last).close,
      };
      expect(newsOf(ticker, "TAKEOVER", "BANKRUPTCY")).toMatchObject(end ? [end] : []);
      if (!end) expect(last).toBe(world.end);
    }
  });
});
