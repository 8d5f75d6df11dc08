import { describe, expect, test } from "vitest";
import { Decimal } from "../money/decimal";
import { dayOf, endOfDay } from "../time/time";
import { cameTrue, returnPercentOf } from "./outcome";
import { decidableFromMs, horizonsOf } from "./question";
import { brierOf, calibrationOf, crowdBrierOf, spreadOf } from "./scores";

describe("the span", () => {
  test.each([
    ["2020-01-01", "WEEK", "DAY", "2020-01-08"],
    ["2020-01-31", "MONTH", "DAY", "2020-02-29"],
    ["2020-11-30", "QUARTER", "DAY", "2021-02-28"],
    ["2020-02-29", "YEAR", "DAY", "2021-02-28"],
    // The Friday after Thursday's bar of a holiday week, and the fourth Friday.
    ["2020-01-03", "WEEK", "WEEK", "2020-01-07"],
    ["2020-01-03", "MONTH", "WEEK", "2020-01-31"],
    // April's bar of 2023 is on the 28th, before the month is up.
    ["2023-03-31", "MONTH", "MONTH", "2023-04-15"],
  ])("from %s, a %s in bars of a %s can be decided from %s", (start, horizon, period, day) => {
    expect(decidableFromMs(endOfDay(start), horizon, period)).toBe(endOfDay(day));
    expect(dayOf(decidableFromMs(Date.parse(start), horizon, period))).toBe(day);
  });

  test("monthly bars cannot decide a week", () => {
    expect(horizonsOf("MONTH")).toEqual(["MONTH", "QUARTER", "YEAR"]);
    expect(horizonsOf("WEEK")).toContain("WEEK");
  });
});

describe("the return", () => {
  const from100 = (lastPrice, actions, withDividends = true) =>
    returnPercentOf({ firstPrice: "100", lastPrice, actions }, withDividends).toFixed(2);
  const split = { kind: "SPLIT", newShares: 2, oldShares: 1 };
  const dividend = { kind: "DIVIDEND", perShare: "2", reinvestedAt: "40" };

  test("a split is no fall, and a dividend buys more shares", () => {
    expect(from100("50", [split])).toBe("0.00");
    // 2 shares pay 4, which buys 0.1 more; 2.1 × 50 = 105.
    expect(from100("50", [split, dividend])).toBe("5.00");
  });

  test("beside a price index only a large payout counts", () => {
    expect(from100("100", [dividend], false)).toBe("0.00");
    expect(from100("100", [{ ...dividend, large: true }], false)).toBe("5.00");
  });

  test("a series that ends pays its last price", () => {
    expect(from100("999", [split, { kind: "SERIES_END", lastPrice: "65" }, split])).toBe("30.00");
  });

  test("what rounds to nothing is no rise", () => {
    const percent = returnPercentOf({ firstPrice: "100", lastPrice: "100.004", actions: [] }, true);
    expect(cameTrue({ kind: "RISES", fallPercent: null }, percent, null)).toBe(false);
  });
});

test.each([
  ["RISES", null, "0.01", null, true],
  ["RISES", null, "0", null, false],
  ["FALLS", 10, "-10", null, false],
  ["FALLS", 10, "-10.01", null, true],
  ["FALLS", 10, "11", null, false],
  ["BEATS_INDEX", null, "-5", "-5.01", true],
  ["BEATS_INDEX", null, "5", "5", false],
])("%s %s at %s beside %s is %s", (kind, fallPercent, own, index, outcome) => {
  expect(cameTrue({ kind, fallPercent }, new Decimal(own), index && new Decimal(index))).toBe(
    outcome,
  );
});

describe("scores", () => {
  const said = (questionId, probabilityPercent, outcome) => ({
    questionId,
    probabilityPercent,
    outcome,
  });

  test("50% always scores 0.25, and sure answers 0 or 1", () => {
    expect(brierOf([said("a", 50, true), said("b", 50, false)])).toBe(0.25);
    expect(brierOf([said("a", 100, true)])).toBe(0);
    expect(brierOf([said("a", 100, false)])).toBe(1);
    // (0.04 + 0.64) / 2
    expect(brierOf([said("a", 80, true), said("b", 80, false)])).toBe(0.34);
  });

  test("the crowd gives each question's mean, and each question counts once", () => {
    // 60% on a yes scores 0.16, and 20% on a no 0.04.
    expect(crowdBrierOf([said("a", 20, true), said("a", 100, true), said("b", 20, false)])).toBe(
      0.1,
    );
  });

  test("a band's range narrows with its questions, and not with its answers", () => {
    const many = (make) => Array.from({ length: 100 }, (_, at) => make(at));
    // One of one: 1 / (1 + 1.645²) = 27%.
    expect(calibrationOf(many(() => said("a", 70, true)))).toEqual([
      {
        answerCount: 100,
        questionCount: 1,
        saidPercent: 70,
        happenedPercent: 100,
        lowPercent: 27,
        highPercent: 100,
      },
    ]);
    // 50 of 100: about 50 ± 1.645 × 5.
    expect(calibrationOf(many((at) => said(String(at), 50, at < 50)))).toMatchObject([
      { happenedPercent: 50, lowPercent: 42, highPercent: 58 },
    ]);
  });

  test("the bands are the same on both sides of 50%", () => {
    const answers = [100, 86, 85, 66, 65, 35, 34, 15, 14, 0].map((percent) =>
      said("a", percent, true),
    );
    expect(calibrationOf(answers).map(({ answerCount }) => answerCount)).toEqual([2, 2, 2, 2, 2]);
    expect(calibrationOf(answers).map(({ saidPercent }) => saidPercent)).toEqual([
      7, 25, 50, 76, 93,
    ]);
  });

  test("the spread puts each answer at the nearest ten", () => {
    expect(spreadOf([0, 4, 66, 70, 100])).toEqual({
      counts: [2, 0, 0, 0, 0, 0, 0, 2, 0, 0, 1],
      meanPercent: 48,
    });
  });
});
