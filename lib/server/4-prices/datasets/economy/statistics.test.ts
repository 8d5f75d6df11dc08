import { beforeAll, describe, expect, test } from "vitest";
import { deviation, mean, quantile, share, sum, worldsOf } from "@/test/economy-worlds";

/** `SHOW_FIGURES=1` prints the figures that docs/economy.md gives. */
function expectWithin(name, value, low, high) {
  if (process.env.SHOW_FIGURES) process.stdout.write(`${name}: ${value.toPrecision(3)}\n`);
  expect.soft(value, name).toBeGreaterThanOrEqual(low);
  expect.soft(value, name).toBeLessThanOrEqual(high);
}

const steps = (from, to, stride = 1) =>
  Array.from({ length: Math.ceil((to - from) / stride) }, (_, at) => from + at * stride);

const volatilityOf = (series, from, to, perYear) =>
  deviation(steps(from, to).map((at) => series.growth(at, at + 1))) * Math.sqrt(perYear);

const priceEarningsAt = (world, step) =>
  world
    .listedAt(step)
    .map((stock) => ({ stock, ratio: stock.sizeAt(step) / stock.earningsAt(step) }))
    .filter(({ ratio }) => ratio > 0)
    .sort((a, b) => a.ratio - b.ratio);

/** For each year, what the cheapest fifth made above the dearest. */
const valueSpreads = (worlds, perYear) =>
  worlds.flatMap((world) =>
    steps(world.start, world.end - perYear + 1, perYear).map((step) => {
      const growths = priceEarningsAt(world, step).map(({ stock }) =>
        stock.growth(step, step + perYear),
      );
      const fifth = Math.round(growths.length / 5);
      return mean(growths.slice(0, fifth)) - mean(growths.slice(-fifth));
    }),
  );

