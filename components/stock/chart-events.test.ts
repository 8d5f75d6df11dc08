import { expect, test } from "vitest";
import { timeAxisOf } from "@/components/chart/time-axis";
import { chartEvents, eventMarks } from "./chart-events";

const march = (day) => `2050-03-${String(day).padStart(2, "0")}`;

test("events a finger cannot tell apart share a mark, and those out of sight have none", () => {
  // A bar every second day from the 2nd, at 10 pixels a day. The plot ends after the 24th.
  const points = Array.from({ length: 15 }, (_, at) => ({
    startMs: Date.parse(march(2 + 2 * at)),
  }));
  const axis = timeAxisOf(points, 225, (startMs) => 10 * (new Date(startMs).getUTCDate() - 2));
  const facts = {
    dividends: [1, 2, 12, 28].map((day) => ({ date: march(day), perShare: "1" })),
    reports: [{ date: march(3) }, { date: march(11) }],
    splits: [{ date: march(20) }],
  };
  const news = [
    { date: march(20), kind: "SPLIT", headline: "It splits" },
    { date: march(11), kind: "REPORT_BEAT", headline: "It beats" },
    { date: march(8), kind: "RECALL", headline: "It recalls" },
  ];
  const marks = eventMarks(chartEvents(facts, news), axis);
  expect(marks[2].lead.item.headline).toBe("It beats");
  expect(
    marks.map(({ x, lead, events }) => [x, lead.kind, events.map(({ kind }) => kind)]),
  ).toEqual([
    [13, "REPORT", ["REPORT", "DIVIDEND"]],
    [60, "NEWS", ["NEWS"]],
    [100, "REPORT", ["DIVIDEND", "REPORT"]],
    [180, "SPLIT", ["SPLIT"]],
  ]);
});
