import { beforeAll, describe, expect, test } from "vitest";
import { deviation, mean, sum, worldsOf } from "@/test/economy-worlds";
import { finished } from "@/test/finished";
import { scenario } from "@/test/scenario";
import { Decimal } from "../money/decimal";
import { seededRandom } from "../chance/seeded-random";
import { shareEarningsOf, sourcesOf } from "./sources";

const NAMES = ["interest", "market", "edge", "luck", "costs"];
const partsOf = (timeMs, row) => ({
  timeMs,
  ...Object.fromEntries(NAMES.map((name, at) => [name, row[at]])),
});
const posting = (kind, timeMs, cash, quantity = 0, ticker = null, detail = {}) => ({
  ...{ kind, timeMs, ticker, detail },
  ...{ cash: new Decimal(cash), quantity: new Decimal(quantity) },
});
const split = (input) =>
  finished(sourcesOf({ currency: "USD", ...input, equity: new Decimal(input.equity) }));

test("a fund bought late, in another currency, with cash from the host", () => {
  // It closes at 40, 50, 55 and 44, and its currency costs 2, 2, 2 and 2.5.
  const timesMs = [0, 1, 2, 3];
  const earnings = shareEarningsOf(
    timesMs,
    [80, 100, 110, 110],
    [
      partsOf(1, [0.01, 0.2, 0.04, 0, 0]),
      partsOf(2, [0.01, 0.05, 0.02, 0.03, -0.01]),
      partsOf(3, [0.01, -0.1, 0.02, -0.12, -0.01]),
    ],
  );
  const sources = split({
    timesMs,
    earnings: new Map([["F", earnings]]),
    postings: [
      posting("DEPOSIT", 1, 2000),
      posting("TRADE", 1, -1005, 10, "F", { fee: "5" }),
      posting("DEPOSIT", 2, 300),
    ],
    equity: 2000 - 1005 + 300 + 1100,
  });
  // Held: 1,000 and then 1,100. Luck is 30 − 132, and 220 from the exchange rate.
  expect(NAMES.map((name) => sources[name].toNumber())).toEqual([21, -60, 42, 118, -26]);
});

test("what cash earns is interest, and what a loan and a short are charged is a cost", () => {
  const charges = { loanInterest: "30", borrowFee: "5" };
  const postings = [posting("DEPOSIT", 0, 1000), posting("INTEREST", 1, -23, 0, null, charges)];
  const sources = split({ timesMs: [0, 1], earnings: new Map(), postings, equity: 977 });
  expect(NAMES.map((name) => sources[name].toNumber())).toEqual([12, 0, 0, 0, -35]);
});

