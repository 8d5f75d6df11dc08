import { expect, test } from "vitest";
import { describeReports } from "./share-history";

test("a report from before a split is told in today's shares", () => {
  const quarter = {
    revenue: 9000,
    earnings: 600,
    debt: 50,
    dividendPerShare: "1.5",
    outlookPercent: 4,
  };
  const expected = { ...quarter, earnings: -30, dividendPerShare: "1.2" };
  const timeMs = Date.parse("2050-04-20T23:59:59.999Z");
  const report = { ...quarter, expected, timeMs, year: 2050, quarter: 1, shares: 100 };
  // Each share has since become three.
  expect(describeReports({ shares: 300, reports: [report] })).toMatchObject([
    {
      date: "2050-04-20",
      earnings: "600",
      earningsPerShare: "2.0000",
      dividendPerShare: "0.5",
      expected: { earnings: "-30", earningsPerShare: "-0.1000", dividendPerShare: "0.4" },
    },
  ]);
});
