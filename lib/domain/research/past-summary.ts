import type { BarPeriod } from "../prices/bar-period";
import { LEAST_VARIANCE } from "../results/paired-sums";
import type { HolderCloses } from "./holder-closes";

const YEAR_DAYS = 365;
const MONTH_DAYS = 30;
/** A series that begins this soon after a day counts as reaching back to it: a blind game's history does. */
const LATE_START_DAYS = 5;
/** Further than this from the feed's bars a year, a series counts at its own rate. */
const USUAL_RATE_SLACK = 0.25;

interface PeriodRules {
  /** How far back volatility and beta look, and the fewest returns that they need. */
  riskDays: number;
  leastReturns: number;
  /** A close stands for a day if it is at most this many days later, or earlier. */
  laterDays: number;
  earlierDays: number;
}

const RULES: Record<BarPeriod, PeriodRules> = {
  DAY: { riskDays: YEAR_DAYS, leastReturns: 20, laterDays: 0, earlierDays: 10 },
  WEEK: { riskDays: YEAR_DAYS, leastReturns: 12, laterDays: 3, earlierDays: 10 },
  MONTH: { riskDays: 3 * YEAR_DAYS, leastReturns: 10, laterDays: 10, earlierDays: 20 },
};

/** How many days of closes `summarizePast` may look at. */
export function daysNeeded(period: BarPeriod): number {
  return RULES[period].riskDays + RULES[period].earlierDays;
}

/** All that research needs of finished days, in today's shares. It changes once a day. */
export interface PastSummary {
  high: number;
  low: number;
  /** The price at which a holder since then would stand even, with `paidSince` added to it. */
  monthBase: number | null;
  yearBase: number | null;
  paidSince: number;
  yearDividends: number | null;
  volatility: number | null;
  beta: number | null;
}

export interface SummaryTerms {
  today: number;
  period: BarPeriod;
  barsPerYear: number;
  /** The benchmark's. */
  market: HolderCloses | null;
  dividendsKnown: boolean;
}

/** The place of the close that stands for a day. */
function placeOf(days: readonly number[], day: number, rules: PeriodRules): number | undefined {
  const after = days.findIndex((closed) => closed > day + rules.laterDays);
  const place = after === -1 ? days.length - 1 : Math.max(after - 1, 0);
  const found = days[place] ?? NaN;
  const latest = day + Math.max(rules.laterDays, LATE_START_DAYS);
  return found >= day - rules.earlierDays && found <= latest ? place : undefined;
}

/** Sums up pairs one by one, so that no list of returns is made. */
class Covariance {
  count = 0;
  private sumOfX = 0;
  private sumOfY = 0;
  private sumOfProducts = 0;

  add(x: number, y: number): void {
    this.count++;
    this.sumOfX += x;
    this.sumOfY += y;
    this.sumOfProducts += x * y;
  }

  get value(): number {
    return (this.sumOfProducts - (this.sumOfX * this.sumOfY) / this.count) / (this.count - 1);
  }
}

function changeOf(worths: readonly number[], from: number, to: number): number {
  return (worths[to] ?? NaN) / (worths[from] ?? NaN) - 1;
}

function volatilityOf(
  { days, worths }: HolderCloses,
  first: number,
  terms: SummaryTerms,
): number | null {
  const variance = new Covariance();
  for (let at = first + 1; at < days.length; at++) {
    const change = changeOf(worths, at - 1, at);
    variance.add(change, change);
  }
  if (variance.count < RULES[terms.period].leastReturns) return null;
  const ownRate = (variance.count * YEAR_DAYS) / ((days.at(-1) ?? 0) - (days[first] ?? 0));
  const isUsual = Math.abs(ownRate / terms.barsPerYear - 1) <= USUAL_RATE_SLACK;
  return Math.sqrt(Math.max(variance.value, 0) * (isUsual ? terms.barsPerYear : ownRate));
}

/** Between the days on which both have a close, so that one's holiday shifts nothing. */
function betaOf(
  { days, worths }: HolderCloses,
  first: number,
  { market, period }: SummaryTerms,
): number | null {
  if (!market) return null;
  const [together, variance] = [new Covariance(), new Covariance()];
  let [last, marketLast, marketAt] = [-1, -1, 0];
  for (let at = first; at < days.length; at++) {
    while ((market.days[marketAt] ?? Infinity) < (days[at] ?? NaN)) marketAt++;
    if (market.days[marketAt] !== days[at]) continue;
    if (last >= 0) {
      const change = changeOf(market.worths, marketLast, marketAt);
      together.add(changeOf(worths, last, at), change);
      variance.add(change, change);
    }
    last = at;
    marketLast = marketAt;
  }
  if (variance.count < RULES[period].leastReturns) return null;
  return variance.value > LEAST_VARIANCE ? together.value / variance.value : null;
}

/** Null without a close in the last year. */
export function summarizePast(closes: HolderCloses, terms: SummaryTerms): PastSummary | null {
  const { days, prices, worths, dividends, paidSince } = closes;
  const { today, period, dividendsKnown } = terms;
  const rules = RULES[period];
  const firstSince = (day: number): number => days.findIndex((closed) => closed >= day);
  if (firstSince(today - YEAR_DAYS) === -1) return null;
  const inYear = prices.slice(firstSince(today - YEAR_DAYS));
  const baseOf = (then: number | undefined): number | null =>
    then === undefined
      ? null
      : (prices.at(-1) ?? NaN) / (1 + changeOf(worths, then, days.length - 1));
  const yearAgo = placeOf(days, today - YEAR_DAYS, rules);
  const riskFrom =
    placeOf(days, today - rules.riskDays, rules) ?? firstSince(today - rules.riskDays);
  return {
    high: inYear.reduce((high, price) => Math.max(high, price)),
    low: inYear.reduce((low, price) => Math.min(low, price)),
    monthBase: baseOf(placeOf(days, today - MONTH_DAYS, rules)),
    yearBase: baseOf(yearAgo),
    paidSince,
    // A large payout, such as a spin-off, is part of a return but will not come again.
    yearDividends:
      yearAgo !== undefined && dividendsKnown
        ? dividends
            .filter(({ day, large }) => day > (days[yearAgo] ?? NaN) && !large)
            .reduce((sum, { amount }) => sum + amount, 0)
        : null,
    volatility: volatilityOf(closes, riskFrom, terms),
    beta: betaOf(closes, riskFrom, terms),
  };
}
