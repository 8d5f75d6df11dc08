import { expect, test } from "vitest";
import { distanceFromUniform } from "@/test/uniformity";
import { Decimal } from "../money/decimal";
import { DAY_MS } from "../time/time";
import { ownReturn, randomReturns } from "./follow-plan";
import { luckAmong } from "./luck";
import { seededRandom } from "../chance/seeded-random";
import { shareSeriesOf } from "./share-series";
import { termsOf } from "./terms";

const DAYS = 61;
const timesMs = Array.from({ length: DAYS }, (_, day) => day * DAY_MS);

function stock(closeOn: (day: number) => number, openOn = closeOn) {
  const bars = timesMs.map((endMs, day) => ({ endMs, open: openOn(day), close: closeOn(day) }));
  return shareSeriesOf(timesMs, { bars, actions: [], rates: timesMs.map(() => 1) });
}

function terms(cash: number, loan: number, borrow: number) {
  const [cashPercent, loanPercent, borrowPercent, free] = [cash, loan, borrow, 0].map(
    (percent) => new Decimal(percent),
  );
  const interest = { cashPercent, loanPercent, borrowPercent, floating: false };
  return termsOf(
    { commission: free, commissionPercent: free, allowMargin: true, interest },
    undefined,
    timesMs,
  );
}

const move = (kind, share, column = 0, holding = 0) => ({
  kind,
  share,
  column,
  holding,
  side: "close",
  slip: 1,
});
const planIn = (chosen, ...moves) => ({
  startingCash: 1000,
  firstColumn: 0,
  chosen,
  moves,
  end: { column: DAYS - 1, side: "close" },
});

test("a follower earns on cash, and pays for a loan and for a short", () => {
  const flat = [stock(() => 10)];
  const after = (kind, share) => ownReturn(planIn(flat, move(kind, share)), terms(3.65, 7.3, 36.5));
  // 60 days at 0.01% on a half, at 0.02% on a loan as large as the equity, and at 0.1% on a tenth.
  expect(after("BUY", 0.5)).toBeCloseTo(0.003, 4);
  expect(after("BUY", 2)).toBeCloseTo(-0.012, 3);
  expect(after("SHORT", 0.1)).toBeCloseTo(0.006 - 0.006, 4);
});

test("a follower borrows no more than it may, and is called at the next open", () => {
  const crash = stock(
    (day) => [10, 6][day] ?? 10,
    (day) => [10, 6, 5.5][day] ?? 10,
  );
  // It buys 200 shares, not 300. At 6 it has 200 of 1,200, so two thirds go at 5.50 and miss the rise.
  const equity = -1000 + (400 / 3) * 5.5 + (200 / 3) * 10;
  expect(ownReturn(planIn([crash], move("BUY", 3)), terms(0, 0, 0))).toBeCloseTo(
    equity / 1000 - 1,
    9,
  );
});

test("borrowers who pick at random get uniform percentiles", () => {
  const random = seededRandom("borrowers");
  const pool = Array.from({ length: 60 }, () => {
    let price = 50;
    const closes = timesMs.map(() => (price *= 0.9 + 0.2 * random()));
    return stock((day) => closes[day]);
  });
  const rules = terms(3, 8, 1);
  const percentiles = Array.from({ length: 300 }, (_, seed) => {
    const first = Math.floor(random() * 60);
    const chosen = [pool[first], pool[(first + 1 + Math.floor(random() * 59)) % 60]];
    const plan = planIn(chosen, move("BUY", 1.5), move("BUY", 0.5, 5, 1), move("REDUCE", 0.5, 40));
    const returnOf = randomReturns(plan, rules, pool);
    const returns = Array.from({ length: 100 }, (_, draw) => returnOf(`${seed} ${draw}`));
    return luckAmong(ownReturn(plan, rules), returns).percentile;
  });
  // The Kolmogorov-Smirnov bound at 5% for 300 values.
  expect(distanceFromUniform(percentiles)).toBeLessThan(0.078);
});
