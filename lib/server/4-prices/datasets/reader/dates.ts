import type { ImportOptions } from "@/lib/contract/datasets";
import { daySchema } from "@/lib/contract/fields";
import { DAY_MS, dayOf, type Day } from "@/lib/domain/time/time";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { clock } from "@/lib/server/1-runtime/process/clock";
import {
  excerpt,
  FileRefusal,
  unreadable,
  type Finding,
} from "@/lib/server/1-runtime/tables/findings";
import { cellOf, type Row } from "@/lib/server/1-runtime/tables/table";
import type { Column } from "./column";
import { writtenDateOf, type WrittenDate } from "./date-spellings";

export type DateOrder = NonNullable<ImportOptions["dateOrder"]>;

/** The day that each text of the date column stands for. */
export type Days = ReadonlyMap<string, Day>;

interface Spelling extends WrittenDate {
  line: number;
  text: string;
}

const [SUNDAY, FRIDAY] = [0, 5];
/** Midnight is at 10:00 UTC in the world's first time zone. */
const FIRST_MIDNIGHT_UTC_HOUR = 10;

/** Prices are of the past, so "68" is 1968 until 2067. */
function fullYear(year: string): string {
  if (year.length !== 2) return year;
  return (2000 + Number(year) > clock.now().getUTCFullYear() + 1 ? "19" : "20") + year;
}

function dayIn({ parts, isOrderOpen }: WrittenDate, order: DateOrder): Day | undefined {
  const part = (letter: string): string =>
    parts[(isOrderOpen ? order : "YMD").indexOf(letter)] ?? "";
  const day = [fullYear(part("Y")), part("M").padStart(2, "0"), part("D").padStart(2, "0")];
  return daySchema.safeParse(day.join("-")).data;
}

/** Whether a text is a day as it will be stored, which leaves nothing to work out. */
function isPlainDay(text: string): boolean {
  return text.length === 10 && text[4] === "-" && daySchema.safeParse(text).success;
}

function notADate({ line, text }: { line: number; text: string }): FileRefusal {
  return unreadable("import.cause.date", { line, text: excerpt(text) });
}

/** How far the dates jump about from row to row. Infinite if some are no dates in that order. */
function travelMs(open: Spelling[], order: DateOrder): number {
  const times = open.slice(0, 1_000).map((spelling) => Date.parse(dayIn(spelling, order) ?? ""));
  const travel = times.reduce((sum, time, at) => sum + Math.abs(time - (times[at - 1] ?? time)), 0);
  return Number.isNaN(travel) ? Infinity : travel;
}

/** Whether 01/02/2024 is in January or February, decided once from the whole file. */
function findOrder(open: Spelling[], sent: DateOrder | undefined): DateOrder {
  if (sent === "YMD") return sent;
  const firstThat: Partial<Record<"DMY" | "MDY" | "either", { line: number; text: string }>> = {};
  for (const { parts, line, text } of open) {
    const [first, second] = [Number(parts[0]), Number(parts[1])];
    if (first === second) continue;
    const order = first > 12 ? "DMY" : second > 12 ? "MDY" : "either";
    firstThat[order] ??= { line, text: excerpt(text) };
  }
  const { DMY, MDY, either } = firstThat;
  if (DMY && MDY) {
    throw unreadable("import.cause.date.mixed", { dayFirst: DMY.line, monthFirst: MDY.line });
  }
  const contradiction = sent && (sent === "DMY" ? MDY : DMY);
  if (contradiction) throw unreadable("import.cause.date.order", contradiction);
  if (sent) return sent;
  const order = MDY ? "MDY" : "DMY";
  const example = DMY ?? MDY ?? either;
  if (example && travelMs(open, "YMD") < travelMs(open, order)) {
    throw new FileRefusal("ambiguous", "import.cause.date.year", example, "dateOrder");
  }
  if (either && !(DMY ?? MDY)) {
    throw new FileRefusal("ambiguous", "import.cause.date.ambiguous", either, "dateOrder");
  }
  return order;
}

/** An eastern exchange's midnights, written in UTC, make a week from Sunday to Thursday. */
function isDayBehind(spellings: Spelling[], days: Days): boolean {
  const hasPlainDays = days.size > spellings.length;
  if (hasPlainDays) return false;
  if (!spellings.every(({ utcHour = 0 }) => utcHour >= FIRST_MIDNIGHT_UTC_HOUR)) return false;
  const weekdays = new Set([...days.values()].map((day) => new Date(day).getUTCDay()));
  return weekdays.has(SUNDAY) && Math.max(...weekdays) < FRIDAY;
}

export async function findDays(
  rows: Row[],
  column: Column,
  sent: DateOrder | undefined,
): Promise<{ days: Days; warnings: Finding[] }> {
  const byText = new Map<string, Spelling>();
  const days = new Map<string, Day>();
  await inSlices(rows, (row) => {
    const text = cellOf(row, column);
    if (days.has(text) || byText.has(text)) return;
    if (isPlainDay(text)) {
      days.set(text, text);
      return;
    }
    const written = writtenDateOf(text);
    if (!written) throw notADate({ line: row.line, text });
    byText.set(text, { line: row.line, text, ...written });
  });
  const spellings = [...byText.values()];
  const order = findOrder(
    spellings.filter(({ isOrderOpen }) => isOrderOpen),
    sent,
  );
  await inSlices(spellings, (spelling) => {
    const day = dayIn(spelling, order);
    if (!day) throw notADate(spelling);
    days.set(spelling.text, day);
  });
  if (days.size > 0 && isDayBehind(spellings, days)) {
    await inSlices(days, ([text, day]) => days.set(text, dayOf(Date.parse(day) + DAY_MS)));
    return { days, warnings: [{ key: "import.warning.day.behind", values: {} }] };
  }
  const isUnix = spellings.some(({ isUnixTime }) => isUnixTime);
  return { days, warnings: isUnix ? [{ key: "import.warning.unix.time", values: {} }] : [] };
}

export function readDay(row: Row, column: Column, { days }: { days: Days }): Day {
  const text = cellOf(row, column);
  const day = days.get(text);
  if (!day) throw notADate({ line: row.line, text });
  return day;
}
