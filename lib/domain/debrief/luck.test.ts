import { expect, test } from "vitest";
import { finished } from "@/test/finished";
import { distanceFromUniform } from "@/test/uniformity";
import { Decimal } from "../money/decimal";
import { ownReturn, randomReturns } from "./follow-plan";
import { chanceOfAtLeast, luckAmong, RANDOM_PORTFOLIOS } from "./luck";
import { planOf } from "./plan";
import { seededRandom } from "../chance/seeded-random";
import { shareSeriesOf } from "./share-series";

const DAYS = 40;
const TERMS = { flatFee: 5, feeShare: 0.001, allowMargin: false, rates: null };
const timesMs = Array.from({ length: DAYS }, (_, day) => day);
const random = seededRandom("one market");
const below = (count) => Math.floor(random() * count);

/** Sixty stocks that share a falling market, and differ in how wild they are. */
const market = timesMs.map(() => 0.975 + 0.04 * random());
const prices = Array.from({ length: 60 }, () => {
  const wildness = 0.02 + 0.2 * random();
  let price = 20 + 100 * random();
  return market.map((move) => (price *= move * (1 + wildness * (random() - 0.5))));
});
const seriesByTicker = new Map(
  prices.map((closes, stock) => [
    String(stock),
    shareSeriesOf(timesMs, {
      bars: closes.map((close, endMs) => ({ endMs, open: close, close })),
      actions: [],
      rates: timesMs.map(() => 1),
    }),
  ]),
);

/** Keeps a ledger in floats. */
function newPlayer() {
  const posting = (timeMs, cash, rest) => ({
    timeMs,
    cash: new Decimal(cash),
    quantity: new Decimal(0),
    ticker: null,
    detail: {},
    ...rest,
  });
  const player = {
    cash: 100_000,
    held: new Map(),
    history: [posting(0, 100_000, { kind: "DEPOSIT" })],
    trade(type, stock, day, quantity) {
      const price = prices[stock][day];
      const cash = -quantity * price - TERMS.flatFee - Math.abs(quantity * price) * TERMS.feeShare;
      player.cash += cash;
      player.held.set(stock, (player.held.get(stock) ?? 0) + quantity);
      player.history.push(
        posting(day, cash, {
          kind: "TRADE",
          ticker: String(stock),
          quantity: new Decimal(quantity),
          detail: { type, price, fxRate: 1 },
        }),
      );
    },
  };
  return player;
}

function percentileOf({ history, cash, held }, seed) {
  const plan = finished(
    planOf({
      history,
      timesMs,
      seriesByTicker,
      filledAtOpen: new Set(),
      forced: new Set(),
      allowMargin: false,
    }),
  );
  const equity = [...held].reduce(
    (total, [stock, quantity]) => total + quantity * prices[stock].at(-1),
    cash,
  );
  expect(ownReturn(plan, TERMS)).toBeCloseTo(equity / 100_000 - 1, 9);
  const returnOf = randomReturns(plan, TERMS, [...seriesByTicker.values()]);
  const returns = Array.from({ length: RANDOM_PORTFOLIOS }, (_, draw) =>
    returnOf(`${seed} ${draw}`),
  );
  return luckAmong(ownReturn(plan, TERMS), returns).percentile;
}

test("players who pick at random get uniform percentiles, whatever their style", () => {
  const percentiles = Array.from({ length: 500 }, (_, seed) => {
    const player = newPlayer();
    const [moves, boldness] = [1 + below(12), 0.05 + 0.8 * random()];
    for (let move = 0, day = below(10); move < moves; move++, day += below(3)) {
      const stock = below(prices.length);
      const size = (boldness * player.cash) / prices[stock][day];
      const held = player.held.get(stock) ?? 0;
      const [longStock, long] = [...player.held].find(([, quantity]) => quantity > 0) ?? [];
      if (long && random() < 0.3) player.trade("SELL", longStock, day, -long / 2);
      else if (held < 0) player.trade("COVER", stock, day, -held);
      else if (held === 0 && random() < 0.2) player.trade("SHORT", stock, day, -size / 4);
      else player.trade("BUY", stock, day, size);
    }
    return percentileOf(player, seed);
  });
  // The Kolmogorov-Smirnov bound at 5% for 500 values.
  expect(distanceFromUniform(percentiles)).toBeLessThan(0.061);
});

test("a player who knows the future lands at the top", () => {
  const player = newPlayer();
  const growthOf = (stock) => prices[stock].at(-1) / prices[stock][0];
  for (const stock of [...prices.keys()].sort((a, b) => growthOf(b) - growthOf(a)).slice(0, 4)) {
    player.trade("BUY", stock, 0, 24_000 / prices[stock][0]);
  }
  expect(percentileOf(player, "foresight")).toBeGreaterThan(99.5);
});

test("ties count half, and the chance of so many lucky players is binomial", () => {
  expect(luckAmong(0.1, [0, 0.1, 0.1, 0.2]).percentile).toBe(50);
  // 1 − 0.95³⁰ − 30 × 0.05 × 0.95²⁹
  expect(chanceOfAtLeast(2, 30)).toBeCloseTo(0.446458, 5);
});
