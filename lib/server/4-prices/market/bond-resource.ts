import type { StockDetail, StockPage, StockResource } from "@/lib/contract/market";
import {
  BOND_PRICE_PLACES,
  maturityMsOf,
  paymentsAfter,
  valueBond,
  yearsLeftOf,
} from "@/lib/domain/bonds/bond";
import { YIELD_PLACES, yieldFor } from "@/lib/domain/bonds/yield-curve";
import { Decimal, type DecimalText } from "@/lib/domain/money/decimal";
import type { Instrument } from "@/lib/domain/prices/instrument";
import type { BondTerms } from "@/lib/domain/prices/terms";
import { DAY_MS, dayOf } from "@/lib/domain/time/time";
import type { Feed } from "../feed/feed";

const YIELD_MOVES = [-2, -1, 1, 2];
const CURVE_YEARS = [1, 2, 3, 5, 7, 10, 20, 30];
/** Whole weeks, so that a monthly bar, which is a first weekday's, finds the same month's. */
const YEAR_AGO_MS = 52 * 7 * DAY_MS;

/** Undefined once it has matured. */
function yieldNow({ bonds, nowMs }: Feed, bond: BondTerms): number | undefined {
  const rates = nowMs < maturityMsOf(bond) ? bonds?.ratesAt(nowMs) : undefined;
  return rates && yieldFor(yearsLeftOf(bond, nowMs), rates);
}

export function bondFields(
  feed: Feed,
  { bond }: Instrument,
  price: DecimalText,
): Pick<StockResource, "bond"> {
  if (!bond) return {};
  const yieldPercent = yieldNow(feed, bond);
  const value = yieldPercent === undefined ? null : valueBond(bond, feed.nowMs, yieldPercent);
  const accruedInterest = (value?.accrued ?? 0).toFixed(BOND_PRICE_PLACES);
  return {
    bond: {
      years: bond.years,
      couponPercent: bond.couponPercent,
      issueDate: dayOf(bond.issueMs),
      maturityDate: dayOf(maturityMsOf(bond)),
      yearsLeft: yearsLeftOf(bond, feed.nowMs).toFixed(2),
      yieldPercent: yieldPercent?.toFixed(YIELD_PLACES) ?? null,
      duration: value?.duration.toFixed(2) ?? null,
      accruedInterest,
      cleanPrice: new Decimal(price).minus(accruedInterest).toFixed(BOND_PRICE_PLACES),
    },
  };
}

export function bondOutlookOf(feed: Feed, { bond }: Instrument): Pick<StockDetail, "bondOutlook"> {
  const yieldPercent = bond && yieldNow(feed, bond);
  if (!bond || yieldPercent === undefined) return {};
  return {
    bondOutlook: {
      payments: paymentsAfter(bond, feed.nowMs).map(({ timeMs, coupon, repaid }) => ({
        date: dayOf(timeMs),
        amount: coupon.plus(repaid).toString(),
      })),
      yieldMoves: YIELD_MOVES.map((points) => ({
        points,
        price: valueBond(bond, feed.nowMs, yieldPercent + points).price.toFixed(BOND_PRICE_PLACES),
      })),
    },
  };
}

export function yieldCurveOf({ bonds, nowMs }: Feed): Pick<StockPage, "yieldCurve"> {
  const [today, yearAgo] = [bonds?.ratesAt(nowMs), bonds?.ratesAt(nowMs - YEAR_AGO_MS)];
  if (!today) return {};
  return {
    yieldCurve: CURVE_YEARS.map((years) => ({
      years,
      yieldPercent: yieldFor(years, today).toFixed(YIELD_PLACES),
      yearAgoPercent: yearAgo ? yieldFor(years, yearAgo).toFixed(YIELD_PLACES) : null,
    })),
  };
}
