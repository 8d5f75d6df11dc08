import { describe, expect, test } from "vitest";
import {
  movedBy,
  weeksToBeginIn,
  weeksToLieAhead,
  withWeekBack,
  withWeekOff,
} from "./school-weeks";

// Berlin goes from UTC+1 to UTC+2 on Sunday, 28 March 2027.
const week = (opens, due) => ({ opensMs: Date.parse(opens), dueMs: Date.parse(due) });
const TERM = {
  timeZone: "Europe/Berlin",
  assignments: [
    week("2027-03-08T00:00+01:00", "2027-03-14T23:59+01:00"),
    week("2027-03-15T00:00+01:00", "2027-03-21T23:59+01:00"),
    week("2027-03-22T00:00+01:00", "2027-03-28T23:59+02:00"),
    { opensMs: null, dueMs: null },
  ],
  timetable: { firstDate: "2027-03-15", lastDate: "2027-03-28", holidays: [] },
};
const [FIRST, SECOND, , UNDATED] = TERM.assignments;

describe("a week off", () => {
  test("moves what follows to the same local times, across summer time", () => {
    const { assignments, timetable } = withWeekOff(TERM, "2027-03-22");
    const third = week("2027-03-29T00:00+02:00", "2027-04-04T23:59+02:00");
    expect(assignments).toEqual([FIRST, SECOND, third, UNDATED]);
    expect(timetable).toEqual({
      firstDate: "2027-03-15",
      lastDate: "2027-04-04",
      holidays: [{ firstDate: "2027-03-22", lastDate: "2027-03-28" }],
    });
  });

  test("leaves a later one where it is", () => {
    const { assignments, timetable } = withWeekOff(withWeekOff(TERM, "2027-03-22"), "2027-03-15");
    expect(assignments.slice(1, 3)).toEqual([
      week("2027-03-29T00:00+02:00", "2027-04-04T23:59+02:00"),
      week("2027-04-05T00:00+02:00", "2027-04-11T23:59+02:00"),
    ]);
    expect(timetable).toMatchObject({ firstDate: "2027-03-29", lastDate: "2027-04-11" });
    expect(timetable.holidays.map(({ firstDate }) => firstDate)).toEqual([
      "2027-03-15",
      "2027-03-22",
    ]);
  });

  test("counts once when it is given twice", () => {
    const once = withWeekOff(TERM, "2027-03-15");
    expect(withWeekOff(once, "2027-03-15")).toEqual(once);
  });

  test("clears a week that only the timetable had off", () => {
    const holidays = [{ firstDate: "2027-03-20", lastDate: "2027-03-28" }];
    const off = withWeekOff({ ...TERM, timetable: { ...TERM.timetable, holidays } }, "2027-03-22");
    expect(off.assignments).toEqual(withWeekOff(TERM, "2027-03-22").assignments);
    expect(off.timetable.holidays).toEqual(holidays);
  });

  test("can be taken back, whichever was given first", () => {
    const both = withWeekOff(withWeekOff(TERM, "2027-03-22"), "2027-03-15");
    expect(withWeekBack(both, "2027-03-15")).toEqual(withWeekOff(TERM, "2027-03-22"));
    expect(withWeekBack(both, "2027-03-22")).toEqual(withWeekOff(TERM, "2027-03-15"));
    expect(withWeekBack(withWeekOff(TERM, "2027-03-15"), "2027-03-15")).toEqual(TERM);
  });
});

describe("a copy", () => {
  test.each([
    ["2027-01-01T12:00+01:00", 0],
    ["2027-03-07T23:59+01:00", 0],
    ["2027-03-08T00:00+01:00", 1],
    ["2027-04-04T23:59+02:00", 4],
    ["2027-04-05T00:01+02:00", 5],
  ])("made at %s lies ahead after %i weeks", (now, weeks) => {
    expect(weeksToLieAhead(TERM, Date.parse(now))).toBe(weeks);
  });

  test("keeps its timetable and holidays in step", () => {
    const term = withWeekOff(TERM, "2027-03-22");
    const { assignments, timetable } = movedBy(term, weeksToBeginIn(term, "2027-09-08"));
    expect(assignments[0]).toEqual(week("2027-09-06T00:00+02:00", "2027-09-12T23:59+02:00"));
    expect(timetable).toEqual({
      firstDate: "2027-09-13",
      lastDate: "2027-10-03",
      holidays: [{ firstDate: "2027-09-20", lastDate: "2027-09-26" }],
    });
  });
});
