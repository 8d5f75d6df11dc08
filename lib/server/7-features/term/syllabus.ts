import type { NewAssignment, TaskInput } from "@/lib/contract/assignments";
import type { Language } from "@/lib/contract/language";
import { COURSE_WEEKS, type TenWeekCourse } from "@/lib/contract/term";
import type { CheckedTerms } from "@/lib/domain/coursework/task";
import { localTimeMs } from "@/lib/domain/time/school-weeks";
import type { Day } from "@/lib/domain/time/time";
import type { Timetable } from "@/lib/domain/time/timetable";
import { mondayOf, sundayOf, weeksAfter } from "@/lib/domain/time/week";
import de from "@/messages/de/api-syllabus.json";
import en from "@/messages/en/api-syllabus.json";
import es from "@/messages/es/api-syllabus.json";
import fr from "@/messages/fr/api-syllabus.json";

const TEXTS: Readonly<Record<Language, typeof en>> = { EN: en, DE: de, ES: es, FR: fr };

export const COURSE_ECONOMY = { years: 4, period: "DAY" } as const;

/** Each week is worth 20. */
const POINTS = { checked: 8, choice: 4, written: 8 };

interface Week {
  topic: keyof typeof en;
  checked: CheckedTerms[];
  correctOption: number;
}

const reasons = (count: number, length: number): CheckedTerms => ({
  kind: "GIVE_REASONS",
  count,
  length,
});

/** The last has no checked task, since the game has ended by then. */
const WEEKS: readonly Week[] = [
  {
    topic: "shares",
    checked: [{ kind: "HOLD_POSITIONS", count: 2 }, reasons(2, 20)],
    correctOption: 1,
  },
  { topic: "company", checked: [reasons(2, 60)], correctOption: 2 },
  {
    topic: "diversification",
    checked: [
      { kind: "HOLD_INDUSTRIES", count: 5 },
      { kind: "KEEP_BELOW_SHARE", percent: 25 },
    ],
    correctOption: 0,
  },
  { topic: "funds", checked: [{ kind: "HOLD_FUND" }, reasons(1, 60)], correctOption: 3 },
  {
    topic: "orders",
    checked: [{ kind: "USE_LIMIT_ORDER" }, { kind: "USE_STOP_ORDER" }],
    correctOption: 2,
  },
  { topic: "news", checked: [{ kind: "STAY_INVESTED", percent: 50, days: 30 }], correctOption: 0 },
  { topic: "bonds", checked: [{ kind: "HOLD_BONDS" }, reasons(1, 60)], correctOption: 1 },
  {
    topic: "borrowing",
    checked: [{ kind: "KEEP_BELOW_SHARE", percent: 20 }, reasons(1, 60)],
    correctOption: 3,
  },
  { topic: "biases", checked: [reasons(1, 100)], correctOption: 0 },
  { topic: "luck", checked: [], correctOption: 2 },
];

export function courseAssignments(
  { firstWeek, timeZone }: TenWeekCourse,
  language: Language,
): NewAssignment[] {
  const at = (day: Day, time: string): string =>
    new Date(localTimeMs(day, time, timeZone)).toISOString();
  return WEEKS.map(({ topic, checked, correctOption }, place) => {
    const { title, reading, choice, written } = TEXTS[language][topic];
    const monday = weeksAfter(mondayOf(firstWeek), place);
    const writtenPoints = POINTS.written + (checked.length === 0 ? POINTS.checked : 0);
    const tasks: TaskInput[] = [
      ...checked.map((terms) => ({ ...terms, points: POINTS.checked / checked.length })),
      { kind: "MULTIPLE_CHOICE", ...choice, correctOption, points: POINTS.choice },
      { kind: "WRITTEN", ...written, points: writtenPoints },
    ];
    return {
      title,
      instructions: reading.join("\n\n"),
      openDate: at(monday, "00:00"),
      dueDate: at(sundayOf(monday), "23:59"),
      tasks,
    };
  });
}

/**
 * Week one stands still, so that all sections buy at the same prices. Then 25 steps of two months
 * pass the economy's 1,043 trading days, and the last ends the game on week ten's Monday morning.
 * Saturday's step lets one who invests in a Friday lesson still stay invested for 30 days.
 */
export function courseTimetable({ firstWeek, timeZone }: TenWeekCourse): Timetable {
  const monday = mondayOf(firstWeek);
  return {
    timeZone,
    times: (["MONDAY", "THURSDAY", "SATURDAY"] as const).map((weekday) => ({
      weekday,
      time: "06:00",
    })),
    advance: 42,
    firstDate: weeksAfter(monday, 1),
    lastDate: sundayOf(weeksAfter(monday, COURSE_WEEKS - 1)),
    holidays: [],
    paused: false,
  };
}
