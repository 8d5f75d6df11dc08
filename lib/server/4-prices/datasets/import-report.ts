import type { ImportResult } from "@/lib/contract/datasets";
import type { DoubtSummary } from "@/lib/contract/doubts";
import { MAX_PAGE_SIZE } from "@/lib/contract/paging";
import type { BarPeriod } from "@/lib/domain/prices/bar-period";
import type { Span } from "@/lib/domain/time/day-span";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { effectOf, toDoubtSummary } from "../feed/doubt-text";
import type { PlannedSeries } from "./plan-series";
import { MAX_WARNINGS } from "./reader/limits";
import { restatedWarning } from "./reader/prices-of-their-day";

/** Two vendors' closes of one day differ by less. */
const MOST_DIFFERENCE = 0.02;

/** Gathers what the check has to tell of a file, an instrument at a time, and keeps no series. */
export class ImportReport {
  private readonly open: DoubtSummary[] = [];
  private readonly settled: DoubtSummary[] = [];
  private readonly warnings: string[] = [];
  private readonly periods: Map<string, BarPeriod>;
  private untold = 0;

  constructor(
    stored: readonly { ticker: string; period: BarPeriod }[],
    private readonly t: Translator,
  ) {
    this.periods = new Map(stored.map(({ ticker, period }) => [ticker, period]));
  }

  add(ticker: string, file: Span, { doubts, restated, period, difference }: PlannedSeries): void {
    const { t } = this;
    this.periods.set(ticker, period);
    for (const { key, values } of restated.map(restatedWarning)) this.warn(ticker, t(key, values));
    if (difference > MOST_DIFFERENCE)
      this.warn(ticker, t("import.warning.differs", { percent: Math.round(difference * 100) }));
    for (const doubt of doubts) {
      const { id, date, lastDate, decision } = doubt;
      if (id && (lastDate < file.firstDate || date > file.lastDate)) continue;
      const list = decision ? this.settled : this.open;
      const summary = toDoubtSummary(ticker, doubt, t);
      if (list.length < MAX_PAGE_SIZE) list.push(summary);
      const outcome = decision ? effectOf(doubt, decision, t) : t("doubt.open");
      this.warn(ticker, `${summary.description} ${outcome}`);
    }
  }

  /** Doubts are warnings too, for programs that know only those. */
  answer(ofFile: readonly string[]): Pick<ImportResult, "doubts" | "warnings"> {
    const { t, untold: count } = this;
    const isMixed = new Set(this.periods.values()).size > 1;
    return {
      doubts: [...this.open, ...this.settled].slice(0, MAX_PAGE_SIZE),
      warnings: [
        ...this.warnings,
        ...(count > 0 ? [t("import.warning.more", { count })] : []),
        ...(isMixed ? [t("import.warning.periods")] : []),
        ...ofFile,
      ],
    };
  }

  private warn(ticker: string, warning: string): void {
    if (this.warnings.length === MAX_WARNINGS) this.untold += 1;
    else this.warnings.push(ticker ? this.t("import.warning.of", { ticker, warning }) : warning);
  }
}
