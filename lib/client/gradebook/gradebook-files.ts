import type { GradebookScore } from "@/lib/contract/gradebook";
import type { FileColumn } from "../tables/file-column";
import { tableCsv } from "../tables/table-csv";
import { percentOf, standingOf, type Column, type Gradebook, type Pupil } from "./gradebook";
import { matcher, type MatchField } from "./matching";

type NameOf = (pupil: Pupil) => string;

/** What stands for work that has no grade. */
type Blanks = Record<"EXCUSED" | "TO_MARK" | "NOT_YET", string>;

function gradeIn(
  score: GradebookScore | undefined,
  assignment: Column,
  blanks: Blanks,
  figureOf: (score: GradebookScore) => string | number | null = ({ points }) => points,
): string | number {
  if (!score) return blanks.NOT_YET;
  const standing = standingOf(score, assignment);
  if (standing !== "SCORED" && standing !== "MISSING") return blanks[standing];
  return figureOf(score) ?? blanks.NOT_YET;
}

/** Gives a heading that is not yet taken: "Quiz", then "Quiz #2". */
function headings(taken: readonly string[]): (wanted: string) => string {
  const used = new Set(taken);
  return (wanted) => {
    let heading = wanted;
    for (let number = 2; used.has(heading); number++) heading = `${wanted} #${String(number)}`;
    used.add(heading);
    return heading;
  };
}

function csvOf<Row>(columns: FileColumn<Row>[], rows: readonly Row[], locale = "en"): string {
  return tableCsv(columns, rows, { locale, currencyOf: (header) => header });
}

export type PlainWord =
  | ("name" | "username" | "section" | MatchField)
  | ("points" | "possiblePoints" | "pendingPoints" | "total" | "lateAssignments")
  | ("EXCUSED" | "TO_MARK");

export function plainCsv(
  { assignments, pupils }: Gradebook,
  locale: string,
  word: (name: PlainWord) => string,
): string {
  const blanks = { EXCUSED: word("EXCUSED"), TO_MARK: word("TO_MARK"), NOT_YET: "" };
  const details = (["section", "schoolId", "schoolEmail"] as const).filter((field) =>
    pupils.some((pupil) => pupil[field] !== null),
  );
  const columns: FileColumn<Pupil>[] = [
    { header: word("name"), text: ({ fullName, userId }) => fullName ?? userId },
    { header: word("username"), text: ({ userId }) => userId },
    ...details.map((field) => ({ header: word(field), text: (pupil: Pupil) => pupil[field] })),
    ...assignments.map((assignment, at) => ({
      header: `${assignment.title} (${String(assignment.possiblePoints)})`,
      number: ({ scores }: Pupil) => gradeIn(scores[at], assignment, blanks),
    })),
    { header: word("points"), number: ({ points }) => points },
    { header: word("possiblePoints"), number: ({ possiblePoints }) => possiblePoints },
    { header: word("total"), percent: percentOf },
    { header: word("pendingPoints"), number: ({ pendingPoints }) => pendingPoints },
    {
      header: word("lateAssignments"),
      number: ({ scores }) => scores.filter((one) => one.late && one.status !== "EXCUSED").length,
    },
  ];
  return csvOf(columns, pupils, locale);
}

/** Canvas takes a column with one of these names for one of its own. */
const CANVAS_RESERVED = [
  ...["Student", "LastName", "FirstName", "ID", "SIS User ID", "SIS Login ID", "Section"],
  ...["Integration ID", "Root Account"],
];
const CANVAS_BLANKS: Blanks = { EXCUSED: "EX", TO_MARK: "", NOT_YET: "" };

/** Canvas skips a column with "Final Score" or the like in it, and reads a closing "(12)" as an assignment's id. */
function canvasTitle(title: string): string {
  return title
    .replace(/(Current|Final|Override) (Score|Points|Grade|Status)/g, "$1-$2")
    .replace(/\((\d+)\)$/, "[$1]");
}

/** A pupil without a key stays in: Canvas tries the name, and then asks the teacher. */
export function canvasCsv(book: Gradebook, field: MatchField, nameOf: NameOf): string {
  const matchOf = matcher(book.pupils, "CANVAS", field);
  const headingFor = headings(CANVAS_RESERVED);
  const keyIf = (own: MatchField) => (pupil: Pupil | null) =>
    own === field && pupil && matchOf(pupil).key;
  // Null is the row of possible points, which Canvas finds by these words anywhere in a name.
  const columns: FileColumn<Pupil | null>[] = [
    {
      header: "Student",
      text: (pupil) =>
        pupil ? nameOf(pupil).replaceAll("Points Possible", "Points-Possible") : "Points Possible",
    },
    { header: "ID", text: () => null },
    { header: "SIS User ID", text: keyIf("schoolId") },
    { header: "SIS Login ID", text: keyIf("schoolEmail") },
    { header: "Section", text: (pupil) => pupil?.section },
    ...book.assignments.map((assignment, at) => ({
      header: headingFor(canvasTitle(assignment.title)),
      number: (pupil: Pupil | null) =>
        pupil ? gradeIn(pupil.scores[at], assignment, CANVAS_BLANKS) : assignment.possiblePoints,
    })),
  ];
  return csvOf(columns, [null, ...book.pupils]);
}

const MOODLE_KEYS = { schoolId: "ID number", schoolEmail: "Email address" };
/** Moodle's "no grade". Its import knows no excusal. */
const MOODLE_BLANKS: Blanks = { EXCUSED: "-", TO_MARK: "-", NOT_YET: "-" };

/** A pupil without a key is left out: Moodle would stop, or give their grades to the pupil above. */
export function moodleCsv(
  { assignments, pupils }: Gradebook,
  field: MatchField,
  nameOf: NameOf,
  inPercent: boolean,
): string {
  const matchOf = matcher(pupils, "MOODLE", field);
  // Moodle takes the last of these for the time of its own export.
  const headingFor = headings([MOODLE_KEYS[field], "Name", "Last downloaded from this course"]);
  const columns: FileColumn<Pupil>[] = [
    { header: MOODLE_KEYS[field], text: (pupil) => pupil[field] },
    { header: "Name", text: nameOf },
    ...assignments.map((assignment, at) => ({
      header: headingFor(assignment.title),
      number: ({ scores }: Pupil) =>
        gradeIn(scores[at], assignment, MOODLE_BLANKS, inPercent ? percentOf : undefined),
    })),
  ];
  const matched = pupils.filter((pupil) => matchOf(pupil).key !== null);
  return csvOf(columns, matched);
}
