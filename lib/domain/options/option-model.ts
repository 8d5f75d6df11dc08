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
  tradingDaysUntil,
  varianceOver,
  type Morning,
} from "./volatility";

const YEAR_MS = 365 * DAY_MS;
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

/** Prices the options on one stock or fund. A price depends on nothing after its own moment. */
export class OptionModel {
  readonly #mornings = new Map<number, Morning>();
  readonly #horizons = new Map<string, Horizon>();

  constructor(readonly past: UnderlyingPast) {}

  priceOf({ type, strike, expiryMs }: OptionTerms, moment: Moment): OptionPrice {
    const { timeMs, price, stale, ratePercent } = moment;
    const day = dayNumber(timeMs);
    const horizon = this.#horizonOf(day, dayNumber(expiryMs));
    const { morning, tradingDays, reportCount, ruinRate } = horizon;
    const hasEnded = timeMs >= (this.past.endMs ?? Infinity);
    const elapsed = (timeMs + 1 - day * DAY_MS) / DAY_MS;
    const years = hasEnded ? 0 : Math.max(expiryMs - timeMs, 0) / YEAR_MS;
    const variance = hasEnded
      ? 0
      : varianceOver(morning, tradingDays + 1 - elapsed, { price: stale ? null : price, elapsed }) +
        reportCount * morning.reportVariance;
    const { least, most } = hasEnded ? { least: 0, most: 0 } : horizon.dividends;
    const at = (side: number): { value: number; delta: number } => {
      const dividends = (least + most) / 2 + ((type === "PUT" ? side : -side) * (most - least)) / 2;
      return blackScholes(type, {
        price: Math.max(price - dividends, price / 100),
        strike,
        discount: Math.exp((-ratePercent / 100) * years),
        variance: variance * (1 + side * SPREAD.volatility) ** 2,
        survival: Math.exp(-ruinRate * years),
      });
    };
    const middle = at(0);
    const places = placesAt(price);
    const ticks = 10 ** places;
    const text = (count: number): DecimalText => (count / ticks).toFixed(places);
    const last = Math.round(middle.value * ticks);
    return {
      bid: text(Math.floor(at(-1).value * (1 - SPREAD.price) * ticks)),
      ask: text(Math.floor(at(1).value * (1 + SPREAD.price) * ticks) + 1),
      // Never zero, since returns are measured from it.
      last: last > 0 ? text(last) : (1 / ticks / 100).toFixed(places + 2),
      delta: middle.delta,
      volatility: years > 0 ? Math.sqrt(variance / years) : 0,
    };
  }

  #horizonOf(day: number, lastDay: number): Horizon {
    const key = `${String(day)} ${String(lastDay)}`;
    const known = this.#horizons.get(key);
    if (known) return known;
    const morning = this.#mornings.get(day) ?? morningOf(this.past, day);
    this.#mornings.set(day, morning);
    const horizon = {
      morning,
      tradingDays: tradingDaysUntil(morning, lastDay),
      reportCount: reportsUntil(morning, lastDay),
      ruinRate: ruinRateOf(reportsBy(this.past, day)),
      dividends: dividendsUntil(this.past, day, lastDay),
    };
    this.#horizons.set(key, horizon);
    return horizon;
  }
}
