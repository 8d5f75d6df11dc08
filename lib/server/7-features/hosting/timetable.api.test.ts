import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { passTime, startApi } from "@/test/api-in-process";
import { succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { dailyTimetable, dayFrom } from "@/test/timetable";

let install;
beforeAll(async () => {
  install = await startApi();
  vi.stubEnv("TEST_SERVER_URL", install.url);
});
afterAll(() => install?.stop());

/** From 100 on 1 January 2020, 1 more each day until the 30th. */
const RISING = stockX(...Array.from({ length: 30 }, (_, day) => 100 + day));
const causeOf = ({ status, body }) =>
  [status, body.fields[0]?.field, (body.fields[0] ?? body).i18nKey.split(".").at(-1)].join(" ");

async function term(terms = {}, sources = [RISING], settings = {}) {
  const host = await hostGame(sources, settings);
  const player = await host.join();
  const [path, startMs] = [`/games/${host.game.id}`, clock.nowMs()];
  const read = async (rest = "", { client } = player) => succeeded(await client.get(path + rest));
  const put = (rest) => host.client.put(`${path}/timetable`, dailyTimetable(startMs, rest));
  const at = (days, time = "08:00:00") => `${dayFrom(startMs, days)}T${time}.000Z`;
  return {
    ...{ host, player, path, read, put, at },
    day: (days) => dayFrom(startMs, days),
    stored: terms && succeeded(await put(terms)),
    /** Resolves to the game's clock at that time of the term. */
    async until(days, time?) {
      await passTime(Date.parse(at(days, time)) - clock.nowMs() + 1);
      await passTime(1000);
      return (await read()).clock;
    },
    missed: async (reader = host) => (await read("/announcements?unread", reader)).content,
  };
}

test("it steps at its time, fills orders, and leaves holidays out", async () => {
  const { player, put, until, at, day, read, missed } = await term(null);
  succeeded(await put({ holidays: [{ firstDate: day(2), lastDate: day(3) }] }));
  succeeded(await player.trade("BUY", 1, "X"));
  const sale = { type: "SELL", kind: "LIMIT", ticker: "X", quantity: 1, limitPrice: 101 };
  succeeded(await player.order(sale));
  expect(await read("/timetable")).toMatchObject({
    nextSteps: [1, 4, 5, 6, 7].map((days) => at(days)),
    outlook: null,
  });

  expect(await until(1, "07:59:00")).toMatchObject({ date: "2020-01-01", nextStepAt: at(1) });
  expect(await until(1)).toMatchObject({ date: "2020-01-03", nextStepAt: at(4), running: false });
  expect((await player.transactions()).map(({ date }) => date)).toContain("2020-01-02");
  expect((await until(3, "23:00:00")).date).toBe("2020-01-03");
  expect((await until(4)).date).toBe("2020-01-05");
  expect(await missed()).toEqual([]);
});

test("missed steps are made once, and only hosts are told", async () => {
  const { player, until, at, read, missed } = await term();
  expect(await until(4, "07:00:00")).toMatchObject({ date: "2020-01-07", nextStepAt: at(4) });
  expect((await until(4, "07:30:00")).date).toBe("2020-01-07");
  expect(await missed()).toMatchObject([
    {
      kind: "STEPS_MISSED",
      missedCount: 3,
      firstMissedAt: at(1),
      lastMissedAt: at(3),
      date: "2020-01-07",
    },
  ]);
  expect((await read("/announcements", player)).content).toEqual([]);
  const last = await until(12);
  expect(last).toMatchObject({ date: "2020-01-21", ended: false });
  expect(last).not.toHaveProperty("nextStepAt");
});

test("no edit makes a past step, nor does the end of a pause", async () => {
  const { host, path, put, until, at, day, read, missed } = await term();
  await until(1);
  succeeded(await put({ firstDate: day(-20) }));
  expect((await until(1, "09:00:00")).date).toBe("2020-01-03");
  expect(succeeded(await put({ paused: true })).nextSteps).toEqual([]);
  await until(3, "09:00:00");
  succeeded(await put({}));
  expect(await until(3, "10:00:00")).toMatchObject({ date: "2020-01-03", nextStepAt: at(4) });
  succeeded(await host.client.delete(`${path}/timetable`));
  expect((await until(5)).date).toBe("2020-01-03");
  expect((await read()).links.map(({ rel }) => rel)).not.toContain("timetable");
  expect(await missed()).toEqual([]);
});

test("a step by hand adds to it, and it ends the game when the outlook says", async () => {
  const { host, stored, put, until, at, read } = await term();
  // 29 days are left, and ten steps of 2 cover 20 of them.
  expect(stored.outlook).toEqual({
    ...{ stepCount: 10, firstStepAt: at(1), lastStepAt: at(10) },
    ...{ reachedDate: "2020-01-21", endsGame: false, advanceToEnd: 3 },
  });
  expect(await host.clock({ advance: 26 })).toMatchObject({
    date: "2020-01-27",
    nextStepAt: at(1),
  });
  expect(await read("/timetable", host)).toMatchObject({
    nextSteps: [at(1), at(2)],
    outlook: { stepCount: 2, lastStepAt: at(2), reachedDate: "2020-01-30", endsGame: true },
  });
  expect(await until(1)).toMatchObject({ date: "2020-01-29", ended: false });
  expect(await until(2)).toMatchObject({ date: "2020-01-30", ended: true });
  expect(await read("/timetable", host)).toMatchObject({ nextSteps: [], outlook: null });
  expect(causeOf(await put({}))).toBe("409  ended");
});

test("a game that its host ends has no next step", async () => {
  const { host, path, until } = await term();
  succeeded(await host.client.post(`${path}/end`));
  expect(await until(1)).toEqual({
    date: "2020-01-01",
    running: false,
    ended: true,
    secondsPerDay: 2,
  });
});

test("on monthly bars it counts months, and goes on after a pause for a crash", async () => {
  const rows = [100, 100, 70, 70, 70, 70, 70].map(
    (price, month) => `2000-0${month + 1}-01,${price}`,
  );
  const rules = { income: "300", benchmarkTicker: "X", pauseAfterCrash: true };
  const { until } = await term({}, [{ ticker: "X", rows }], rules);
  expect(await until(1)).toMatchObject({ date: "2000-03-01", pausedFor: { crash: { number: 1 } } });
  expect((await until(2)).date).toBe("2000-05-01");
});

test("a blind game's outlook is in its invented dates", async () => {
  const { host, stored } = await term({}, [RISING], { blind: true });
  expect(stored.outlook.reachedDate).toBe(dayFrom(Date.parse(host.game.clock.date), 20));
});

test("a copy has it paused", async () => {
  const { host, path, stored, until } = await term();
  const copy = succeeded(await host.client.post(`${path}/copies`, { name: "Next" }));
  await until(1);
  const read = async (rest) => succeeded(await host.client.get(`/games/${copy.id}${rest}`));
  expect((await read("")).clock.date).toBe("2020-01-01");
  expect(await read("/timetable")).toMatchObject({ times: stored.times, advance: 2, paused: true });
});

test("a preview stores nothing, and bad input leaves the timetable as it was", async () => {
  const { host, path, stored, put, day, read } = await term();
  const past = dailyTimetable(clock.nowMs(), { firstDate: day(-9), lastDate: day(-2) });
  expect(succeeded(await host.client.post(`${path}/timetable/preview`, past))).toMatchObject({
    ...{ stepCount: 0, lastStepAt: null, endsGame: false, advanceToEnd: null },
  });
  const monday = (time) => ({ weekday: "MONDAY", time });
  for (const [terms, cause] of [
    [{ timeZone: "Europe/Atlantis" }, "timeZone timeZone"],
    [{ timeZone: "+01:00" }, "timeZone timeZone"],
    [{ times: [] }, "times noTimes"],
    [{ times: [monday("24:00")] }, "times.0.time timeOfDay"],
    [{ times: [monday("08:00"), monday("08:00")] }, "times timeTwice"],
    [{ times: Array.from({ length: 22 }, (_, n) => monday(`08:${10 + n}`)) }, "times tooManyTimes"],
    [{ lastDate: day(0) }, "lastDate beforeFirstDate"],
    [{ lastDate: day(401) }, "lastDate timetableTooLong"],
    [
      { holidays: [{ firstDate: day(3), lastDate: day(2) }] },
      "holidays.0.lastDate beforeFirstDate",
    ],
  ])
    expect(causeOf(await put(terms)).slice(4)).toBe(cause);
  expect(await read("/timetable", host)).toEqual(stored);
  succeeded(await put({ lastDate: day(400) }));
  expect(causeOf(await (await term(null, [])).put({}))).toBe("409  fixed");
});
