import { describe, expect, test } from "vitest";
import { finished } from "@/test/finished";
import { seededRandom } from "../chance/seeded-random";
import { checkSeries, MAX_DOUBTS_A_STAGE } from "./check-series";
import { findRestatedSplits, findUnrestatedSplits } from "./listed-splits";
import {
  mergeSeries,
  splitsRestatedIn,
  typicalDifference,
  withStoredDividends,
} from "./merge-series";

const dayAt = (at) => new Date(Date.UTC(2021, 2, 1 + at)).toISOString().slice(0, 10);

/** A day is a price, or text such as "10/12/9/11 v500 d0.5 s2:1": prices, volume, dividend, split. */
function daysOf(rows, { from = 0, step = 1 } = {}) {
  return rows.map((row, at) => {
    const [prices, ...rest] = String(row).split(" ");
    const [open, high = open, low = open, close = open] = prices.split("/");
    const part = (letter) => rest.find((text) => text[0] === letter)?.slice(1);
    const [newShares, oldShares] = part("s")?.split(":").map(Number) ?? [];
    return {
      day: dayAt(from + at * step),
      bar: open === "-" ? undefined : { open, high, low, close, volume: part("v") ?? "1000" },
      dividend: part("d"),
      split: newShares && { newShares, oldShares },
    };
  });
}
const check = (rows, decision?) =>
  finished(checkSeries(daysOf(rows), decision === undefined ? {} : { decide: () => decision }));
const closesOf = ({ days }) => days.map(({ bar }) => bar && Number(bar.close));
const splitsOf = ({ days }) =>
  days.flatMap(({ split }, at) => (split ? `${at} ${split.newShares}:${split.oldShares}` : []));
const doubtsOf = ({ doubts }) =>
  doubts.map(({ kind, from, to, decision }) => `${kind} ${from}-${to} ${decision ?? "open"}`);

