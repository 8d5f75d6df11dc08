import { Decimal } from "../money/decimal";
import type { BondTerms } from "../prices/terms";
import { dayNumber } from "../research/holder-closes";

/** What one bond repays. Prices and coupons are for one. */
export const FACE_VALUE = 100;
export const BOND_YEARS = [2, 5, 10, 30] as const;
export const BOND_PRICE_PLACES = 4;

/** The first is number 1, and 0 is the issue. */
export function couponMs({ issueMs }: BondTerms, number: number): number {
  const date = new Date(issueMs);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + 6 * number];
  const lastDay = new Date(Date.UTC(year, month + 1, 0)).getUTCDate();
  return date.setUTCFullYear(year, month, Math.min(date.getUTCDate(), lastDay));
}

export function couponCountOf({ years }: BondTerms): number {
  return 2 * years;
}

export function maturityMsOf(bond: BondTerms): number {
  return couponMs(bond, couponCountOf(bond));
}

export interface BondPayment {
  timeMs: number;
  coupon: Decimal;
  /** The face value with the last coupon, and otherwise 0. */
  repaid: number;
}

export function paymentsAfter(bond: BondTerms, afterMs: number): BondPayment[] {
  const [count, coupon] = [couponCountOf(bond), new Decimal(bond.couponPercent).div(2)];
  return Array.from({ length: count }, (_, at) => ({
    timeMs: couponMs(bond, at + 1),
    coupon,
    repaid: at + 1 === count ? FACE_VALUE : 0,
  })).filter(({ timeMs }) => timeMs > afterMs);
}

/** How many coupons have been paid, and the share of the present half year that has gone, by actual days. */
export function ageOf(bond: BondTerms, atMs: number): { paid: number; elapsed: number } {
  const today = dayNumber(atMs);
  const dayOfCoupon = (number: number): number => dayNumber(couponMs(bond, number));
  let paid = Math.max(Math.floor((today - dayNumber(bond.issueMs)) / 184), 0);
  while (paid < couponCountOf(bond) && dayOfCoupon(paid + 1) <= today) paid++;
  if (paid >= couponCountOf(bond)) return { paid: couponCountOf(bond), elapsed: 0 };
  const since = dayOfCoupon(paid);
  return { paid, elapsed: (today - since) / (dayOfCoupon(paid + 1) - since) };
}

export function yearsLeftOf(bond: BondTerms, atMs: number): number {
  const { paid, elapsed } = ageOf(bond, atMs);
  return (couponCountOf(bond) - paid - elapsed) / 2;
}

export interface BondValue {
  /** The payments still to come, discounted. It includes the accrued interest. */
  price: number;
  accrued: number;
  /** Modified: the percent that the price falls when the yield rises by a point, for a small rise. */
  duration: number;
}

/** The yield compounds every half year. */
export function valueBond(bond: BondTerms, atMs: number, yieldPercent: number): BondValue {
  const { paid, elapsed } = ageOf(bond, atMs);
  const left = couponCountOf(bond) - paid;
  if (left === 0) return { price: FACE_VALUE, accrued: 0, duration: 0 };
  const coupon = Number(bond.couponPercent) / 2;
  const growth = 1 + yieldPercent / 200;
  let [price, weighted] = [0, 0];
  for (let next = 1; next <= left; next++) {
    const worth = (coupon + (next === left ? FACE_VALUE : 0)) / growth ** (next - elapsed);
    price += worth;
    weighted += (worth * (next - elapsed)) / 2;
  }
  return { price, accrued: coupon * elapsed, duration: weighted / price / growth };
}
