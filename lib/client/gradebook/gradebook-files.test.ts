import { expect, test } from "vitest";
import { joinGradebook, standingOf } from "./gradebook";
import { canvasCsv, moodleCsv, plainCsv } from "./gradebook-files";
import { matcher } from "./matching";

const column = (title, phase = "PAST_DUE"): never =>
  ({ id: title, title, phase, possiblePoints: 8 }) as never;
const score = (changes = {}) => ({
  ...{ status: "HANDED_IN" as const, points: 0, possiblePoints: 8, pendingPoints: 0 },
  ...{ toMarkCount: 0, late: false, marked: false, assignmentId: "", ...changes },
});
const pupil = (fullName, schoolId, ...scores) => ({
  ...{ userId: "u", fullName, namesake: false, section: null, schoolId, schoolEmail: null },
  ...{ points: 0, possiblePoints: 0, pendingPoints: 0, scores },
  ...{ hasSignedIn: true, hasTraded: true, detailsWithheld: false },
});
const nameOf = ({ fullName }) => fullName;
const lines = (csv) => csv.slice(1).trimEnd().split("\r\n");

const BOOK = {
  assignments: [column("Shares"), column("Funds", "OPEN")],
  pupils: [
    {
      ...pupil("Oak, Zoé", "007", score({ points: 7.5, late: true }), score({ status: "STARTED" })),
      ...{ points: 7.5, possiblePoints: 16 },
    },
    pupil("=1+1", null, score({ status: "NOT_STARTED" }), score({ points: 8 })),
    pupil("Ben", "S2", score({ status: "EXCUSED" }), score({ points: 3, toMarkCount: 1 })),
  ],
};

test.each([
  ["NOT_YET", "OPEN", { status: "NOT_STARTED" }],
  ["NOT_YET", "OPEN", { status: "STARTED", points: 3, pendingPoints: 5 }],
  ["SCORED", "OPEN", { status: "STARTED", points: 3 }],
  ["SCORED", "OPEN", { status: "NOT_STARTED", marked: true }],
  ["SCORED", "OPEN", { status: "HANDED_IN" }],
  ["MISSING", "PAST_DUE", { status: "STARTED", points: 3 }],
  ["TO_MARK", "PAST_DUE", { status: "STARTED", pendingPoints: 5, toMarkCount: 1 }],
])("a cell is %s when %s with %o", (standing, phase, changes) => {
  expect(standingOf(score(changes), column("A", phase))).toBe(standing);
});

test("Canvas gets its five columns, the possible points, EX, and nothing for unmarked work", () => {
  expect(canvasCsv(BOOK, "schoolId", nameOf)).toBe(
    "\uFEFFStudent,ID,SIS User ID,SIS Login ID,Section,Shares,Funds\r\n" +
      "Points Possible,,,,,8,8\r\n" +
      '"Oak, Zoé",,007,,,7.5,\r\n' +
      "'=1+1,,,,,0,8\r\n" +
      "Ben,,S2,,,EX,\r\n",
  );
});

test("no title or name is taken by Canvas for something of its own", () => {
  const titles = ["ID", "Quiz", "Quiz", "Quiz #2", "My Final Score", "Week (12)", "@home"];
  const pupils = [{ ...pupil("Points Possible", "1"), schoolEmail: "p@example.org" }];
  const book = { assignments: titles.map((title) => column(title)), pupils };
  const [head, , row] = lines(canvasCsv(book, "schoolEmail", nameOf));
  expect(head?.split(",").slice(5).join("|")).toBe(
    "ID #2|Quiz|Quiz #2|Quiz #2 #2|My Final-Score|Week [12]|'@home",
  );
  expect(row).toMatch(/^Points-Possible,,,p@example.org,/);
});

test("Moodle gets only pupils with a key, and a dash for no grade", () => {
  expect(lines(moodleCsv(BOOK, "schoolId", nameOf, false))).toEqual([
    "ID number,Name,Shares,Funds",
    '007,"Oak, Zoé",7.5,-',
    "S2,Ben,-,-",
  ]);
  // 7.5 of 8.
  expect(lines(moodleCsv(BOOK, "schoolId", nameOf, true))[1]).toBe('007,"Oak, Zoé",93.75,-');
});

test("the plain file follows the language, and names what has no grade", () => {
  expect(lines(plainCsv(BOOK, "de", (word) => word))).toEqual([
    "name;username;schoolId;Shares (8);Funds (8);points;possiblePoints;total (%);pendingPoints;lateAssignments",
    '"Oak, Zoé";u;007;"7,5";;"7,5";16;"46,88";0;1',
    "'=1+1;u;;0;8;0;0;;0;0",
    "Ben;u;S2;EXCUSED;TO_MARK;0;0;;0;0",
  ]);
});

test("a key matches only if it is one pupil's and arrives as it was written", () => {
  const ids = ["a1", "A1", "-5", "1.234.567", "12.5", "0", null];
  const pupils = [
    ...ids.map((id) => pupil("P", id)),
    { ...pupil("P", null), detailsWithheld: true },
  ];
  const outcomes = (platform) =>
    pupils
      .map(matcher(pupils, platform, "schoolId"))
      .map(({ key, mismatch }) => key ?? mismatch)
      .join(" ");
  expect(outcomes("CANVAS")).toBe("SHARED SHARED UNWRITABLE UNWRITABLE 12.5 0 NONE WITHHELD");
  expect(outcomes("MOODLE")).toBe(
    "SHARED SHARED UNWRITABLE 1.234.567 12.5 UNWRITABLE NONE WITHHELD",
  );
});

test("scores stay under their assignments when the list changes between two reads", () => {
  const scores = ["gone", "B", "A"].map((assignmentId, points) => score({ assignmentId, points }));
  const row = pupil("Ann", null, ...scores);
  const book = joinGradebook([column("A"), column("new"), column("B")], [row], [row]);
  expect(book.assignments.map(({ id }) => id)).toEqual(["A", "B"]);
  expect(book.pupils[0]?.scores.map(({ points }) => points)).toEqual([2, 1]);
});