describe("slips", () => {
  test.each([
    "4.89/492/488/490",
    "489/49200/488/490",
    "489/4.92/488/490",
    "489/492/4.88/490",
    "489/492/488000/490",
    "489/492/488/0.49",
    "4.89/492/4.88/490",
    "48900/49200/48800/490",
  ])("the bar %s is repaired", (bar) => {
    const checked = check([490, bar, 491]);
    expect(checked.days[1].bar).toMatchObject({
      open: "489",
      high: "492",
      low: "488",
      close: "490",
    });
    expect(doubtsOf(checked)).toEqual(["FIELD_SLIP 1-1 REPAIR"]);
  });

  test("a close that slips on the day of a crash is measured against the day's range", () => {
    expect(closesOf(check([12, "7.1/8/3.5/476", 4]))).toEqual([12, 4.76, 4]);
  });

  test("a whole column in another unit is one doubt, also from the first day on", () => {
    const checked = check(["50/51/0.49/50", "51/52/0.5/51", "52/53/0.51/52"]);
    expect(checked.days.map(({ bar }) => bar.low)).toEqual(["49", "50", "51"]);
    expect(doubtsOf(checked)).toEqual(["FIELD_SLIP 0-2 REPAIR"]);
  });

  test("an open left in the old shares on a split's day is repaired", () => {
    const rows = [100, "100/100/50/51 s2:1", 52];
    expect(findRestatedSplits(daysOf(rows))).toEqual([]);
    expect(check(rows).days[1].bar).toMatchObject({ open: "50", high: "51", close: "51" });
  });

  test.each([
    [[610, 6.1, 600, 605], "1-1"],
    [[610, 610_000, 600_000, 605, 610], "1-2"],
    [[610, "6.1 d4", 600, 605], "1-1"],
    [[6.1, 610, 600, 605], "0-0"],
    [[610, 610, 600, 60_500], "3-3"],
    [[610, 610, 600, 6.05], "3-3"],
  ])("the days %j are repaired", (rows, span) => {
    const checked = check(rows);
    expect(closesOf(checked).every((close) => close >= 600 && close <= 610)).toBe(true);
    expect(doubtsOf(checked)).toEqual([`UNIT_SLIP ${span} REPAIR`]);
  });

  test.each([
    [
      [100, 100, 100, 100, 10_000, 50, 50],
      [100, 100, 100, 100, 100, 50, 50],
    ],
    [
      [100, 100, "0.4/0.5/0.3/0.4 v90000", 35, 30],
      [100, 100, 40, 35, 30],
    ],
  ])("a slip beside a crash in %j is repaired, and the crash stays", (rows, closes) => {
    expect(closesOf(check(rows))).toEqual(closes);
  });

  test("a dividend is scaled with its day's prices only if it slipped with them", () => {
    const { days } = check([...Array(7).fill(600), "6 d0.04", "6 d4", 6, 6, 6, 6, 600]);
    expect([days[7].dividend, days[8].dividend]).toEqual(["4", "4"]);
    expect(check([100, 100, "5000 d50", 50]).days[2].dividend).toBe("50");
  });

  test("days with trades tell the right unit, though they are fewer", () => {
    expect(closesOf(check(["0.15 v0", "0.15 v0", 15, "0.15 v0"]))).toEqual([15, 15, 15, 15]);
  });

  test.each([
    [[610, 610, 6.1, 6.1], "UNIT_SLIP 2-3"],
    [["100 v0", "100 v0", "1 v0"], "UNIT_SLIP 2-2"],
    [[100, "100/100/1/1", 1.1], "FIELD_SLIP 1-1"],
    [[50, "50/51/5.1/50", 50], "SPIKE 1-1"],
    [[50, 50, 333, 50], "STRAY_DAYS 2-2"],
    [[100, 100, 100, "1 v50000"], "UNIT_SLIP 3-3"],
    [[1, 1, "17 v90000"], "SPLIT_MISSING 2-2"],
  ])("%j has more than one reading, and stays as it is", (rows, doubt) => {
    const checked = check(rows);
    expect(doubtsOf(checked)).toContain(`${doubt} open`);
    expect(checked.days).toEqual(daysOf(rows));
  });

  test("an accepted bar still holds its own prices", () => {
    const { days } = check([490, "489/492/488/49000", 490], "ACCEPT");
    expect(days[1].bar).toMatchObject({ high: "49000", low: "488" });
  });

  test("whatever slips are put into a random walk, it comes back", () => {
    const random = seededRandom("slips");
    for (let run = 0; run < 50; run++) {
      let cents = 50_000;
      const walk = Array.from(
        { length: 60 },
        () => (cents += Math.round((random() - 0.5) * 2_000)),
      );
      const [from, length] = [1 + Math.floor(random() * 30), 1 + Math.floor(random() * 20)];
      const exponent = [-5, -4, 0, 1][run % 4];
      const rows = walk.map((price, at) =>
        Number(`${price}e${at >= from && at < from + length ? exponent : -2}`),
      );
      expect(closesOf(check(rows))).toEqual(walk.map((price) => price / 100));
    }
  });
});

