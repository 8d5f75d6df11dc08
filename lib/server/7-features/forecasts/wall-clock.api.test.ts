import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { DAY_MS, dayOf, MINUTE_MS, SECOND_MS } from "@/lib/domain/time/time";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { eventually, startApi } from "@/test/api-in-process";
import { answer, ask, readForecast } from "@/test/forecasts";
import { sessionAround, startLiveInstall } from "@/test/live-install";
import { succeeded } from "@/test/player";
import { hostGame } from "@/test/replay";

let live;
beforeAll(async () => {
  live = await startLiveInstall(startApi);
  vi.stubEnv("TEST_SERVER_URL", live.install.url);
});
afterAll(() => live?.stop());

test("on the wall clock, answers end with their time, and prices count from then", async () => {
  const { client, game, join } = await hostGame([]);
  const pupil = (await join()).client;
  // It pays no dividend.
  const forecast = await ask(client, game.id, { ticker: "TSLA", answerMinutes: 2 });
  const startMs = Date.parse(forecast.startDate);
  const goTo = (timeMs) => clock.advance(timeMs - clock.nowMs());
  const price = async () =>
    Number(succeeded(await pupil.get(`/products/stocks/TSLA/quote?game=${game.id}`)).last);
  expect(Math.round((startMs - clock.nowMs()) / MINUTE_MS)).toBe(2);
  goTo(startMs - 30 * SECOND_MS);
  succeeded(await answer(pupil, forecast, 70));
  goTo(startMs + 1);
  const first = await price();
  expect((await answer(pupil, forecast, 90)).status).toBe(409);

  goTo(startMs + 7 * DAY_MS - MINUTE_MS);
  expect(await readForecast(pupil, forecast)).toMatchObject({ status: "WAITING", result: null });
  goTo(startMs + 7 * DAY_MS);
  const last = await price();
  goTo(startMs + 9 * DAY_MS);
  const { result } = await readForecast(pupil, forecast);
  expect(result.date).toBe(new Date(startMs + 7 * DAY_MS).toISOString());
  // The two quotes may be a tick later than the two moments.
  expect(Math.abs(result.returnPercent - 100 * (last / first - 1))).toBeLessThan(0.2);
});

test("on the live feed the days' closes decide, though nobody looked in between", async () => {
  clock.advance(DAY_MS - (clock.nowMs() % DAY_MS) + DAY_MS / 2);
  const noonMs = clock.nowMs();
  live.list("LATER", 90, { timeZone: "Etc/GMT" });
  const { client, game } = await live.host();
  const forecast = await ask(client, game.id, { ticker: "LATER" });
  clock.advance(9 * DAY_MS);
  live.yahoo.list("LATER", { timeZone: "Etc/GMT", session: sessionAround(clock.nowMs()) });
  for (const [day, price] of [
    [0, 100],
    [6, 50],
    [7, 112],
    [8, 60],
    [9, 61],
  ])
    live.yahoo.trade("LATER", noonMs + day * DAY_MS - 5 * MINUTE_MS, price);
  await eventually(async () =>
    expect((await readForecast(client, forecast)).result).toMatchObject({
      ...{ outcome: true, returnPercent: "12.00", date: dayOf(noonMs + 7 * DAY_MS) },
    }),
  );
});
