import { describe, expect, test } from "vitest";
import { barOf } from "@/test/scenario";
import { digestSeries } from "./digest-series";
import { pollDelayMs } from "./trading-hours";

const at = (time) => Date.parse(`2021-07-${time}:00Z`);
const sessionOn = (day) => ({ startMs: at(`${day}T13:30`), endMs: at(`${day}T20:00`) });
const minute = (time, prices) => ({ startMs: at(time), volume: "1", ...barOf(prices) });

/** A poll in New York at `asked`, whose last price was made at `made`. */
function poll(before, asked, made, price, series = {}) {
  const whole = {
    name: "X",
    kind: "STOCK",
    currency: "USD",
    timeZone: "America/New_York",
    session: sessionOn(made.slice(0, 2)),
    latest: { price, timeMs: at(made) },
    bars: [],
    splits: [],
    dividends: [],
    ...series,
  };
  return digestSeries(
    {
      ticker: "X",
      series: whole,
      interval: "MINUTE_1",
      logsBars: true,
      askedMs: at(asked),
      pollMs: 30_000,
    },
    before,
  );
}

const told = ({ events }) =>
  events.map((event) =>
    [
      event.closesDay ? "CLOSE" : event.kind,
      event.prices?.open ?? event.previousClose ?? event.perShare,
    ].join(" "),
  );

const monday = poll(null, "19T15:15", "19T15:00", "100").state;

test("bars that began after the last logged price are logged, and no price twice", () => {
  const bars = [minute("19T15:00", "99 101 98 100"), minute("19T15:01", "101 105 100 102")];
  const next = poll(monday, "19T15:17", "19T15:02", "103", { bars });
  expect(told(next)).toEqual(["BAR 101", "QUOTE 103"]);
  expect(next.state.prices).toEqual(barOf("100 105 98 103"));
  expect(told(poll(next.state, "19T15:18", "19T15:02", "103", { bars }))).toEqual([]);
});

test("an answer from a server that lags moves nothing back", () => {
  const { state, events } = poll(monday, "19T15:16", "19T14:50", "90");
  expect([state.prices.close, state.timeMs, events]).toEqual(["100", at("19T15:00"), []]);
});

test("after a night come the close, the split, the dividend and then the new prices, each once", () => {
  const series = {
    bars: [minute("19T19:59", "104"), minute("20T13:30", "26")],
    splits: [{ day: "2021-07-20", newShares: 4, oldShares: 1 }],
    dividends: [
      { day: "2021-07-20", perShare: "0.1" },
      { day: "2021-07-21", perShare: "9" },
    ],
  };
  const next = poll(monday, "20T13:46", "20T13:31", "27", series);
  expect(told(next)).toEqual([
    "BAR 104",
    "CLOSE 104",
    "SPLIT 104",
    "DIVIDEND 0.1",
    "BAR 26",
    "QUOTE 27",
  ]);
  expect(next.state).toMatchObject({
    day: "2021-07-20",
    closeBefore: "104",
    prices: { open: "26" },
  });
  expect(told(poll(next.state, "20T13:47", "20T13:32", "28", series))).toEqual(["QUOTE 28"]);
});

test("a day closes once its last prices have had time to arrive, and only once", () => {
  const early = poll(monday, "19T20:10", "19T19:55", "101");
  expect(told(early)).toEqual(["QUOTE 101"]);
  const late = poll(early.state, "19T20:31", "19T20:00", "102");
  expect(told(late)).toEqual(["QUOTE 102", "CLOSE 102"]);
  expect(told(poll(late.state, "19T22:00", "19T20:00", "102"))).toEqual([]);
  expect(told(poll(late.state, "20T13:50", "20T13:35", "103"))).toEqual(["QUOTE 103"]);
});

test.each([
  ["pounds for pence", "19T15:01", "1", {}],
  ["another currency", "19T15:01", "100", { currency: "GBP" }],
  ["a price from the future", "19T18:00", "100", {}],
])("%s is refused", (_, made, price, series) => {
  expect(() => poll(monday, "19T15:16", made, price, series)).toThrow("NO_PRICES");
});

describe("prices are complete", () => {
  test.each([
    ["up to the last one while they flow", "19T15:15", "19T15:00", "19T15:00"],
    ["up to half an hour ago when none comes", "19T17:00", "19T15:00", "19T16:30"],
    [
      "not up to now just after an opening that the provider has not seen yet",
      "20T13:40",
      "19T20:00",
      "20T13:10",
    ],
  ])("%s", (_, asked, made, until) => {
    expect(poll(null, asked, made, "100").state.completeUntilMs).toBe(at(until));
  });

  test("up to shortly before the next opening at night", () => {
    expect(poll(null, "19T23:00", "19T20:00", "100").state.completeUntilMs).toBe(
      at("20T12:30") - 1,
    );
  });
});

test.each([
  ["open", "19T15:00", 30],
  ["just closed", "19T20:20", 30],
  ["shut", "19T23:00", 3_600],
  ["about to open", "20T12:20", 600],
  ["on what may be a holiday", "20T15:00", 300],
])("an exchange that is %s at %s is polled after %i seconds", (_, time, seconds) => {
  expect(pollDelayMs(sessionOn("19"), at(time), 30_000)).toBe(seconds * 1000);
});

test("a dip in the rest of a minute that was first seen unfinished is logged", () => {
  const first = poll(monday, "19T15:16", "19T15:01", "101", {
    bars: [minute("19T15:01", "101 106 101 101")],
  });
  const { events } = poll(first.state, "19T15:17", "19T15:02", "103", {
    bars: [minute("19T15:01", "101 106 90 102")],
  });
  expect(events[0]).toMatchObject({
    kind: "BAR",
    startMs: at("19T15:01") + 1,
    prices: barOf("101 102 90 102"),
  });
});

test("a split knows when its day began at the exchange, and since when its prices were on show", () => {
  const series = {
    bars: [minute("19T19:59", "104")],
    splits: [{ day: "2021-07-20", newShares: 4, oldShares: 1 }],
  };
  const splitIn = ({ events }) => events.find(({ kind }) => kind === "SPLIT");
  const prompt = splitIn(poll(monday, "20T13:46", "20T13:31", "26", series));
  expect([prompt.exMs, prompt.quotedFromMs]).toEqual([at("20T04:00"), undefined]);
  const unlisted = poll(monday, "20T13:46", "20T13:31", "26").state;
  expect(splitIn(poll(unlisted, "20T15:00", "20T14:45", "26", series)).quotedFromMs).toBe(
    at("20T13:46"),
  );
  expect(splitIn(poll(null, "20T15:00", "20T14:45", "26", series)).quotedFromMs).toBe(0);
});