describe("splits", () => {
  test.each([
    [[100, "100 s2:1", 50, 50], "2 2:1"],
    [[100, 100, 50, "50 s2:1"], "2 2:1"],
    [[90, "90 s3:2", 91, 90, 60], "4 3:2"],
    [[5, 50, ...Array(15).fill(51), "50 s1:10"], "1 1:10"],
    [[100, "100 s2:1", 100, "50 s2:1", 50], "3 2:1"],
    [[100, "50 s2:1", "50 s2:1", 50], "1 2:1"],
    [[1.16, "19.65 v90000", "18 s1:20"], "1 1:20"],
  ])("in %j the split belongs to its jump", (rows, split) => {
    expect(findRestatedSplits(daysOf(rows))).toEqual([]);
    const checked = check(rows);
    expect([splitsOf(checked), checked.doubts.length]).toEqual([[split], 1]);
    expect(closesOf(checked)).toEqual(closesOf({ days: daysOf(rows) }));
  });

  test("a crash near a restated split is not taken for its jump", () => {
    expect(findRestatedSplits(daysOf([100, "100 s2:1", 100, "50 v30000", 50]))).toHaveLength(1);
  });

  test.each([
    [
      [100, 101, "102 s7:1"],
      [700, 707, 102],
    ],
    [
      [700, ...Array(50).fill(100), "102 s7:1"],
      [700, ...Array(50).fill(700), 102],
    ],
    [
      [700, 100, 707, "102 s7:1"],
      [700, 700, 707, 102],
    ],
    [
      [20, 2, 20, "200 s1:10"],
      [20, 20, 20, 200],
    ],
    [
      [600, 100, "100 s2:1", "100 s3:1"],
      [600, 600, 300, 100],
    ],
  ])("restated days in %j are turned back", (rows, closes) => {
    const checked = check(rows);
    expect(closesOf(checked)).toEqual(closes);
  });

  test("a run whose start is not quite the split's jump is open, and spares the days before it", () => {
    const rows = [80, 80, ...Array(50).fill(30), "30 s2:1"];
    expect(doubtsOf(check(rows))[0]).toBe("SPLIT_COUNTED_TWICE 2-51 open");
    expect(closesOf(check(rows, "REPAIR")).slice(0, 3)).toEqual([80, 80, 60]);
  });

  test("a dip by a third is not erased for a later split of 3:2", () => {
    const rows = [30, 30, 20, 21, 31, ...Array(9).fill(30), "20 s3:2"];
    expect(check(rows).days).toEqual(daysOf(rows));
  });

  test("a restated split that is listed twice is turned back once", () => {
    expect(findRestatedSplits(daysOf([50, "50 s2:1", "50 s2:1", 50]))).toMatchObject([
      { day: dayAt(2) },
    ]);
  });

  test("among monthly closes, a split that a rise hides is open if another one jumps", () => {
    const days = daysOf([100, "95 s2:1", 100, "50 s2:1"], { step: 30 });
    expect(findRestatedSplits(days)).toEqual([]);
    expect(doubtsOf(finished(checkSeries(days)))).toEqual(["SPLIT_WITHOUT_JUMP 1-1 open"]);
  });

  test("a missing split is open, and its repair adds it or corrects the listed one", () => {
    expect(doubtsOf(check([100, 25.5, 26]))).toEqual(["SPLIT_MISSING 1-1 open"]);
    expect(splitsOf(check([100, 25.5, 26], "REPAIR"))).toEqual(["1 4:1"]);
    expect(splitsOf(check([100, "200 s2:1"], "REPAIR"))).toEqual(["1 1:2"]);
    expect(closesOf(check([100, 25.5, 26], "LEAVE_OUT"))).toEqual([undefined, 25.5, 26]);
  });

  test.each([
    [100, 51, "2:1"],
    [100, 14, "7:1"],
    [1, 10, "1:10"],
    [100, 60, undefined],
  ])("a night from %s to %s looks like the split %s", (before, after, ratio) => {
    expect(check([before, after]).doubts[0]?.facts.ratio).toBe(ratio);
  });

  test("prices that jump at a listed split were never restated", () => {
    expect(findUnrestatedSplits(daysOf([120, "100 s6:5"]))).toHaveLength(1);
    expect(findUnrestatedSplits(daysOf([100, "51 s2:1", "51 s3:1"]))).toMatchObject([
      { day: dayAt(1) },
    ]);
  });
});

test.each([
  ["a halving on heavy volume", [100, 100, "50 v20000", 48]],
  ["a halving on a wild day", [100, "50/55/40/45", 44]],
  ["a fall by no split's ratio", [100, 100, 41, 40]],
  ["a collapse within a day", [100, "95/96/9/10", 9]],
  ["a hundredfold collapse on heavy volume", [100, 100, "1/2/0.5/1 v900000"]],
  ["a takeover", [20, 20, "40 v50000", 40]],
  ["a spin-off", [1000, "500 d500", 500]],
  ["a dividend of a tenth", [10, "10 d1", 10]],
  ["a dividend after a split", [100, "45 s2:1 d6", 45]],
])("%s is no doubt", (_, rows) => {
  expect(check(rows).doubts).toEqual([]);
});

