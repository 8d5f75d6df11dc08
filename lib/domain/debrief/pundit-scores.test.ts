import { expect, test } from "vitest";
import { punditScoresOf, scoreOf } from "./pundit-scores";
import { shareSeriesOf } from "./share-series";

const timesMs = [0, 1, 2];
const seriesOf = (closes, actions = []) =>
  shareSeriesOf(timesMs, {
    bars: closes.map((close, endMs) => ({ endMs, open: close, close })),
    actions,
    rates: [1, 1, 1],
  });

test("a tip is judged against the market, and a forecast by the market's direction", () => {
  const call = (pundit, timeMs, kind, ticker?) => ({ pundit, timeMs, kind, ticker });
  const scores = punditScoresOf({
    period: "MONTH",
    timesMs,
    market: seriesOf([100, 110, 99]),
    seriesByTicker: new Map([
      ["SLOW", seriesOf([10, 10.5], [{ kind: "SERIES_END", timeMs: 2, lastPrice: "10.5" }])],
      ["SPLIT", seriesOf([10, 6, 5], [{ kind: "SPLIT", timeMs: 1, newShares: 2, oldShares: 1 }])],
    ]),
    news: [
      // 5% against 10%, and then cash against −10%.
      call("ROCKET", 0, "TIP_BUY", "SLOW"),
      call("ROCKET", 1, "TIP_BUY", "SLOW"),
      call("ROCKET", 0, "FORECAST_DOWN"),
      // 20% against 10%, and then −17% against −10%.
      call("OWL", 0, "TIP_BUY", "SPLIT"),
      call("OWL", 1, "TIP_SELL", "SPLIT"),
      call("OWL", 1, "FORECAST_DOWN"),
      // Before the game, and not yet due.
      call("GLOOM", -1, "FORECAST_UP"),
      call("GLOOM", 2, "FORECAST_UP"),
    ],
  });
  expect(scores).toMatchObject([
    { pundit: "OWL", calls: 3, right: 3 },
    { pundit: "ROCKET", calls: 3, right: 1 },
  ]);
});

// Of 10 tosses, 11 in 1,024 give at most one head and 56 at most two. For 2,000, 1.96 × √500 is 43.8.
test.each([
  [0, 0, 0],
  [5, 0, 5],
  [10, 2, 8],
  [100, 40, 60],
  [2000, 956, 1044],
])("of %i calls a coin gets %i to %i right", (calls, coinLow, coinHigh) => {
  expect(scoreOf(calls, 0)).toMatchObject({ coinLow, coinHigh });
});
