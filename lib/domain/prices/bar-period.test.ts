import { expect, test } from "vitest";
import { DAY_MS } from "../time/time";
import { barsPerYear, periodOf } from "./bar-period";

function timesWith(gaps: number[]): number[] {
  let day = 0;
  return [0, ...gaps.map((gap) => (day += gap) * DAY_MS)];
}

test.each([
  ["weekdays over Easter", [1, 1, 5, 1, 1, 1, 3], "DAY"],
  ["one long weekend", [4], "DAY"],
  ["days with a gap of 18 months", [1, 548, 3], "DAY"],
  ["Mondays and Fridays", [4, 3, 4, 3, 4, 3], "DAY"],
  ["weeks, one ending on a Thursday", [7, 6, 8, 7], "WEEK"],
  ["weeks, one missing and the last unfinished", [7, 7, 14, 7, 7, 2], "WEEK"],
  ["months' last trading days", [28, 33, 29, 32], "MONTH"],
])("the period of %s", (_name, gaps, period) => {
  expect(periodOf(timesWith(gaps))).toBe(period);
});

test.each([
  ["a year of weekdays", "DAY", 261, 365, 252],
  ["two days around a week's holiday", "DAY", 2, 11, 252],
  ["every day of a year", "DAY", 365, 365, 252],
  ["a year of weeks", "WEEK", 52, 364, 52],
  ["six months, one of them missing", "MONTH", 5, 181, 12],
  ["the monthly years of a game that later turns daily", "DAY", 48, 1461, 12],
  ["two weekly files, dated on different days", "DAY", 416, 1461, 104],
  ["quarters", "DAY", 16, 1461, 4],
])("bars a year for %s", (_name, period, count, days, expected) => {
  expect(barsPerYear(period, count, days * DAY_MS)).toBeCloseTo(expected, 9);
});
