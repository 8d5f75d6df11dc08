import { expect, test } from "vitest";
import { chosenRange, rangesFor } from "./chart-ranges";

test.each([
  [["DAY", "WEEK", "MONTH"], ["1M DAY", "6M DAY", "1Y DAY", "5Y WEEK"], "6M"],
  [["WEEK", "MONTH"], ["6M WEEK", "1Y WEEK", "5Y WEEK"], "1Y"],
  [["MONTH"], ["1Y MONTH", "5Y MONTH"], "5Y"],
])("with bars of %j a chart offers %j, and opens with %s", (intervals, offered, usual) => {
  expect(rangesFor(intervals).map(({ id, interval }) => `${id} ${interval}`)).toEqual(offered);
  expect(chosenRange(intervals, "1D").id).toBe(usual);
});
