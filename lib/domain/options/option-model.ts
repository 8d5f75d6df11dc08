import type { Report } from "../economy/facts";
import type { DecimalText } from "../money/decimal";
import { dayNumber } from "../research/holder-closes";
import { DAY_MS } from "../time/time";
import { blackScholes } from "./black-scholes";
import { dividendsUntil } from "./coming-dividends";
import type { OptionType } from "../prices/terms";
import { reportsBy, type UnderlyingPast } from "./underlying-past";
import {
  morningOf,
  reportsUntil,
  squaresOf,
  tradingDaysUntil,
  varianceOver,
  type Morning,
} from "./volatility";

const YEAR_MS = 365 * DAY_MS;
/** Interest on cash is posted, and so compounds, monthly. */
const POSTINGS_A_YEAR = 12;
/** Each side of a quote is this much off in volatility, and then this much in price. */
const SPREAD = { volatility: 0.05, price: 0.005 };
/** The chance in a year. With heavy debt and losses it is that for each year of revenue owed. */
const RUIN = { usual: 0.001, endangered: 0.075, mostYearsOwed: 4 };

export interface OptionTerms {
  type: OptionType;
  strike: number;
  expiryMs: number;
}

export interface Moment {
  timeMs: number;
  price: number;
  /** How far the share's bid and ask are from `price`. Whoever quotes an option hedges it at those. */
  halfSpread?: number;
  /** The price is from an earlier day. */
  stale?: boolean;
  /** What the game's cash earns. At any other rate, a stock hedged with options would beat cash for sure. */
  ratePercent: number;
}

export interface OptionPrice {
  bid: DecimalText;
  ask: DecimalText;
  last: DecimalText;
  delta: number;
  /** A year, as a fraction. */
  volatility: number;
}

interface Horizon {
  morning: Morning;
  /** From the open of the day of the news, or a waiting order could sell time that is worth nothing. */
  hasEnded: boolean;
  tradingDays: number;
  reportCount: number;
  ruinRate: number;
  dividends: { least: number; most: number };
}

function ruinRateOf(reports: readonly Report[]): number {
  const year = reports.slice(-4);
  const total = (figure: "revenue" | "earnings"): number =>
    year.reduce((sum, report) => sum + report[figure], 0);
  const yearsOwed = (year.at(-1)?.debt ?? 0) / total("revenue");
  if (yearsOwed > 1 && total("earnings") < 0)
    return RUIN.endangered * Math.min(yearsOwed, RUIN.mostYearsOwed);
  return year.length > 0 ? RUIN.usual : 0;
}

/** Cents, and finer for a cheap stock. All strikes of one moment share it, so that they stay in order. */
function placesAt(price: number): number {
  return price >= 10 ? 2 : price >= 1 ? 3 : 4;
}

const tickText = (ticks: number, places: number): DecimalText =>
  (ticks / 10 ** places).toFixed(places);
const bidText = (value: number, places: number): DecimalText =>
  tickText(Math.floor(value * (1 - SPREAD.price) * 10 ** places), places);
const askText = (value: number, places: number): DecimalText =>
  tickText(Math.floor(value * (1 + SPREAD.price) * 10 ** places) + 1, places);

function varianceUntil(horizon: Horizon, price: number | null, elapsed: number): number {
  const { morning, tradingDays, reportCount, hasEnded } = horizon;
  if (hasEnded) return 0;
  const ofDays = varianceOver(morning, tradingDays + 1 - elapsed, { price, elapsed });
  return ofDays + reportCount * morning.reportVariance;
}

function yearsLeft({ expiryMs }: OptionTerms, { hasEnded }: Horizon, timeMs: number): number {
  return hasEnded ? 0 : Math.max(expiryMs - timeMs, 0) / YEAR_MS;
}