describe("over 100 worlds of thirty years in monthly bars", () => {
  let worlds;
  beforeAll(() => {
    worlds = worldsOf(100, { years: 30, period: "MONTH" });
  }, 120_000);

  const yearly = (growth) => growth ** (1 / 30) - 1;
  const prices = ({ months }) => months.at(-1).priceIndex / 100;
  const real = (growthOf) => mean(worlds.map((world) => yearly(growthOf(world) / prices(world))));
  const holding = (ticker) => (world) => world.byTicker[ticker].growth(world.start, world.end);

  test("the market beats inflation by 4 to 8% a year, with a volatility of 13 to 20%", () => {
    expectWithin("market above inflation", real(holding("^PAPER")), 0.04, 0.08);
    const volatilities = worlds.map(({ index, start, end }) => volatilityOf(index, start, end, 12));
    expectWithin("market's volatility", mean(volatilities), 0.13, 0.2);
  });

  test("two of three have a fall of 30% or more", () => {
    const falls = ({ index, start }) => {
      let peak = 0;
      return index.wealth
        .slice(start)
        .some((level) => level <= 0.7 * (peak = Math.max(peak, level)));
    };
    expectWithin("worlds with a fall of 30%", share(worlds, falls), 2 / 3, 1);
  });

  test("inflation is 2 to 4% with bursts in some, and cash and bonds stay a little ahead of it", () => {
    expectWithin("inflation", mean(worlds.map((world) => yearly(prices(world)))), 0.02, 0.04);
    const bursts = ({ months }) => months.some(({ inflationPercent }) => inflationPercent > 7);
    expectWithin("worlds with a burst", share(worlds, bursts), 0.2, 0.9);
    const cash = ({ months, start }) =>
      months
        .slice(start, -1)
        .reduce((grown, month) => grown * (1 + month.shortRatePercent / 1200), 1);
    expectWithin("cash above inflation", real(cash), 0, 0.015);
    expectWithin("bonds above inflation", real(holding("BONDSF")), 0.01, 0.03);
    const months = worlds.flatMap((world) => world.months);
    expectWithin(
      "months in recession",
      share(months, ({ recession }) => recession),
      0.05,
      0.2,
    );
  });

  test("nine stocks in ten have a volatility of 18 to 55%", () => {
    const volatilities = worlds.flatMap(({ stocks }) =>
      stocks
        .filter(({ first, last }) => last - first >= 24)
        .map((stock) => volatilityOf(stock, stock.first, stock.last, 12)),
    );
    expectWithin(
      "usual volatilities",
      share(volatilities, (value) => value >= 0.18 && value <= 0.55),
      0.9,
      1,
    );
  });

  test("price-earnings ratios are mostly 8 to 40, and some companies make a loss", () => {
    const yearStarts = worlds.flatMap((world) =>
      steps(world.start, world.end, 12).map((step) => [world, step]),
    );
    const ratios = yearStarts.flatMap(([world, step]) =>
      priceEarningsAt(world, step).map(({ ratio }) => ratio),
    );
    const listed = yearStarts.map(([world, step]) => world.listedAt(step).length);
    expectWithin(
      "usual ratios",
      share(ratios, (ratio) => ratio >= 8 && ratio <= 40),
      0.8,
      1,
    );
    expectWithin("median ratio", quantile(ratios, 0.5), 14, 24);
    expectWithin("companies with a loss", 1 - ratios.length / sum(listed), 0.01, 0.1);
    expectWithin("fewest companies", Math.min(...listed), 35, 40);
  });

  test("the typical stock does worse than the index", () => {
    // What left the market goes into the index, so that an early end is no handicap.
    const behind = worlds.map(({ listedAt, index, start, end }) =>
      share(listedAt(start), (stock) => stock.growth(start, end) < index.growth(start, stock.last)),
    );
    expectWithin("stocks behind the index", mean(behind), 0.6, 0.9);
  });

  test("the cheapest fifth beats the dearest by 3 to 9% a year, and loses a quarter of the years", () => {
    const spreads = valueSpreads(worlds, 12);
    expectWithin("cheap above dear", mean(spreads), 0.03, 0.09);
    expectWithin(
      "years that cheap loses",
      share(spreads, (spread) => spread < 0),
      0.25,
      0.5,
    );
  });

  test("much debt and losses go bankrupt far more often", () => {
    const years = worlds.flatMap((world) =>
      steps(world.start, world.end, 12).flatMap((step) =>
        world.listedAt(step).map((stock) => {
          const reports = stock.reportsAt(step).slice(-4);
          const indebted = reports.at(-1).debt > sum(reports.map(({ revenue }) => revenue));
          const fails = stock.facts.end?.reason === "BANKRUPTCY" && stock.last <= step + 12;
          return { weak: indebted && stock.earningsAt(step) < 0, fails };
        }),
      ),
    );
    const rate = (weak) =>
      share(
        years.filter((year) => year.weak === weak),
        ({ fails }) => fails,
      );
    expectWithin("weak companies failing in a year", rate(true), 0.05, 0.3);
    expectWithin("others failing in a year", rate(false), 0, rate(true) / 10);
  });

  test.each(["LISTING", "TAKEOVER", "BANKRUPTCY"])("a decade has a few of %s", (kind) => {
    const counts = worlds.map(({ news }) => news.filter((item) => item.kind === kind).length / 3);
    expectWithin(`${kind} in a decade`, mean(counts), 2, 7);
  });

  test("prices stay near fair values, and no one company becomes the market", () => {
    const ratios = worlds.flatMap(({ listedAt, end }) =>
      listedAt(end).map(({ bars, hindsight }) => bars.at(-1).close / hindsight.fairValues.at(-1)),
    );
    expectWithin("spread of mispricing", deviation(ratios.map(Math.log)), 0.1, 0.3);
    const largest = worlds.map(({ listedAt, end }) => {
      const sizes = listedAt(end).map((stock) => stock.sizeAt(end));
      return Math.max(...sizes) / sum(sizes);
    });
    expectWithin("largest company at the end", quantile(largest, 0.5), 0, 0.25);
  });

  test("luck averages nothing, whatever the edge", () => {
    const parts = worlds.flatMap(({ stocks }) =>
      stocks.flatMap(({ hindsight }) => hindsight.parts),
    );
    for (const sign of [1, -1]) {
      const lucks = parts.filter(([, , edge]) => sign * edge > 0).map(([, , , luck]) => luck);
      const error = (12 * deviation(lucks)) / Math.sqrt(lucks.length);
      expectWithin(`luck in a year with edge ${sign}`, 12 * mean(lucks), -3 * error, 3 * error);
    }
  });
});

