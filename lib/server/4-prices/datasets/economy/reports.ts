import type { EconomyPeriod } from "@/lib/contract/generated-datasets";
import type { QuarterFigures } from "@/lib/domain/economy/facts";
import type { Report } from "@/lib/domain/economy/facts";
import { booksAfter, quarterOf, type Quarter } from "./books";
import { closeWithin } from "./calendar";
import { roundTo, sumOf } from "./chance";
import type { Climate } from "./climate";
import type { Company } from "./company";

/** What a quarter's accidents add to earnings, as a share of usual ones. Nobody expects it. */
const ACCIDENTS = 0.02;
/** A dividend is raised once a year at most, and cut only when it is far too high. */
const DIVIDEND = { raiseAbove: 1.03, mostRaise: 1.25, cutBelow: 0.62, cutOnLoss: 0.5 };
const STEPS_TO_EX_DATE = { DAY: 10, MONTH: 1 };
const PROSPECTUS_QUARTERS = 4;
const PROSPECTUS_GROWTH = 0.025;

/** Over the last four reports. */
export function yearsEarnings({ reports }: Pick<Company, "reports">): number {
  return sumOf(reports.slice(-4), ({ earnings }) => earnings);
}

export function reportsOn(
  { reportsAt }: Company,
  { quarter, timeMs }: Climate,
  period: EconomyPeriod,
): boolean {
  return closeWithin(period, quarter, reportsAt) === timeMs;
}

function dividendFor(company: Company, { earnings, usualEarnings }: Quarter): number {
  const { dividend, character, shares, reports } = company;
  const affordable = (character.payout * usualEarnings) / shares;
  const lastEarnings = reports.at(-1)?.earnings ?? earnings;
  if (earnings < 0) return lastEarnings < 0 ? 0 : dividend * DIVIDEND.cutOnLoss;
  if (affordable < dividend * DIVIDEND.cutBelow) return affordable;
  if (reports.length === 0) return affordable;
  const mayRaise = reports.length % 4 === Math.floor(company.reportsAt * 100) % 4;
  const earned = Math.min(affordable, earnings / shares);
  if (!mayRaise || earned < dividend * DIVIDEND.raiseAbove) return dividend;
  return dividend > 0 ? Math.min(earned, dividend * DIVIDEND.mostRaise) : earned;
}

function published(company: Company, quarter: Quarter): QuarterFigures {
  const inThousands = (sum: number): number => roundTo(sum / 1000, 0) * 1000;
  return {
    revenue: inThousands(quarter.revenue),
    earnings: inThousands(quarter.earnings),
    debt: inThousands(quarter.debt),
    dividendPerShare: dividendFor(company, quarter).toFixed(2),
    outlookPercent: roundTo(quarter.outlook * 100, 1),
  };
}

/**
 * Closes the books on the quarter before `quarter`. `value` and `company.surprise` hold the report's
 * own `jump` already; what was expected is what they would give without it.
 */
export function publishReport(
  company: Company,
  climate: Climate,
  period: EconomyPeriod,
  { quarter, value, jump }: { quarter: number; value: number; jump: number },
): Report {
  const { character, surprise, reportsAt, shares } = company;
  const foreseen = booksAfter(
    company.books,
    character,
    surprise - Math.log(jump),
    climate.recession,
  );
  company.books = booksAfter(company.books, character, surprise, climate.recession);
  const figures = quarterOf(company.books, character, value, climate);
  figures.earnings += ACCIDENTS * figures.usualEarnings * company.dice.normal();
  const report = {
    timeMs: closeWithin(period, quarter, reportsAt),
    nextMs: closeWithin(period, quarter + 1, reportsAt),
    year: Math.floor((quarter - 1) / 4),
    quarter: ((quarter - 1) % 4) + 1,
    shares,
    ...published(company, figures),
    expected: published(company, quarterOf(foreseen, character, value / jump, climate)),
  };
  company.reports.push(report);
  company.surprise = 0;
  company.dividend = Number(report.dividendPerShare);
  company.stepsToExDate = STEPS_TO_EX_DATE[period];
  return report;
}

/** The year of reports with which a company comes to the market. Their dividends went to its founders. */
export function publishProspectus(company: Company, climate: Climate, period: EconomyPeriod): void {
  const due = closeWithin(period, climate.quarter, company.reportsAt) <= climate.timeMs;
  const latest = climate.quarter - (due ? 0 : 1);
  for (let back = PROSPECTUS_QUARTERS - 1; back >= 0; back--) {
    const value = company.value * Math.exp(-PROSPECTUS_GROWTH * back);
    publishReport(company, climate, period, { quarter: latest - back, value, jump: 1 });
  }
  company.stepsToExDate = 0;
}
