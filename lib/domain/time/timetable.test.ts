import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dueSteps, stepsAfter, timetableAgain } from "./timetable";
import { WEEKDAYS } from "./week";

const on = (weekdays, ...times) =>
  weekdays.flatMap((weekday) => times.map((time) => ({ weekday, time })));
const timetable = (timeZone, times, firstDate, lastDate, rest = {}) => ({
  ...{ timeZone, times, firstDate, lastDate, advance: 5, holidays: [], paused: false },
  ...rest,
});
const at = (text) => Date.parse(`${text}Z`);
const textOf = (ms) => new Date(ms).toISOString().slice(0, 16);
const steps = (...terms) => stepsAfter(timetable(...terms), 0).map(textOf);

// In 2027 clocks change in Berlin on 28 March and 31 October, in New York on 14 March and 7 November,
// and in Sydney and on Lord Howe Island on 4 April and 3 October.
describe("across a change of summer time", () => {
  test.each([
    ["Europe/Berlin", "2027-03-22", "2027-03-29", ["2027-03-22T07:00", "2027-03-29T06:00"]],
    ["America/New_York", "2027-11-01", "2027-11-08", ["2027-11-01T12:00", "2027-11-08T13:00"]],
    // Monday morning there is Sunday in UTC.
    ["Australia/Sydney", "2027-03-29", "2027-04-05", ["2027-03-28T21:00", "2027-04-04T22:00"]],
    ["Australia/Lord_Howe", "2027-09-27", "2027-10-04", ["2027-09-26T21:30", "2027-10-03T21:00"]],
    ["Asia/Kathmandu", "2027-03-22", "2027-03-29", ["2027-03-22T02:15", "2027-03-29T02:15"]],
  ])("Monday at 08:00 in %s stays at 08:00", (zone, first, last, expected) => {
    expect(steps(zone, on(["MONDAY"], "08:00"), first, last)).toEqual(expected);
  });

  test.each([
    ["Europe/Berlin", "2027-03-28", "2027-03-28T01:30"],
    ["America/New_York", "2027-03-14", "2027-03-14T07:30"],
    ["Australia/Sydney", "2027-10-03", "2027-10-02T16:30"],
  ])("02:30, which %s skips on %s, is made at 03:30", (zone, day, expected) => {
    expect(steps(zone, on(["SUNDAY"], "02:30"), day, day)).toEqual([expected]);
  });

  test.each([
    ["Europe/Berlin", "2027-10-31", "02:30", "2027-10-31T00:30"],
    ["America/New_York", "2027-11-07", "01:30", "2027-11-07T05:30"],
    ["Australia/Sydney", "2027-04-04", "02:30", "2027-04-03T15:30"],
  ])("a time that %s has twice on %s is made the first time only", (zone, day, time, expected) => {
    expect(steps(zone, on(["SUNDAY"], time), day, day)).toEqual([expected]);
  });

  test("a skipped time that meets another loses no step", () => {
    const both = on(["SUNDAY"], "02:30", "03:30");
    const dueMs = at("2027-03-28T01:30");
    expect(
      dueSteps(timetable("Europe/Berlin", both, "2027-03-28", "2027-04-04"), {
        ...{ dueMs, nowMs: dueMs, barsLeft: 100 },
      }),
    ).toEqual({ advance: 10, missedMs: [], nextMs: at("2027-04-04T00:30") });
  });
});

test("the first and last date and a holiday's are local, and included", () => {
  const holidays = [{ firstDate: "2027-01-05", lastDate: "2027-01-07" }];
  // Ten hours behind UTC.
  expect(
    steps("Pacific/Honolulu", on(WEEKDAYS, "23:00"), "2027-01-04", "2027-01-08", { holidays }),
  ).toEqual(["2027-01-05T09:00", "2027-01-09T09:00"]);
});

describe("due steps", () => {
  const week = timetable("UTC", on(WEEKDAYS, "08:00"), "2027-01-04", "2027-01-08");
  const dueAt = (now, barsLeft = 100) =>
    dueSteps(week, { dueMs: at("2027-01-05T08:00"), nowMs: at(now), barsLeft });

  test("one is missed once it is over five minutes late", () => {
    expect(dueAt("2027-01-05T08:05")).toEqual({
      ...{ advance: 5, missedMs: [], nextMs: at("2027-01-06T08:00") },
    });
    expect(dueAt("2027-01-05T08:05:01").missedMs).toEqual([at("2027-01-05T08:00")]);
  });

  test("those after the last date, or after the game's end, do not count", () => {
    expect(dueAt("2027-06-01T00:00")).toMatchObject({ advance: 20, nextMs: null });
    expect(dueAt("2027-06-01T00:00", 6).missedMs.map(textOf)).toEqual([
      "2027-01-05T08:00",
      "2027-01-06T08:00",
    ]);
  });

  test("however the server is switched on and off, a year's steps are each made once", () => {
    // Santiago skips midnight, and Nuuk the last hour of a day.
    const zones = ["Europe/Berlin", "America/Santiago", "America/Nuuk", "Pacific/Kiritimati"];
    const times = on(["SATURDAY", "SUNDAY"], "00:15", "02:30", "23:30");
    const hours = fc.array(fc.integer({ min: 0, max: 8_760 }), { maxLength: 12 });
    fc.assert(
      fc.property(fc.constantFrom(...zones), hours, (zone, awake) => {
        const year = timetable(zone, times, "2027-01-01", "2027-12-31", { advance: 1 });
        let [dueMs] = stepsAfter(year, 0, 1);
        let made = 0;
        for (const hour of [...awake.sort((a, b) => a - b), 9_000]) {
          const nowMs = at("2027-01-01T00:00") + hour * 3_600_000;
          if (dueMs === null || dueMs > nowMs) continue;
          const due = dueSteps(year, { dueMs, nowMs, barsLeft: 1_000 });
          [made, dueMs] = [made + due.advance, due.nextMs];
        }
        // 2027 has 52 Saturdays and 52 Sundays.
        expect([made, dueMs]).toEqual([104 * 3, null]);
      }),
      { seed: 1, numRuns: 12 },
    );
  });
});

test("a copy is paused, lasts as long from today at the earliest, and drops past holidays", () => {
  const [winter, easter] = [
    { firstDate: "2027-01-11", lastDate: "2027-01-15" },
    { firstDate: "2027-03-26", lastDate: "2027-03-29" },
  ];
  const term = timetable("Asia/Tokyo", on(["MONDAY"], "08:00"), "2027-01-04", "2027-01-31", {
    holidays: [winter, easter],
  });
  expect(timetableAgain(term, at("2026-12-01T00:00"))).toEqual({ ...term, paused: true });
  expect(timetableAgain(term, at("2027-02-28T20:00"))).toEqual({
    ...term,
    ...{ firstDate: "2027-03-01", lastDate: "2027-03-28", holidays: [easter], paused: true },
  });
});