describe("in 40 generated worlds of ten years", () => {
  let worlds;
  beforeAll(() => {
    worlds = worldsOf(40, { years: 10, period: "MONTH" });
  }, 60_000);

  /** Trades one series by the real rules, and keeps its own account bar by bar. */
  function playAtRandom({ bars, hindsight, facts }, random) {
    const play = scenario({
      price: bars[0].close,
      commission: 3,
      commissionPercent: "0.1",
      allowFractions: random() < 0.5,
    });
    const expected = Object.fromEntries(NAMES.map((name) => [name, 0]));
    const [timesMs, returnParts] = [[play.now()], []];
    const { postings } = play.book.unsaved;
    for (const [at, row] of hindsight.parts.entries()) {
      const [{ close: before }, bar] = [bars[at], bars[at + 1]];
      const [held, seen] = [Number(play.shares()), postings.length];
      if (random() < 0.3) {
        const opens = held === 0 ? random() < 0.6 : held > 0;
        const closes = held !== 0 && random() < 0.4;
        const type = closes ? (held > 0 ? "SELL" : "COVER") : opens ? "BUY" : "SHORT";
        const size = closes ? Math.abs(held) * random() : (5000 * random()) / before;
        const quantity = size.toFixed(play.book.rules.allowFractions ? 3 : 0);
        const limit = random() < 0.5 && { kind: "LIMIT", limitPrice: (before * 0.99).toFixed(2) };
        if (Number(quantity) > 0) play.place({ type, quantity, ...limit });
      }
      const [value, placed] = [Number(play.shares()) * before, postings.length];
      play.day([bar.open, bar.high, bar.low, bar.close].join(" "), {
        actions: [
          bar.split && { kind: "SPLIT", ...bar.split },
          bar.dividend > 0 && { kind: "DIVIDEND", perShare: String(bar.dividend) },
        ].filter(Boolean),
      });
      timesMs.push(play.now());
      returnParts.push(partsOf(play.now(), row));
      for (const [place, name] of NAMES.entries()) expected[name] += value * row[place];
      for (const { kind, quantity, detail } of postings.slice(placed)) {
        // A fill inside the bar gains until its close; a split's leftover is sold before the bar's move.
        const shares = { TRADE: quantity, SPLIT: detail.shares }[kind] ?? 0;
        const end = kind === "SPLIT" ? bar.close + bar.dividend : bar.close;
        expected.luck += shares * (end - detail.price);
      }
      expected.costs -= sum(postings.slice(seen).map(({ detail }) => Number(detail.fee ?? 0)));
    }
    if (facts.end) {
      play.day(null, { actions: [{ kind: "SERIES_END", lastPrice: String(bars.at(-1).close) }] });
      timesMs.push(play.now());
    }
    const prices = bars.map(({ close }) => close);
    const earnings = new Map([["X", shareEarningsOf(timesMs, prices, returnParts)]]);
    const equity = play.equity();
    return { postings, expected, equity, sources: split({ postings, timesMs, earnings, equity }) };
  }

  test("random players' sources add up to the cent, and each matches a count bar by bar", () => {
    const random = seededRandom("sources");
    const met = new Set();
    const played = worlds
      .slice(0, 3)
      .flatMap(({ all }) => all.filter(({ kind }) => kind !== "INDEX"));
    for (const series of played) {
      const { postings, expected, equity, sources } = playAtRandom(series, random);
      const total = NAMES.reduce((all, name) => all.plus(sources[name]), new Decimal(100_000));
      expect(total.toFixed()).toBe(new Decimal(equity).toFixed());
      for (const name of NAMES) {
        // Each posting's cash is rounded by up to a cent, and luck bears that.
        const allowed = name === "luck" ? 0.03 + 0.01 * postings.length : 0.0051;
        expect(Math.abs(sources[name] - expected[name]), name).toBeLessThan(allowed);
      }
      for (const { kind, detail } of postings)
        met.add(kind === "SERIES_END" ? series.facts.end.reason : (detail.type ?? kind));
    }
    expect([...met].sort().join(" ")).toBe(
      "BANKRUPTCY BUY COVER DEPOSIT DIVIDEND SELL SHORT SPLIT TAKEOVER",
    );
  });

  /** The edge a year, of putting 1,000 into each of eight stocks every January. */
  function yearlyEdge(world, pick) {
    const edges = [];
    for (let step = world.start; step + 12 <= world.end; step += 12)
      for (const stock of pick(world.listedAt(step), step).slice(0, 8)) {
        const timesMs = Array.from(
          { length: Math.min(12, stock.last - step) + 1 },
          (_, month) => step + month,
        );
        const prices = timesMs.map((at) => stock.barAt(at).close);
        const parts = stock.hindsight.parts.map((row, at) => partsOf(stock.first + at + 1, row));
        let shares = 1000 / prices[0];
        const postings = [posting("TRADE", step, -1000, shares, "X")];
        for (const at of timesMs.slice(1)) {
          const { newShares = 1, oldShares = 1 } = stock.barAt(at).split ?? {};
          postings.push(posting("SPLIT", at, 0, shares * (newShares / oldShares - 1), "X"));
          shares *= newShares / oldShares;
        }
        const earnings = new Map([["X", shareEarningsOf(timesMs, prices, parts)]]);
        edges.push(split({ postings, timesMs, earnings, equity: 0 }).edge / 1000);
      }
    return mean(edges);
  }

  test("a random picker's edge averages zero, and a reader of the figures has one", () => {
    const random = seededRandom("picks");
    const rankedBy = (score) => (stocks, step) =>
      stocks
        .map((stock) => ({ stock, score: score(stock, step) }))
        .sort((a, b) => b.score - a.score)
        .map(({ stock }) => stock);
    const cheapness = (stock, step) => stock.earningsAt(step) / stock.sizeAt(step);
    const guessed = worlds.map((world) => yearlyEdge(world, rankedBy(random)));
    const read = worlds.map((world) => yearlyEdge(world, rankedBy(cheapness)));
    if (process.env.SHOW_FIGURES)
      process.stdout.write(`edge a year: ${mean(guessed)} at random, ${mean(read)} by P/E\n`);
    expect(Math.abs(mean(guessed))).toBeLessThan((3 * deviation(guessed)) / Math.sqrt(40));
    expect(mean(read)).toBeGreaterThan(0.015);
    expect(Math.min(...read)).toBeGreaterThan(0);
  });
});
