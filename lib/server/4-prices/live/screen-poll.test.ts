import { expect, test } from "vitest";
import { MINUTE_MS } from "@/lib/domain/time/time";
import { digestSeries } from "./digest-series";
import { screenPoll } from "./screen-poll";

const noonOf = (day) => Date.parse(`2021-03-${day}T12:00Z`);

/** One ticker's polls. Minute bars are "open/high/low/close" or one price, and end at `price`. */
function ticker() {
  let state = null;
  return async (day, price, { bars = [], splits = [], dividends = [] } = {}) => {
    const fromMs = Math.max(noonOf(day), (state?.timeMs ?? 0) + MINUTE_MS);
    const timeMs = fromMs + bars.length * MINUTE_MS;
    const series = {
      ...{ name: "X", kind: "STOCK", currency: "USD", timeZone: "UTC", session: null },
      latest: { price: String(price), timeMs },
      bars: bars.map((text, at) => {
        const [open, high = open, low = open, close = open] = String(text).split("/");
        return { startMs: fromMs + at * MINUTE_MS, open, high, low, close, volume: "10" };
      }),
      splits: splits.map((exDay) => ({ day: `2021-03-${exDay}`, newShares: 2, oldShares: 1 })),
      dividends: dividends.map(([exDay, perShare, currency]) => ({
        day: `2021-03-${exDay}`,
        perShare,
        currency,
      })),
    };
    const asked = {
      ticker: "X",
      series,
      interval: "MINUTE_1",
      logsBars: true,
      askedMs: timeMs,
      pollMs: 1,
    };
    const { poll, memory } = await screenPoll(asked, state);
    const { events, ...digested } = digestSeries(poll, state);
    // As the database keeps it.
    state = JSON.parse(JSON.stringify({ ...digested.state, ...memory }));
    return {
      lows: events.flatMap(({ kind, prices }) => (kind === "BAR" ? Number(prices.low) : [])),
      actions: events.flatMap(({ ticker: id, kind, timeMs: exMs }) =>
        id ? `${kind} ${new Date(exMs).getUTCDate()}` : [],
      ),
      doubts: state.doubts.map(({ kind }) => kind),
    };
  };
}

test.each([
  [[490, "489/492/4.88/490", 490], [490, 488, 490], "FIELD_SLIP"],
  [[490, 4.89, 490], [490, 489, 490], "UNIT_SLIP"],
  [[4.9, 4.9, 4.9, 4.9, 4.9, 4.9, 4.9, 490], [490], "UNIT_SLIP"],
  [[490, "490/490/49/490", 490], [490, 490], "SPIKE"],
  [[490, 240, 490], [490, 240, 490], undefined],
])("of the bars %j only the lows %j reach the log", async (bars, lows, doubt) => {
  const poll = ticker();
  await poll("01", 490);
  expect(await poll("01", 490, { bars })).toMatchObject({ lows, doubts: doubt ? [doubt] : [] });
});

test("a last price in doubt fails the poll, and a crash does not", async () => {
  const fault = { fault: "NO_PRICES" };
  await expect(ticker()("01", 4.9, { bars: [490, 490] })).rejects.toMatchObject(fault);
  await expect(ticker()("01", "0.000002")).rejects.toMatchObject(fault);
  const poll = ticker();
  await poll("01", 490);
  await expect(poll("01", 49, { bars: [490] })).rejects.toMatchObject(fault);
  expect(await poll("02", 49, { bars: [50, 49] })).toMatchObject({ lows: [50, 49], doubts: [] });
});

test("a dividend is paid once the provider corrects it, or its day's close bears it out", async () => {
  const [corrected, borneOut] = [ticker(), ticker()];
  for (const poll of [corrected, borneOut]) {
    await poll("01", 200);
    expect(await poll("02", 198, { dividends: [["02", "80"]] })).toMatchObject({
      actions: [],
      doubts: ["DIVIDEND_WITHOUT_FALL"],
    });
  }
  const paid = { actions: ["DIVIDEND 2"], doubts: [] };
  expect(await corrected("02", 198, { dividends: [["02", "0.8"]] })).toMatchObject(paid);
  expect((await borneOut("02", 121, { dividends: [["02", "80"]] })).actions).toEqual([]);
  expect(await borneOut("03", 120)).toMatchObject(paid);
  expect((await corrected("03", 198, { dividends: [["03", "1", "PEN"]] })).actions).toEqual([]);
});

test("a split that is listed a day early waits for its jump, and counts once", async () => {
  const poll = ticker();
  await poll("01", 100);
  expect(await poll("02", 100, { splits: ["02"] })).toMatchObject({
    actions: [],
    doubts: ["SPLIT_WITHOUT_JUMP"],
  });
  expect((await poll("03", 50)).actions).toEqual(["SPLIT 3"]);
  expect((await poll("04", 50, { splits: ["04"] })).actions).toEqual([]);
});

test("a split that is listed a day late counts from its jump", async () => {
  const poll = ticker();
  await poll("01", 100);
  await poll("02", 50);
  expect((await poll("03", 51, { splits: ["03"] })).actions).toEqual(["SPLIT 2"]);
});

test("a split that is listed too late to count stays in doubt", async () => {
  const poll = ticker();
  for (const [day, price] of [
    ["01", 100],
    ["02", 50],
    ["08", 50],
  ])
    await poll(day, price);
  expect(await poll("09", 50, { splits: ["09"] })).toMatchObject({
    actions: [],
    doubts: ["SPLIT_ON_WRONG_DAY"],
  });
});

test("a split excuses no slip, and a dividend that the provider moves is paid once", async () => {
  const poll = ticker();
  await poll("01", 100);
  await expect(poll("02", 0.5, { splits: ["02"] })).rejects.toMatchObject({ fault: "NO_PRICES" });
  const { actions } = await poll("02", 50, { splits: ["02"], dividends: [["02", "1"]] });
  expect(actions).toEqual(["SPLIT 2", "DIVIDEND 2"]);
  expect((await poll("03", 50, { dividends: [["03", "1"]] })).actions).toEqual([]);
});

test("the bars that are left after a change of unit are checked too", async () => {
  const poll = ticker();
  await poll("01", 490);
  const bars = [...Array(6).fill(4.9), 490, "490/490/4.9/490", 490];
  expect((await poll("01", 490, { bars })).lows).toEqual([490, 490, 490]);
});