test("nor are an index's leaps, a month's fall by a third, or any move over years", () => {
  const doubts = (days, options?) => finished(checkSeries(days, options)).doubts;
  expect(doubts(daysOf([17, 34, 33]), { hasShares: false })).toEqual([]);
  expect(doubts(daysOf([90, 60, 61], { step: 30 }))).toEqual([]);
  expect(doubts(daysOf([1, 100, 200], { step: 900 }))).toEqual([]);
});

describe("dividends", () => {
  const rows = [200, "198 d180", 198, "197 d12", "196 d2"];

  test("one without its fall is withheld, and so are its lesser kin", () => {
    expect([...check(rows).withheld]).toEqual([dayAt(1), dayAt(3)]);
    expect(check([200, "198 d12"]).doubts).toEqual([]);
  });

  test.each([
    ["ACCEPT", "180"],
    ["REPAIR", "1.8"],
    ["LEAVE_OUT", null],
  ])("%s makes it %s", (decision, dividend) => {
    const { days, withheld } = check(rows, decision);
    expect([days[1].dividend, withheld.size]).toEqual([dividend, 0]);
  });

  test("a slip of a thousand times is told by the other dividends", () => {
    expect(check([60, "60 d0.54", "60 d540"]).doubts[0].facts.repaired).toBe("0.54");
  });

  test("its chart shows what a holder gets either way", () => {
    expect(check([200, "198 d180"]).doubts[0].chart).toEqual([
      { date: dayAt(0), written: 200, repaired: 200 },
      { date: dayAt(1), written: 378, repaired: 199.8 },
    ]);
  });

  test("on a day without prices it is judged by the next bar", () => {
    expect([
      check([100, "- d50", 50]).doubts.length,
      check([100, "- d50", 99]).doubts.length,
    ]).toEqual([0, 1]);
  });
});

test("tiny prices are one doubt, and cannot all be left out", () => {
  expect(check(["0.000001", "0.000002"]).doubts).toMatchObject([
    { kind: "PRICE_TOO_SMALL", choices: ["ACCEPT"] },
  ]);
  expect(closesOf(check(["0.00012", "0.000099", "0.00011"], "LEAVE_OUT"))).toEqual([
    0.00012,
    undefined,
    0.00011,
  ]);
});

test("a series has a limited number of doubts of a kind", () => {
  const rows = Array.from({ length: 2_100 }, (_, at) => (at % 2 ? "5/5/0.05/5" : 5));
  expect(check(rows).doubts.filter(({ kind }) => kind === "FIELD_SLIP")).toHaveLength(
    MAX_DOUBTS_A_STAGE,
  );
});

describe("merging", () => {
  const stored = daysOf([105, 210, "200 s21:20 d1", 201]);

  test("the days that both have show a file to be restated, even for a small split", () => {
    expect(splitsRestatedIn(daysOf([100, 200]), stored)).toMatchObject([{ day: dayAt(2) }]);
    expect(splitsRestatedIn(daysOf([105, 210]), stored)).toEqual([]);
    expect(splitsRestatedIn(daysOf([201, 202], { from: 3 }), stored)).toEqual([]);
  });

  test("a stored dividend follows its day into other shares, but not through a correction", () => {
    const dividendAfter = (close) =>
      withStoredDividends(daysOf([close], { from: 2 }), stored)[0].dividend;
    expect([50, 199, 2].map(dividendAfter)).toEqual(["0.25", undefined, undefined]);
  });

  test("closes that differ throughout are measured", () => {
    expect(typicalDifference(daysOf(Array(5).fill(75)), daysOf(Array(9).fill(100)))).toBe(0.25);
  });

  test("a file erases only what it speaks of", () => {
    const [entry] = daysOf([199], { from: 2 });
    expect(mergeSeries(stored, [{ ...entry, dividend: null }])[2]).toMatchObject({
      bar: { close: "199" },
      dividend: null,
      split: { newShares: 21 },
    });
  });
});
