import { expect, test } from "vitest";
import { rebase } from "./rebase";

const series = (closes) =>
  Object.entries(closes).map(([day, close]) => ({ date: `2020-01-0${day}`, close }));

test("all start on the youngest's first day, also one that had a holiday then", () => {
  const all = [{ 1: "1", 2: "8", 4: "10" }, { 3: "40", 4: "20" }, { 1: "5" }, {}].map(series);
  const from = (percent) => [
    { date: "2020-01-03", percent: 0 },
    { date: "2020-01-04", percent },
  ];
  expect(rebase(all, "2020-01-02")).toEqual([from(25), from(-50), [], []]);
});
