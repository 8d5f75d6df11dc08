import { expect, test } from "vitest";
import { dayOf, endOfDay } from "../time/time";
import { BOND_YEARS, maturityMsOf, paymentsAfter, valueBond, yearsLeftOf } from "./bond";
import { yieldFor } from "./yield-curve";

const issued = (day, years = 10, couponPercent = "4") => ({
  years,
  couponPercent,
  issueMs: endOfDay(day),
});
const valueOn = (bond, day, yieldPercent = 5) => valueBond(bond, endOfDay(day), yieldPercent);

test("ten years of a 4% coupon at a yield of 5% cost 92.2054 on a coupon date", () => {
  const { price, accrued } = valueOn(issued("2030-01-01", 30), "2050-01-01");
  expect([price.toFixed(4), accrued]).toEqual(["92.2054", 0]);
});

test("interest accrues by actual days", () => {
  const bond = issued("2052-01-01");
  // 91 days of a leap year's 182, then 92 of 184, and 91 of 181.
  expect(valueOn(bond, "2052-04-01").accrued).toBe(1);
  expect(valueOn(bond, "2052-10-01").accrued).toBe(1);
  expect(valueOn(bond, "2053-04-02").accrued).toBeCloseTo((2 * 91) / 181, 12);
});

test.each(BOND_YEARS)("one of %i years whose coupon is its yield is issued at par", (years) => {
  for (const percent of [0, 0.4, 4.125, 15])
    expect(
      valueOn(issued("2050-01-03", years, String(percent)), "2050-01-03", percent).price,
    ).toBeCloseTo(100, 9);
});

test("at a steady yield a holder earns that yield on every day, a coupon's too", () => {
  const bond = issued("2050-01-03");
  // The half year has 181 days.
  const earned = valueOn(bond, "2050-07-02").price * 1.025 ** (1 / 181);
  expect(valueOn(bond, "2050-07-03").price + 2).toBeCloseTo(earned, 9);
});

test("duration is the slope of the price", () => {
  const at = (percent) => valueOn(issued("2050-01-03"), "2051-03-17", percent);
  const slope = (at(4.999).price - at(5.001).price) / 0.002;
  expect(at(5).duration).toBeCloseTo((100 * slope) / at(5).price, 5);
});

test("payments keep to a month's end, and only the last repays", () => {
  const bond = issued("2051-08-31", 2);
  const payments = paymentsAfter(bond, endOfDay("2052-02-28"));
  expect(
    payments.map(({ timeMs, coupon, repaid }) => [dayOf(timeMs), Number(coupon), repaid]),
  ).toEqual([
    ["2052-02-29", 2, 0],
    ["2052-08-31", 2, 0],
    ["2053-02-28", 2, 0],
    ["2053-08-31", 2, 100],
  ]);
  expect(paymentsAfter(bond, endOfDay("2052-02-29"))).toHaveLength(3);
  expect(yearsLeftOf(bond, maturityMsOf(bond))).toBe(0);
});

test("the curve runs through both rates, either way up, and never below zero", () => {
  const curve = (shortRatePercent, tenYearYieldPercent) =>
    [0, 2, 10, 30].map((years) => yieldFor(years, { shortRatePercent, tenYearYieldPercent }));
  // The short rate's weights at 2 and 30 years are 0.5409 and -0.1647.
  expect(curve(2, 4)).toEqual([2, 2.918, 4, 4.329]);
  expect(curve(6, 4)).toEqual([6, 5.082, 4, 3.671]);
  expect(curve(9, 0.4).at(-1)).toBe(0);
});