/** `side` is -1 for the bid, 0 for the middle and 1 for the ask. */
function valuer(
  terms: OptionTerms,
  horizon: Horizon,
  { timeMs, price, halfSpread = 0, ratePercent }: Moment,
  variance: number,
): (side: number) => { value: number; delta: number } {
  const { type, strike } = terms;
  const { least, most } = horizon.dividends;
  const years = yearsLeft(terms, horizon, timeMs);
  const discount = (1 + ratePercent / 100 / POSTINGS_A_YEAR) ** (-POSTINGS_A_YEAR * years);
  const survival = Math.exp(-horizon.ruinRate * years);
  const doubt = (type === "CALL" ? 1 : -1) * (halfSpread + (most - least) / 2);
  return (side) =>
    blackScholes(type, {
      price: Math.max(price - (least + most) / 2 + side * doubt, price / 100),
      strike,
      discount,
      variance: variance * (1 + side * SPREAD.volatility) ** 2,
      survival,
    });
}

/** Prices the options on one stock or fund. A price depends on nothing after its own moment. */
export class OptionModel {
  readonly #mornings = new Map<number, Morning>();
  readonly #horizons = new Map<string, Horizon>();
  readonly #squareAt: (at: number) => number;

  constructor(readonly past: UnderlyingPast) {
    this.#squareAt = squaresOf(past);
  }

  priceOf(terms: OptionTerms, moment: Moment): OptionPrice {
    const { timeMs, price, stale } = moment;
    const day = dayNumber(timeMs);
    const horizon = this.#horizonOf(day, dayNumber(terms.expiryMs));
    const elapsed = (timeMs + 1 - day * DAY_MS) / DAY_MS;
    const variance = varianceUntil(horizon, stale ? null : price, elapsed);
    const years = yearsLeft(terms, horizon, timeMs);
    const at = valuer(terms, horizon, moment, variance);
    const middle = at(0);
    const places = placesAt(price);
    const last = Math.round(middle.value * 10 ** places);
    return {
      bid: bidText(at(-1).value, places),
      ask: askText(at(1).value, places),
      // Never zero, since returns are measured from it.
      last: last > 0 ? tickText(last, places) : tickText(1, places + 2),
      delta: middle.delta,
      volatility: years > 0 ? Math.sqrt(variance / years) : 0,
    };
  }

  /** No bid or ask of that day lies outside these, if none of the share's lies outside its own. */
  boundsOn(
    terms: OptionTerms,
    {
      day,
      low,
      high,
      ratePercent,
    }: { day: number; low: number; high: number; ratePercent: number },
  ): { low: DecimalText; high: DecimalText } {
    const horizon = this.#horizonOf(day, dayNumber(terms.expiryMs));
    const shares = { price: (low + high) / 2, halfSpread: (high - low) / 2, ratePercent };
    const values = (side: number, variance: number): number[] =>
      [day * DAY_MS, (day + 1) * DAY_MS].map(
        (timeMs) => valuer(terms, horizon, { ...shares, timeMs }, variance)(side).value,
      );
    const least = varianceUntil(horizon, horizon.morning.unmovedPrice, 1);
    const most = Math.max(varianceUntil(horizon, low, 0), varianceUntil(horizon, high, 0));
    return {
      low: bidText(Math.min(...values(-1, least)), placesAt(high)),
      high: askText(Math.max(...values(1, most)), placesAt(high)),
    };
  }

  #horizonOf(day: number, lastDay: number): Horizon {
    const key = `${String(day)} ${String(lastDay)}`;
    const known = this.#horizons.get(key);
    if (known) return known;
    const morning = this.#mornings.get(day) ?? morningOf(this.past, this.#squareAt, day);
    this.#mornings.set(day, morning);
    const hasEnded = day >= dayNumber(this.past.endMs ?? Infinity);
    const horizon = {
      morning,
      hasEnded,
      tradingDays: tradingDaysUntil(morning, lastDay),
      reportCount: reportsUntil(morning, lastDay),
      ruinRate: ruinRateOf(reportsBy(this.past, day)),
      dividends: dividendsUntil(this.past, day, hasEnded ? day : lastDay),
    };
    this.#horizons.set(key, horizon);
    return horizon;
  }
}
