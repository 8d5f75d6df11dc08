import { expect, test } from "vitest";
import { outlookOf, profitAt } from "./payoff";

const stake = (terms) => ({ strike: 100, rate: 1, shares: 0, sharePrice: 100, ...terms });

test.each([
  // Two calls at 3 and a fee of 10.
  ["a bought call", { type: "CALL", contracts: 2, cash: -610 }, 610, Infinity, [103.05]],
  ["a bought put", { type: "PUT", contracts: 1, cash: -400 }, 400, 9_600, [96]],
  ["a secured put", { type: "PUT", contracts: -1, cash: 390 }, 9_610, 390, [96.1]],
  // The shares can fall by 5 before the put pays.
  [
    "insured shares",
    { type: "PUT", strike: 95, contracts: 1, cash: -200, shares: 100 },
    700,
    Infinity,
    [102],
  ],
  // 50 shares have no insurance, and can lose all their 5,000.
  [
    "partly insured shares",
    { type: "PUT", contracts: 1, cash: -300, shares: 150 },
    5_300,
    Infinity,
    [102],
  ],
  // Below the strike the put gains 100 a point and the shares lose 40.
  [
    "more puts than shares",
    { type: "PUT", contracts: 1, cash: -300, shares: 40 },
    300,
    Infinity,
    [95, 107.5],
  ],
  [
    "a covered call",
    { type: "CALL", strike: 105, contracts: -1, cash: 200, shares: 100 },
    9_800,
    700,
    [98],
  ],
  ["an uncovered call", { type: "CALL", contracts: -1, cash: 200 }, Infinity, 200, [102]],
  // A put at 20 pence, where a penny is 0.0125 dollars: 25 and a fee of 5.
  [
    "pence in dollars",
    { type: "PUT", strike: 500, contracts: 1, cash: -30, rate: 0.0125 },
    30,
    595,
    [476],
  ],
  ["a fee above the premium", { type: "PUT", contracts: -1, cash: -4 }, 10_004, 0, []],
])("%s", (_name, terms, mostLost, mostGained, breakEvens) => {
  const outlook = outlookOf(stake(terms));
  expect(outlook).toEqual({
    mostLost,
    mostGained,
    breakEvens: breakEvens.map((price) => expect.closeTo(price, 8)),
  });
  for (const price of outlook.breakEvens) expect(profitAt(stake(terms), price)).toBeCloseTo(0, 6);
});

test("a put at 150 pays 5,260 at 97.40", () => {
  const put = stake({ type: "PUT", strike: 150, contracts: 1, cash: 0 });
  expect(profitAt(put, 97.4)).toBeCloseTo(5_260, 6);
});