describe("over 30 worlds of four years in daily bars", () => {
  let worlds;
  beforeAll(() => {
    worlds = worldsOf(30, { years: 4, period: "DAY" });
  }, 120_000);

  test("the market and its stocks move as much as in monthly bars", () => {
    const over = (series) => volatilityOf(series, series.first, series.last, 261);
    expectWithin(
      "market's daily volatility",
      mean(worlds.map(({ index }) => over(index))),
      0.13,
      0.2,
    );
    const volatilities = worlds.flatMap(({ listedAt }) => listedAt(0).map(over));
    expectWithin(
      "usual daily volatilities",
      share(volatilities, (value) => value >= 0.18 && value <= 0.55),
      0.9,
      1,
    );
    expectWithin("daily cheap above dear", mean(valueSpreads(worlds, 261)), 0.03, 0.09);
  });

  const GOOD = [
    "REPORT_BEAT",
    "LAUNCH_HIT",
    "BREAKTHROUGH",
    "LAWSUIT_WON",
    "CONTRACT_WON",
    "CRAZE",
  ];
  const following = (kinds, measure) =>
    worlds.flatMap((world) =>
      world.news
        .filter(({ kind }) => kinds.includes(kind))
        .map(({ ticker, timeMs }) => [world.byTicker[ticker], world.closes.indexOf(timeMs)])
        .filter(([stock, step]) => step > stock.first && step + 20 <= world.end)
        .map(([stock, step]) => measure(stock, step) - measure(world.index, step)),
    );

  test.each([
    ["a good headline", GOOD],
    ["a tip", ["TIP_BUY"]],
  ])("buying on %s earns nothing over 20 days", (name, kinds) => {
    const gains = following(kinds, (series, step) => series.growth(step, step + 20));
    const error = deviation(gains) / Math.sqrt(gains.length);
    expect(error).toBeLessThan(0.0015);
    expectWithin(`gain after ${name}`, mean(gains), -3 * error, 3 * error);
  });

  test("a good headline comes with a rise, which is over by the open", () => {
    const gaps = following(GOOD, (series, step) =>
      series.barAt(step).split ? 0 : series.barAt(step).open / series.barAt(step - 1).close,
    );
    expectWithin(
      "good headlines with a rise",
      share(gaps, (gap) => gap > 0),
      0.85,
      1,
    );
    const later = following(
      GOOD,
      (series, step) => series.barAt(step).close / series.barAt(step).open,
    );
    expectWithin("gain after the open", mean(later), -0.001, 0.001);
  });

  test.each([
    ["stocks", ({ listedAt }) => listedAt(0).slice(0, 10)],
    ["the market's fund", ({ byTicker }) => [byTicker.PAPERF]],
    ["industries' funds", ({ byTicker }) => [byTicker.TECHFD, byTicker.FUELFD]],
    ["the bond fund", ({ byTicker }) => [byTicker.BONDSF]],
  ])("stop orders either side of the close earn nothing on %s", (name, chosen) => {
    const gains = worlds.flatMap(chosen).flatMap(({ bars }) =>
      bars.slice(1).map(({ open, high, low, close, split, dividend }, at) => {
        if (split || dividend) return 0;
        const [above, below] = [1.005 * bars[at].close, 0.995 * bars[at].close];
        const bought = high >= above ? close - Math.max(open, above) : 0;
        const sold = low <= below ? Math.min(open, below) - close : 0;
        return (bought + sold) / bars[at].close;
      }),
    );
    expectWithin(`stops on ${name}, a year`, 261 * mean(gains), -0.06, 0.06);
  });

  test("the bond fund gains nothing on the day of the month's figures in a recession", () => {
    const gains = worlds.flatMap(({ months, closes, byTicker }) =>
      months.slice(1).flatMap(({ timeMs }, at) => {
        const step = closes.indexOf(timeMs);
        return months[at].recession && !months[at - 1]?.recession
          ? byTicker.BONDSF.growth(step - 1, step) - 1
          : [];
      }),
    );
    expectWithin("bonds a month into a recession", mean(gains), -0.005, 0.005);
  });

  test("a year has a few hundred headlines, and a handful are big", () => {
    const news = worlds.flatMap((world) => world.news);
    expectWithin("headlines in a year", news.length / 30 / 6, 300, 600);
    expectWithin("big ones", news.filter(({ big }) => big).length / 30 / 6, 2, 8);
  });
});
