import { expect, test } from "vitest";
import { HOUR_MS, MINUTE_MS } from "@/lib/domain/time/time";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { startApi } from "@/test/api-in-process";
import { openStream } from "@/test/event-stream";
import { startLiveInstall } from "@/test/live-install";
import { minutesAgo, nextSecond, soon } from "@/test/live-waits";
import { signUp, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { sql } from "@/test/sql";

function alerting(client, gameId, ticker = "X") {
  const send = (direction, price) => client.post("/alerts", { ticker, gameId, direction, price });
  return {
    send,
    set: async (direction, price) => succeeded(await send(direction, price)),
    read: async ({ id }) => succeeded(await client.get(`/alerts/${id}`)),
  };
}

async function replayOf(...prices) {
  const play = await hostGame([stockX(...prices)]);
  return { ...play, ...alerting(play.client, play.game.id) };
}

test("a level that is met already, or is no price, is refused", async () => {
  const { send } = await replayOf(100, 101);
  for (const [direction, price] of [
    ["ABOVE", 100],
    ["ABOVE", 99],
    ["BELOW", 100],
    ["BELOW", 101],
  ])
    expect((await send(direction, price)).body.i18nKey).toBe("error.api.alert.already.met");
  for (const price of [0, -1, "abc", "1e30", undefined])
    expect((await send("BELOW", price)).status).toBe(400);
});

test("across many days it fires on the first touch or leap, and never on the day it was set", async () => {
  const { set, read, clock } = await replayOf(
    "100,130,70,100",
    101,
    "100,110,99,100",
    "80,85,78,82",
    112,
    100,
  );
  const alerts = [await set("ABOVE", 110), await set("BELOW", 90), await set("ABOVE", 120)];
  await clock({ advance: 4 });
  expect(await Promise.all(alerts.map(read))).toMatchObject([
    { status: "TRIGGERED", triggeredAt: "2020-01-03", triggerPrice: "110", seen: false },
    { status: "TRIGGERED", triggeredAt: "2020-01-04", triggerPrice: "80" },
    { status: "WAITING", setAt: "2020-01-01", triggeredAt: null },
  ]);
});

test.each([[[3]], [[1, 1, 1]]])(
  "a split restates the level once, in steps of %j",
  async (steps) => {
    const { set, read, clock } = await replayOf(100, "50,50,50,50,1,0,2", 49, 61, 61);
    const alerts = [await set("BELOW", 80), await set("ABOVE", 120)];
    for (const advance of steps) await clock({ advance });
    expect(await Promise.all(alerts.map(read))).toMatchObject([
      { status: "WAITING", price: "40" },
      { status: "TRIGGERED", price: "60", triggerPrice: "61", triggeredAt: "2020-01-04" },
    ]);
  },
);

test("it is streamed once, and waits until it is marked as seen", async () => {
  const { client, game, set, clock } = await replayOf(100, 110, 100, 120, 100);
  const [first, second] = [await set("ABOVE", 105), await set("ABOVE", 115)];
  const unseen = async () =>
    succeeded(await client.get("/alerts?status=UNSEEN")).content.map(({ id }) => id);
  expect((await client.patch(`/alerts/${first.id}`, { seen: true })).status).toBe(409);
  const stream = await openStream(client, `game=${game.id}`);
  await stream.next("clock");
  await clock({ advance: 1 });
  expect(await stream.next("alert")).toEqual({ id: first.id });
  expect(await unseen()).toEqual([first.id]);
  expect((await client.patch(`/alerts/${first.id}`, { seen: true })).body.seen).toBe(true);
  await clock({ advance: 2 });
  expect(await stream.next("alert")).toEqual({ id: second.id });
  expect(await unseen()).toEqual([second.id]);
  stream.close();
});

test("the last day counts; then what waits expires, and no more is set", async () => {
  const { send, set, read, clock } = await replayOf(100, 110);
  const alerts = [await set("ABOVE", 110), await set("BELOW", 90)];
  await clock({ advance: 1 });
  expect(await Promise.all(alerts.map(read))).toMatchObject([
    { status: "TRIGGERED" },
    { status: "EXPIRED" },
  ]);
  expect((await send("BELOW", 50)).body.i18nKey).toBe("error.api.game.ended");
});

test("a user keeps 50 in a game", async () => {
  const { send } = await replayOf(100, 101);
  const answers = await Promise.all(Array.from({ length: 51 }, (_, at) => send("ABOVE", 200 + at)));
  expect(answers.filter(({ status }) => status !== 201).map(({ body }) => body.i18nKey)).toEqual([
    "error.api.alert.too.many",
  ]);
});

test("after downtime the job finds the minute in which a simulated price got there", async () => {
  const user = await signUp();
  const { set, read } = alerting(user, "open", "AAPL");
  const { content, splits } = succeeded(await user.get("/products/stocks/AAPL/histo?i=MINUTE_1"));
  const bars = content
    .filter(({ date }) => !splits.some((split) => date < split.date))
    .slice(-120, -1);
  const peak = bars.reduce((best, bar) => (Number(bar.high) > Number(best.high) ? bar : best));
  const [reached, missed] = [await set("ABOVE", 900_000), await set("ABOVE", 900_000)];
  await sql(
    `UPDATE "PriceAlert" SET "setAt" = $3, "checkedAt" = $3, price = CASE id WHEN $1 THEN $4 ELSE price END
     WHERE id IN ($1, $2)`,
    [reached.id, missed.id, new Date(Date.parse(bars[0].date) - 1), peak.high],
  );
  await expect
    .poll(async () => (await read(reached)).status, { timeout: 60_000 })
    .toBe("TRIGGERED");
  const { triggeredAt, triggerPrice } = await read(reached);
  expect(Number(triggerPrice)).toBe(Number(peak.high));
  expect(Math.floor(Date.parse(triggeredAt) / MINUTE_MS) * MINUTE_MS).toBe(Date.parse(peak.date));
  expect((await read(missed)).status).toBe("WAITING");
});

// The last test here, as it takes over this process's settings and clock.
test("on the live feed it keeps its ticker polled, and meets only prices made after it", async ({
  onTestFinished,
}) => {
  const live = await startLiveInstall(startApi);
  onTestFinished(() => live.stop());
  live.list("LATE", 100);
  live.list("SPIKE", 100, { lastMs: minutesAgo(15) });
  const { client, game, stock } = await live.host();
  const [late, spike] = ["LATE", "SPIKE"].map((ticker) => alerting(client, game.id, ticker));
  const [waiting, touched] = [await late.set("ABOVE", 110), await spike.set("ABOVE", 110)];

  // Nobody looks at SPIKE, and its high comes and goes between two polls.
  await live.sql(`UPDATE "PriceAlert" SET "setAt" = $2 WHERE id = $1`, [
    touched.id,
    new Date(clock.nowMs() - HOUR_MS),
  ]);
  await live.sql(`UPDATE "LiveTicker" SET "wantedUntil" = '2000-01-01' WHERE ticker = 'SPIKE'`);
  live.yahoo.trade("SPIKE", minutesAgo(13), 115);
  live.yahoo.trade("SPIKE", minutesAgo(12), 100);
  await soon(() => spike.read(touched)).toMatchObject({ triggerPrice: "115" });

  live.yahoo.trade("LATE", minutesAgo(10), 150);
  await soon(async () => (await stock("LATE", "/quote")).body.last).toBe("150");
  live.yahoo.trade("LATE", await nextSecond(), 111);
  await soon(async () => (await late.read(waiting)).status).toBe("TRIGGERED");
  expect((await late.read(waiting)).triggerPrice).toBe("111");
}, 120_000);
