import { expect, test } from "vitest";
import { chartPoints, tradeMarks } from "./chart-points";

/** January 2008, closing at 1 on the 1st, 2 on the 2nd, and so on. */
const BARS = Array.from({ length: 31 }, (_, index) => {
  const price = String(index + 1);
  const date = `2008-01-${price.padStart(2, "0")}`;
  return { date, open: price, high: price, low: price, close: price, volume: "0" };
});
const POINTS = chartPoints(BARS, Date.parse("2008-01-19"));

test("an average counts bars before the range, and waits until it has enough", () => {
  // The mean of 1 to 20 is 10.5.
  expect(POINTS.slice(0, 3).map(({ bar, averages }) => [bar.date, averages])).toEqual([
    ["2008-01-19", [null, null]],
    ["2008-01-20", [10.5, null]],
    ["2008-01-21", [11.5, null]],
  ]);
});

test("trades are marked once for each bar and side, and not before the range", () => {
  const marks = tradeMarks(POINTS, [
    { date: "2008-01-25T16:00:00.000Z", type: "SELL" },
    { date: "2008-01-20T09:00:00.000Z", type: "BUY" },
    { date: "2008-01-20", type: "BUY" },
    { date: "2008-01-18", type: "BUY" },
  ]);
  expect(marks).toEqual([
    { startMs: Date.parse("2008-01-20"), type: "BUY" },
    { startMs: Date.parse("2008-01-25"), type: "SELL" },
  ]);
});
