import { expect, test } from "vitest";
import { DAY_MS } from "../time/time";
import { figuresAt } from "./figures-at";
import { closesOf, holderCloses } from "./holder-closes";
import { summarizePast } from "./past-summary";
import { answersTo, questionsFrom } from "./questions";

const barsOf = (closes) =>
  closes.map(([day, close]) => ({ startMs: day * DAY_MS, close: String(close) }));
const split = (day, newShares) => ({
  kind: "SPLIT",
  timeMs: day * DAY_MS,
  newShares,
  oldShares: 1,
});
const dividend = (day, perShare, large?) => ({
  kind: "DIVIDEND",
  timeMs: day * DAY_MS,
  perShare,
  large,
});

function figuresOf(
  closes,
  { actions = [], price = closes.at(-1)[1], market = null, ...terms } = {},
) {
  const past = summarizePast(holderCloses({ ...closesOf(barsOf(closes)), actions }), {
    today: closes.at(-1)[0],
    period: "DAY",
    barsPerYear: 365,
    market: market && holderCloses({ ...closesOf(barsOf(market)), actions: [] }),
    dividendsKnown: true,
    ...terms,
  });
  return figuresAt(String(price), past, undefined);
}

/** Up and down by `move` in turn, `count` times. */
function zigzag(move, count, gapDays = 1) {
  let price = 100;
  return Array.from({ length: count + 1 }, (_, at) => [
    Math.round(at * gapDays),
    at === 0 ? price : (price *= at % 2 ? 1 + move : 1 - move),
  ]);
}

const YEAR = Object.entries({ 0: 100, 100: 98, 200: 55, 300: 54, 335: 60, 365: 66 }).map(
  ([day, close]) => [Number(day), close],
);

test("a split is no fall, and dividends count in today's shares", () => {
  // In today's shares: 50, 49 + 1, 55, 54 + 1, 60, 66. So 55/49 × 66/54 = 1.3719, and 2/66 = 3.03%.
  expect(
    figuresOf(YEAR, { actions: [dividend(100, "2"), split(200, 2), dividend(300, "1")] }),
  ).toMatchObject({
    yearLow: "49",
    yearHigh: "66",
    yearReturnPercent: "37.19",
    monthReturnPercent: "10.00",
    dividendYieldPercent: "3.03",
    volatilityPercent: null,
    priceEarnings: null,
  });
});

test("a split and a dividend after the last close are set against the price of the moment", () => {
  const actions = [split(200, 2), split(366, 3), dividend(366, "1")];
  // 66 became 22, less 1. On day 1 there is no close, so the year begins at 100 / 6.
  expect(figuresOf(YEAR, { actions, today: 366, price: 21 })).toMatchObject({
    yearHigh: "22",
    yearReturnPercent: "32.00",
    dividendYieldPercent: "4.76",
  });
});

test("a spin-off is part of a return, and no part of a yield", () => {
  const closes = [
    [0, 100],
    [365, 60],
  ];
  expect(figuresOf(closes, { actions: [dividend(365, "40", true)] })).toMatchObject({
    yearReturnPercent: "0.00",
    dividendYieldPercent: "0.00",
    monthReturnPercent: null,
  });
});

test("a young listing has a range, but no year's return or yield", () => {
  expect(figuresOf(YEAR.slice(3), { price: 70 })).toMatchObject({
    yearLow: "54",
    yearHigh: "70",
    yearReturnPercent: null,
    dividendYieldPercent: null,
  });
  expect(figuresOf(YEAR, { dividendsKnown: false }).dividendYieldPercent).toBeNull();
});

// Twenty moves of 1% have a deviation of √(20/19) = 1.026%, which grows with the root of the bars a year.
test.each([
  ["DAY", 1, 365, "19.60"],
  ["DAY", 1.4, 252, "16.29"],
  ["WEEK", 7, 52, "7.40"],
  ["MONTH", 30.4, 12, "3.55"],
  // Weekly bars among daily ones: 365 / 7 a year.
  ["DAY", 7, 252, "7.41"],
])("volatility and beta of %s bars %d days apart", (period, gapDays, barsPerYear, volatility) => {
  const market = zigzag(0.005, 20, gapDays);
  expect(figuresOf(zigzag(0.01, 20, gapDays), { period, barsPerYear, market })).toMatchObject({
    volatilityPercent: volatility,
    beta: "2.00",
  });
});

test("beta is not shifted by a holiday, and needs a market that moves", () => {
  const closes = zigzag(0.01, 30);
  expect(figuresOf(closes, { market: closes.toSpliced(7, 1) }).beta).toBe("1.00");
  expect(figuresOf(closes, { market: zigzag(0, 30) }).beta).toBeNull();
  expect(figuresOf(closes).beta).toBeNull();
});

test("a year of monthly bars holds twelve payments, however the months' ends fall", () => {
  const closes = [0, 29, 61, 90, 120, 152, 182, 211, 243, 274, 302, 334, 364, 393].map((day) => [
    day,
    100,
  ]);
  const actions = closes.map(([day]) => dividend(day, "1"));
  // 1.01 to the twelfth is 1.1268.
  expect(figuresOf(closes, { actions, period: "MONTH", barsPerYear: 12 })).toMatchObject({
    dividendYieldPercent: "12.00",
    yearReturnPercent: "12.68",
    monthReturnPercent: "1.00",
  });
});

const company = (...earnings) => ({
  shares: 1000,
  reports: earnings.map((earned, at) => ({
    revenue: 1000 + 50 * at,
    earnings: earned,
    debt: 9000,
    outlookPercent: 7.5,
  })),
});

test("reports are counted over the last four quarters", () => {
  // Revenue is 1050 + 1100 + 1150 + 1200 = 4500, and earnings are 450.
  const figures = figuresAt("5.4", null, company(999, 100, 100, 100, 150));
  expect(figures).toMatchObject({
    marketCap: "5400",
    priceEarnings: "12.00",
    revenueGrowthPercent: "20.00",
    outlookPercent: "7.50",
    profitMarginPercent: "10.00",
    debtToRevenuePercent: "200.00",
  });
  const questions = ["CHEAP", "GROWING", "MUCH_DEBT", "CALM", "WILD"];
  expect(questions.filter((question) => answersTo(question, figures))).toEqual(
    questions.slice(0, 3),
  );
});

test("a loss has no price-earnings ratio, and is not cheap", () => {
  const figures = figuresAt("5", null, company(100, 100, 100, -730));
  expect(figures).toMatchObject({
    priceEarnings: null,
    profitMarginPercent: "-10.00",
    revenueGrowthPercent: null,
  });
  expect(answersTo("CHEAP", figures)).toBe(false);
});

test("a question is offered only with all its figures", () => {
  expect(questionsFrom(["volatilityPercent"])).toEqual(["CALM", "WILD"]);
});
