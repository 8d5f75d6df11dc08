import { expect, test } from "vitest";
import { barOf } from "@/test/scenario";
import { dayOf, startOfDay } from "../time/time";
import { mergeBars } from "./merge-bars";

const days = Object.entries({
  "2008-08-29": "10 12 9 11",
  "2008-08-31": "11 100 8 12",
  "2008-09-02": "12 13 9.5 13",
}).map(([day, prices]) => ({ startMs: startOfDay(day), volume: "5", ...barOf(prices) }));

test.each(["WEEK", "MONTH"])(
  "a %s is dated by its first trading day, and compares prices as numbers",
  (period) => {
    const merged = mergeBars(days, period).map(({ startMs, ...bar }) => ({
      day: dayOf(startMs),
      ...bar,
    }));
    expect(merged).toEqual([
      { day: "2008-08-29", volume: "10", ...barOf("10 100 8 12") },
      { day: "2008-09-02", volume: "5", ...barOf("12 13 9.5 13") },
    ]);
  },
);
