import type { BarPeriod } from "../prices/bar-period";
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

type Close = HolderCloses["closes"][number];

function closeAt(closes: readonly Close[], day: number, rules: PeriodRules): Close | undefined {
  const found = closes.findLast((close) => close.day <= day + rules.laterDays) ?? closes[0];
  const latest = day + Math.max(rules.laterDays, LATE_START_DAYS);
  return found && found.day >= day - rules.earlierDays && found.day <= latest ? found : undefined;
}

function returnsOf(worths: readonly number[]): number[] {
  return worths.slice(1).map((worth, at) => worth / (worths[at] ?? NaN) - 1);
}

function covariance(xs: readonly number[], ys: readonly number[]): number {
  const meanOf = (values: readonly number[]): number =>
    values.reduce((sum, value) => sum + value, 0) / values.length;
  const [meanX, meanY] = [meanOf(xs), meanOf(ys)];
  const total = xs.reduce((sum, x, at) => sum + (x - meanX) * ((ys[at] ?? NaN) - meanY), 0);
  return total / (xs.length - 1);
}

function volatilityOf(closes: readonly Close[], terms: SummaryTerms): number | null {
  const returns = returnsOf(closes.map(({ worth }) => worth));
  if (returns.length < RULES[terms.period].leastReturns) return null;
  const ownRate =
    (returns.length * YEAR_DAYS) / ((closes.at(-1)?.day ?? 0) - (closes[0]?.day ?? 0));
  const isUsual = Math.abs(ownRate / terms.barsPerYear - 1) <= USUAL_RATE_SLACK;
  return Math.sqrt(covariance(returns, returns) * (isUsual ? terms.barsPerYear : ownRate));
}

/** Between the days on which both have a close, so that one's holiday shifts nothing. */
function betaOf(closes: readonly Close[], { market, period }: SummaryTerms): number | null {
  const marketOn = new Map(market?.closes.map(({ day, worth }) => [day, worth]));
  const shared = closes.filter(({ day }) => marketOn.has(day));
  if (shared.length <= RULES[period].leastReturns) return null;
  const own = returnsOf(shared.map(({ worth }) => worth));
  const markets = returnsOf(shared.map(({ day }) => marketOn.get(day) ?? NaN));
  const variance = covariance(markets, markets);
  return variance > 0 ? covariance(own, markets) / variance : null;
}

/** Null without a close in the last year. */
export function summarizePast(
  { closes, dividends, paidSince }: HolderCloses,
  terms: SummaryTerms,
): PastSummary | null {
  const { today, period, dividendsKnown } = terms;
  const rules = RULES[period];
  const prices = closes.filter(({ day }) => day >= today - YEAR_DAYS).map(({ price }) => price);
  const last = closes.at(-1);
  if (!last || prices.length === 0) return null;

  const baseOf = (then: Close | undefined): number | null =>
    then ? (last.price * then.worth) / last.worth : null;
  const yearAgo = closeAt(closes, today - YEAR_DAYS, rules);
  const riskFrom = closeAt(closes, today - rules.riskDays, rules)?.day ?? today - rules.riskDays;
  const recent = closes.filter(({ day }) => day >= riskFrom);
  return {
    high: Math.max(...prices),
    low: Math.min(...prices),
    monthBase: baseOf(closeAt(closes, today - MONTH_DAYS, rules)),
    yearBase: baseOf(yearAgo),
    paidSince,
    // A large payout, such as a spin-off, is part of a return but will not come again.
    yearDividends:
      yearAgo && dividendsKnown
        ? dividends
            .filter(({ day, large }) => day > yearAgo.day && !large)
            .reduce((sum, { amount }) => sum + amount, 0)
        : null,
    volatility: volatilityOf(recent, terms),
    beta: betaOf(recent, terms),
  };
}
