import { expect, test } from "vitest";
import { parseOptionId, spellOptionId } from "../prices/option-id";
import { DAY_MS, dayOf } from "../time/time";
import { blackScholes, normalCdf } from "./black-scholes";
import { monthsOnOffer, pricedFromMs, thirdFridayOf } from "./expiries";
import { isOnLadder, strikesAround } from "./strikes";

const expiryOf = (month) => thirdFridayOf(month) + DAY_MS - 1;
const offered = (time) =>
  monthsOnOffer(Date.parse(time), expiryOf).map((month) => dayOf(expiryOf(month)));

test("at 42, strike 40, 10% interest, 20% volatility and half a year, a call is 4.76 and a put 0.81", () => {
  const outlook = { price: 42, strike: 40, discount: Math.exp(-0.05), variance: 0.2 ** 2 / 2 };
  const [call, put] = [blackScholes("CALL", outlook), blackScholes("PUT", outlook)];
  expect([call.value.toFixed(2), put.value.toFixed(2)]).toEqual(["4.76", "0.81"]);
  // d1 = (ln 1.05 + 0.06) / 0.14142 = 0.7693
  expect([call.delta.toFixed(3), put.delta.toFixed(3)]).toEqual(["0.779", "-0.221"]);
});

test("the normal distribution has its known values", () => {
  expect(normalCdf(1)).toBeCloseTo(0.841344746069, 11);
  expect(normalCdf(-3)).toBeCloseTo(0.001349898032, 11);
  expect([normalCdf(0), normalCdf(-40), normalCdf(Infinity)]).toEqual([0.5, 0, 1]);
});

test.each([
  ["2020-01-17T23:59:59.998Z", "2020-01-17 2020-02-21 2020-03-20 2020-06-19 2020-09-18"],
  ["2020-01-17T23:59:59.999Z", "2020-02-21 2020-03-20 2020-04-17 2020-06-19 2020-09-18"],
  ["2020-05-01", "2020-05-15 2020-06-19 2020-07-17 2020-09-18 2020-12-18"],
  ["2020-12-19", "2021-01-15 2021-02-19 2021-03-19 2021-06-18 2021-09-17"],
  ["1962-01-02", "1962-01-19 1962-02-16 1962-03-16 1962-06-15 1962-09-21"],
])("at %s, three months and two quarters are on offer", (time, days) => {
  expect(offered(time).join(" ")).toBe(days);
});

test("a month has prices once it is on offer, and stays on offer until it expires", () => {
  let before = [];
  for (let nowMs = Date.UTC(2020, 0); nowMs < Date.UTC(2023, 0); nowMs += DAY_MS) {
    const months = monthsOnOffer(nowMs, expiryOf);
    expect(pricedFromMs(months.at(-1))).toBeLessThanOrEqual(nowMs);
    expect(months).toEqual(expect.arrayContaining(before.filter((one) => expiryOf(one) > nowMs)));
    before = months;
  }
});

test("strikes lie within a quarter of the price, each in one spelling", () => {
  expect(strikesAround(150).join(" ")).toBe(
    "115 120 125 130 135 140 145 150 155 160 165 170 175 180 185",
  );
  for (const price of [0.02, 0.97, 9.99, 24.8, 101, 999, 650_000]) {
    const strikes = strikesAround(price);
    expect(strikes.length).toBeGreaterThanOrEqual(10);
    expect([Number(strikes[0]) < price, Number(strikes.at(-1)) > price]).toEqual([true, true]);
    for (const listedStrike of strikes) {
      const id = { underlying: "BRK-B", type: "PUT", month: 24_240, listedStrike, generation: 2 };
      expect(parseOptionId(spellOptionId(id))).toEqual(id);
      expect(isOnLadder(listedStrike)).toBe(true);
    }
  }
  expect(["151", "150.0", "0150", "0"].filter(isOnLadder)).toEqual([]);
});

test("every strike on offer fits in an id", () => {
  expect(strikesAround(999_999_999).at(-1)).toBe("990000000");
  expect(strikesAround(1e12)).toEqual([]);
});
