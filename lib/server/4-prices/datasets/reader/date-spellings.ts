import { DAY_MS } from "@/lib/domain/time/time";
import { plainText } from "@/lib/server/1-runtime/tables/plain-words";
import { MAX_CELL_LENGTH } from "./limits";
import { isWeekdayName, monthOf } from "./month-names";

/** 1970-01-01, as a spreadsheet counts days. */
const UNIX_EPOCH_SERIAL = 25_569;

const TIME =
  /(?:T|,?\s+|[;_])(\d{1,2})[:h]\d\d(?::\d\d(?:[.,]\d{1,9})?)?(?:\s?[AP]\.?M\.?)?(\s?(?:[A-Z]{1,5})?(?:\s?[+-]\d\d?(?::?\d\d)?)?)$/i;
const UTC = /^\s?(Z|UTC|GMT|\+00(:?00)?)$/i;
const THREE_NUMBERS =
  /^(\d{1,4})(?:[-/.] ?| )(\d{1,2})(?:[-/.] ?| )(\d{1,4})\.?(?:Z|[+-]\d\d:\d\d)?$/;
const COMPACT = /^((?:18|19|20|21)\d\d)(\d\d)(\d\d)(?:[T ]\d{4,6}Z?|\d{6}|\.0)?$/;
const SERIAL = /^(\d{5})(?:[.,]\d+)?$/;
const UNIX_TIME = /^(-?\d{9,10})(?:\d{3}){0,3}(?:\.\d+)?$/;
const SMALL_WORDS = new Set(["de", "del", "of", "st", "nd", "rd", "th", "er", "o", "r", "den"]);

export interface WrittenDate {
  /** Year, month and day; or, if `isOrderOpen`, the three numbers as they come. */
  parts: [string, string, string];
  isOrderOpen: boolean;
  /** Only where the time is given in UTC. */
  utcHour?: number;
  isUnixTime?: boolean;
}

function known(year = "", month = "", day = ""): WrittenDate {
  return { parts: [year, month, day], isOrderOpen: false };
}

function onDayOf(timeMs: number): WrittenDate {
  return known(...new Date(timeMs).toISOString().slice(0, 10).split("-"));
}

function asOneNumber(text: string): WrittenDate | undefined {
  const compact = COMPACT.exec(text);
  if (compact) return known(...compact.slice(1));
  const [, serial] = SERIAL.exec(text) ?? [];
  if (serial) return onDayOf((Number(serial) - UNIX_EPOCH_SERIAL) * DAY_MS);
  const [, seconds] = UNIX_TIME.exec(text) ?? [];
  if (!seconds) return undefined;
  const timeMs = Number(seconds) * 1000;
  return { ...onDayOf(timeMs), utcHour: new Date(timeMs).getUTCHours(), isUnixTime: true };
}

function asThreeNumbers(text: string): WrittenDate | undefined {
  const [, first, second = "", third = ""] = THREE_NUMBERS.exec(text) ?? [];
  if (!first) return undefined;
  if (first.length === 4) return known(first, second, third);
  const isDate = first.length <= 2 && third.length % 2 === 0;
  return isDate ? { parts: [first, second, third], isOrderOpen: true } : undefined;
}

function withWords(text: string): WrittenDate | undefined {
  const plain = plainText(text);
  const words = (plain.match(/\p{L}+/gu) ?? []).filter((word) => !SMALL_WORDS.has(word));
  const numbers = plain.match(/\d+/g) ?? [];
  if (numbers.length === 3) {
    const isDated = words.length > 0 && words.every(isWeekdayName);
    return isDated ? asThreeNumbers(plain.replace(/^\D+|\D+$/g, "")) : undefined;
  }
  // The last, because "mar." is a Tuesday too.
  const at = words.findLastIndex((word) => monthOf(word));
  const month = monthOf(words[at] ?? "");
  const [first = "", second = ""] = numbers;
  if (!month || numbers.length !== 2 || !words.toSpliced(at, 1).every(isWeekdayName)) {
    return undefined;
  }
  const [year, day] = first.length === 4 ? [first, second] : [second, first];
  return year.length % 2 === 0 ? known(year, String(month), day) : undefined;
}

/** Tells the times of one day apart. Empty for a date without a time, or with midnight. */
export function timeOfDayIn(cell: string): string {
  const [written, , zone = ""] = TIME.exec(cell) ?? [];
  if (written) {
    const time = written.slice(0, written.length - zone.length).replace(/^\D+/, "");
    return /^([0:.,h]+|12:00(:00)?\s?A\.?M\.?)$/i.test(time) ? "" : time;
  }
  const [, seconds] = UNIX_TIME.exec(cell) ?? [];
  const rest = COMPACT.test(cell)
    ? cell.slice("YYYYMMDD".length)
    : SERIAL.test(cell)
      ? cell.slice(5)
      : String((Number(seconds ?? 0) * 1000) % DAY_MS);
  return /[1-9]/.test(rest) ? rest : "";
}

/** Such as "16:00" or "4:00 PM ET", with no date. */
export function isTimeAlone(cell: string): boolean {
  return cell.length <= MAX_CELL_LENGTH && TIME.exec(` ${cell}`)?.index === 0;
}

/** What a cell says, if it is shaped like a date. A time and its offset do not move the day. */
export function writtenDateOf(cell: string): WrittenDate | undefined {
  if (cell.length > MAX_CELL_LENGTH) return undefined;
  const time = TIME.exec(cell);
  const text = time ? cell.slice(0, time.index) : cell;
  const date = asThreeNumbers(text) ?? asOneNumber(text) ?? withWords(text);
  return date && time && UTC.test(time[2] ?? "") ? { ...date, utcHour: Number(time[1]) } : date;
}
