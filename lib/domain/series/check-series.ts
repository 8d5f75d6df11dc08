import type { Day } from "../time/time";
import { DIVIDEND_DOUBTS, DOUBT_DECISIONS, type Doubt, type DoubtDecision } from "./doubt";
import { findDoubtfulDividends } from "./doubtful-dividends";
import { findFieldSlips } from "./field-slips";
import { holderChart } from "./holder-chart";
import { findMisplacedSplits } from "./listed-splits";
import { findMissingSplits } from "./missing-splits";
import { seriesOf, type Series } from "./nights";
import { findRestatedRuns } from "./restated-runs";
import { enclosed, type SeriesDay } from "./series-day";
import { findSpikes, findStrayDays } from "./spikes";
import type { Edit, Stretch, Suspicion } from "./suspicion";
import { findTinyPrices } from "./tiny-prices";
import { findUnitSlips } from "./unit-slips";

export const MAX_DOUBTS_A_STAGE = 1_000;
/** Repairs may overlap. A stage ends once its own cover a series so many times, which bounds the work. */
const MOST_COVERINGS = 20;
const MAX_PRICE = 1e12;

/** The most telling signs come first, so that no fault is blamed on a vaguer cause. */
const STAGES: readonly ((series: Series) => Suspicion[])[] = [
  findFieldSlips,
  findUnitSlips,
  findMisplacedSplits,
  findRestatedRuns,
  findSpikes,
  findStrayDays,
  findMissingSplits,
  findDoubtfulDividends,
  findTinyPrices,
];

export type Finding = Omit<Doubt, "decision"> & Stretch & { isSure: boolean };

export interface CheckOptions {
  /** Null leaves it open. By default, what is sure is repaired. */
  decide?: (finding: Finding) => DoubtDecision | null;
  /** False for an index, whose leaps are never splits. */
  hasShares?: boolean;
}

export interface CheckedSeries {
  /** With the decisions carried out, place for place. A day that none touched is the same object. */
  days: SeriesDay[];
  /** Oldest first. */
  doubts: (Doubt & Stretch)[];
  /** The days whose dividends are in open doubt. */
  withheld: Set<Day>;
}

export function repairIfSure({ isSure }: Finding): DoubtDecision | null {
  return isSure ? "REPAIR" : null;
}

function* carryOut(days: SeriesDay[], edit: Edit | null): Generator<void> {
  for (let at = edit?.from ?? 0; edit && at <= edit.to; at++) {
    const entry = days[at];
    if (entry) days[at] = edit.change(entry, at);
    if (at % 64 === 0) yield;
  }
}

/** Whether the highest price that a repair touches stays within the limit. */
function fits({ from, to, change }: Edit, days: readonly SeriesDay[]): boolean {
  const highOf = (entry: SeriesDay | undefined): number => Number(entry?.bar?.high ?? 0);
  let highest = from;
  for (let at = from; at <= to; at++) if (highOf(days[at]) > highOf(days[highest])) highest = at;
  const entry = days[highest];
  return !entry || highOf(change(entry, highest)) <= MAX_PRICE;
}

/** Readers leave a bar's range as written where it is far off, so that a slip can be seen in it. */
function encloseAll(days: SeriesDay[], { points }: Series): void {
  for (const { at, open, high, low, close } of points) {
    const entry = days[at];
    if (entry?.bar && (high < Math.max(open, close) || low > Math.min(open, close)))
      days[at] = { ...entry, bar: enclosed(entry.bar) };
  }
}

/**
 * The one check of a series, oldest day first. Each stage sees the series as if all earlier doubts
 * were repaired, so a fault is reported once, and no decision changes which doubts there are.
 * It pauses often, so that a server can answer others during a long one.
 */
export function* checkSeries(
  written: readonly SeriesDay[],
  { decide = repairIfSure, hasShares = true }: CheckOptions = {},
): Generator<void, CheckedSeries> {
  const checked: CheckedSeries = { days: [...written], doubts: [], withheld: new Set() };
  const presumed = [...written];
  const asWritten = seriesOf(written);
  let series = asWritten;
  for (const stage of STAGES.filter((one) => hasShares || one !== findMissingSplits)) {
    yield;
    const found = stage(series).slice(0, MAX_DOUBTS_A_STAGE);
    let room = MOST_COVERINGS * written.length;
    for (const suspicion of found) {
      const { kind, from, to, facts, leaveOut } = suspicion;
      room -= suspicion.repair ? suspicion.repair.to - suspicion.repair.from + 1 : 0;
      if (room < 0) break;
      const repair = suspicion.repair && fits(suspicion.repair, presumed) ? suspicion.repair : null;
      const edits = { REPAIR: repair, LEAVE_OUT: leaveOut, ACCEPT: null };
      const doubt = {
        kind,
        from,
        to,
        date: written[from]?.day ?? "",
        lastDate: written[to]?.day ?? "",
        facts,
        choices: DOUBT_DECISIONS.filter((choice) => choice === "ACCEPT" || edits[choice]),
        chart: holderChart(presumed, { ...suspicion, repair }),
      };
      const wanted = decide({ ...doubt, isSure: suspicion.isSure });
      const decision = wanted && doubt.choices.includes(wanted) ? wanted : null;
      checked.doubts.push({ ...doubt, decision });
      if (decision === null && DIVIDEND_DOUBTS.includes(kind)) checked.withheld.add(doubt.date);
      yield* carryOut(checked.days, decision && edits[decision]);
      yield* carryOut(presumed, repair ?? (kind === "STRAY_DAYS" ? leaveOut : null));
      yield;
    }
    if (found.length > 0) series = seriesOf([...presumed]);
  }
  encloseAll(checked.days, asWritten);
  checked.doubts.sort((a, b) => a.from - b.from);
  return checked;
}
