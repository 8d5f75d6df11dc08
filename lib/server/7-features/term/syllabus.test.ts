import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { createAssignmentContract } from "@/lib/contract/assignments";
import { newTimetableSchema } from "@/lib/contract/timetable";
import { stepsAfter } from "@/lib/domain/time/timetable";
import { courseAssignments, courseTimetable } from "./syllabus";

// A Wednesday. New York goes from UTC−5 to UTC−4 on Sunday, 14 March 2027.
const COURSE = { firstWeek: "2027-03-03", timeZone: "America/New_York" };
const english = courseAssignments(COURSE, "EN");
const choiceOf = ({ tasks }) => tasks.find(({ kind }) => kind === "MULTIPLE_CHOICE");

function textsOnScreens(language) {
  const folder = path.join(process.cwd(), "messages", language.toLowerCase());
  const texts = (value) =>
    typeof value === "string" ? [value.replace(/\s/g, " ")] : Object.values(value).flatMap(texts);
  return readdirSync(folder)
    .filter((file) => !file.startsWith("api"))
    .flatMap((file) => texts(JSON.parse(readFileSync(path.join(folder, file), "utf8"))));
}

/** Without their separators, which differ by language. */
function numbersIn(week) {
  const texts = week.tasks.flatMap((task) => [
    task.question,
    task.options,
    task.explanation,
    task.markingNotes,
  ]);
  const numbers = [week.instructions, ...texts]
    .flat()
    .join(" | ")
    .match(/\d+([.,\u00a0]\d+)*/g);
  return [...new Set(numbers.map((number) => number.replace(/\D/g, "")))].sort();
}

describe.each(["EN", "DE", "ES", "FR"])("in %s", (language) => {
  const weeks = courseAssignments(COURSE, language);

  test("each of the ten weeks is an assignment that a host could have set, of 20 points", () => {
    expect(weeks).toHaveLength(10);
    for (const [place, week] of weeks.entries()) {
      expect(createAssignmentContract.body.parse(week)).toEqual(week);
      expect(week.title).toContain(String(place + 1));
      expect(week.instructions.split(/\s+(?=\p{L})/u).length).toBeGreaterThan(170);
      expect(week.tasks.reduce((sum, { points }) => sum + points, 0)).toBe(20);
      expect(new Set(choiceOf(week).options).size).toBe(4);
      expect(choiceOf(week).explanation).toBeTruthy();
      expect(week.tasks.at(-1).markingNotes).toBeTruthy();
    }
  });

  test("the readings quote only names that the screens have", () => {
    const quoted = weeks.flatMap(({ instructions }) =>
      [...instructions.matchAll(/[“„«]\s?(.+?)\s?[”“»]/g)].map(([, name]) =>
        name.replace(/\s/g, " "),
      ),
    );
    const known = new Set(textsOnScreens(language));
    expect(quoted.length).toBeGreaterThan(30);
    expect(quoted.filter((name) => !known.has(name))).toEqual([]);
  });

  test("the numbers are those of the English text", () => {
    expect(weeks.map(numbersIn)).toEqual(english.map(numbersIn));
  });

  test("neither one place nor the longest option is right more than three times", () => {
    const choices = weeks.map(choiceOf);
    const longest = ({ options }) =>
      options.indexOf(options.toSorted((a, b) => b.length - a.length)[0]);
    for (const guess of [() => 0, () => 1, () => 2, () => 3, longest])
      expect(choices.filter((one) => guess(one) === one.correctOption).length).toBeLessThan(4);
  });
});

test("weeks and steps keep their local times across summer time", () => {
  expect(english.slice(0, 3).map(({ openDate, dueDate }) => [openDate, dueDate])).toEqual([
    ["2027-03-01T05:00:00.000Z", "2027-03-08T04:59:00.000Z"],
    ["2027-03-08T05:00:00.000Z", "2027-03-15T03:59:00.000Z"],
    ["2027-03-15T04:00:00.000Z", "2027-03-22T03:59:00.000Z"],
  ]);
  const steps = stepsAfter(newTimetableSchema.parse(courseTimetable(COURSE)), 0);
  expect([steps[0], steps[24]]).toEqual(["2027-03-08T11:00Z", "2027-05-03T10:00Z"].map(Date.parse));
});
