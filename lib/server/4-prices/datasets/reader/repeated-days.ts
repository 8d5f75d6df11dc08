import { isDeepStrictEqual } from "node:util";
import { Decimal } from "@/lib/domain/money/decimal";
import type { DayBar } from "@/lib/domain/series/series-day";
import type { Day } from "@/lib/domain/time/time";
import { unreadable, type FileRefusal } from "@/lib/server/1-runtime/tables/findings";
import { cellOf, type Row } from "@/lib/server/1-runtime/tables/table";
import type { PriceColumns } from "./columns";
import { timeOfDayIn } from "./date-spellings";
import type { PriceDay } from "./price-day";
import type { RowWarnings } from "./warnings";

/** A main session, an evening session and a block deal. */
const MAX_BARS_A_DAY = 3;
/** Two closes of one instrument and day are within this factor. */
const MAX_CLOSE_FACTOR = 1.2;
/** A second session or a block deal has less than this share of the day's volume, as a rule. */
const MINOR_VOLUME_SHARE = 0.1;
/** More days running with a second, busy bar are those of a second instrument. */
const MAX_BUSY_DAYS_RUNNING = 2;

interface Candidate {
  row: Row;
  bar: DayBar;
}

/** A day's bar with the most volume, and one that differs from it. */
interface Contest {
  day: Day;
  kept: Candidate;
  dropped: Candidate;
}

function refusal(cause: "intraday" | "day.twice", ...rows: Row[]): FileRefusal {
  const [firstLine = 0, line = 0] = rows.map((row) => row.line).sort((a, b) => a - b);
  return unreadable(`import.cause.${cause}`, { firstLine, line });
}

/** One session that was downloaded twice, the second time with its late trades. */
function isSameSession({ kept, dropped }: Contest): boolean {
  return kept.bar.open === dropped.bar.open && kept.bar.close === dropped.bar.close;
}

function isUndecidable({ kept, dropped }: Contest): boolean {
  const factor = Number(kept.bar.close) / Number(dropped.bar.close);
  return kept.bar.volume === dropped.bar.volume || Math.max(factor, 1 / factor) > MAX_CLOSE_FACTOR;
}

function isBusy({ kept, dropped }: Contest): boolean {
  return Number(dropped.bar.volume) > Number(kept.bar.volume) * MINOR_VOLUME_SHARE;
}

/** The first contest that speaks of two instruments, or that no volume decides. */
function findUnsettled(contests: Contest[], days: Day[]): Contest | undefined {
  const apart = contests.filter((contest) => !isSameSession(contest));
  if (new Set(apart.map(({ day }) => day)).size * 2 > days.length) return apart[0];
  const busy = new Map(apart.filter(isBusy).map((contest) => [contest.day, contest]));
  const runFrom = days.find((_, at) => {
    const run = days.slice(at, at + MAX_BUSY_DAYS_RUNNING + 1);
    return run.length > MAX_BUSY_DAYS_RUNNING && run.every((day) => busy.has(day));
  });
  return contests.find(isUndecidable) ?? busy.get(runFrom ?? "");
}

/** Gathers a series' rows into one entry a day. */
export class DayCollector {
  private readonly byDay = new Map<Day, { entry: PriceDay; row: Row }>();
  /** Only of the days that have come again with a bar. */
  private readonly candidates = new Map<Day, Candidate[]>();

  constructor(
    private readonly columns: Pick<PriceColumns, "date" | "time">,
    private readonly warnings: RowWarnings,
  ) {}

  add(read: PriceDay, row: Row): void {
    const earlier = this.byDay.get(read.day);
    if (!earlier) {
      this.byDay.set(read.day, { entry: read, row });
      return;
    }
    const { entry } = earlier;
    const agreed = <Part>(a: Part, b: Part): Part => {
      if (a && b && !isDeepStrictEqual(a, b)) throw refusal("day.twice", earlier.row, row);
      return a ?? (b === undefined ? a : b);
    };
    entry.dividend = agreed(entry.dividend, read.dividend);
    entry.split = agreed(entry.split, read.split);
    if (!read.bar) return;
    if (entry.bar) {
      const known = this.candidates.get(read.day) ?? [{ row: earlier.row, bar: entry.bar }];
      this.addCandidate(read.day, known, { row, bar: read.bar });
    } else this.byDay.set(read.day, { entry: { ...entry, bar: read.bar }, row });
  }

  /** Oldest first. Of a day's differing bars, the one with the most volume is kept. */
  days(): PriceDay[] {
    const entries = [...this.byDay.values()].map(({ entry }) => entry);
    entries.sort((a, b) => (a.day < b.day ? -1 : 1));
    if (this.candidates.size === 0) return entries;
    const contests = [...this.candidates].flatMap(([day, all]) => {
      const [kept, ...others] = all.toSorted((a, b) => new Decimal(b.bar.volume).cmp(a.bar.volume));
      return kept ? others.map((dropped) => ({ day, kept, dropped })) : [];
    });
    const days = entries.flatMap(({ day, bar }) => (bar ? day : []));
    this.checkDaily(contests, days);
    for (const line of contests.map(({ dropped }) => dropped.row.line).sort((a, b) => a - b)) {
      this.warnings.add("import.warning.less.volume", line);
    }
    const keptOn = new Map(contests.map(({ day, kept }) => [day, kept]));
    return entries.map((entry) => {
      const kept = keptOn.get(entry.day);
      return kept ? { ...entry, bar: kept.bar, line: kept.row.line } : entry;
    });
  }

  /** Empty for a row without a time, or with midnight. */
  private timeOf({ row }: Candidate): string {
    const { date, time } = this.columns;
    const written = time ? cellOf(row, time) : "";
    return timeOfDayIn(cellOf(row, date)) || (/[1-9]/.test(written) ? written : "");
  }

  private addCandidate(day: Day, known: Candidate[], added: Candidate): void {
    if (known.some(({ bar }) => isDeepStrictEqual(bar, added.bar))) {
      this.warnings.add("import.warning.repeated", added.row.line);
      return;
    }
    const all = [...known, added];
    const rows = all.map(({ row }) => row);
    // At once, so that a million minutes are not read first.
    if (new Set(all.map((one) => this.timeOf(one))).size > 2) throw refusal("intraday", ...rows);
    if (all.length > MAX_BARS_A_DAY) throw refusal("day.twice", ...rows);
    this.candidates.set(day, all);
  }

  /** A daily file may have a quote from the time of its download, but not on most of its days. */
  private checkDaily(contests: Contest[], days: Day[]): void {
    const timed = contests.filter(
      ({ kept, dropped }) => this.timeOf(kept) !== this.timeOf(dropped),
    );
    const clocked = timed.filter(({ kept, dropped }) => this.timeOf(kept) && this.timeOf(dropped));
    const isIntraday = timed.length * 2 > days.length || clocked.length * 2 >= days.length;
    const fault = isIntraday ? timed[0] : findUnsettled(contests, days);
    if (!fault) return;
    throw refusal(isIntraday ? "intraday" : "day.twice", fault.kept.row, fault.dropped.row);
  }
}
