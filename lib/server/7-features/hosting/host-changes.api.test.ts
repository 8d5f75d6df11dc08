import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { eventually, passTime, startApi } from "@/test/api-in-process";
import { openStream } from "@/test/event-stream";
import { succeeded } from "@/test/player";
import { hostGame, playing, stockX } from "@/test/replay";

const DAY = 86_400_000;
const dayAfter = (day, days) => new Date(Date.parse(day) + days * DAY).toISOString().slice(0, 10);
const causeOf = ({ status, body }) =>
  `${status} ${(body.fields[0] ?? body).i18nKey.replace(/^error\.(api|field)\./, "")}`;

let install;
beforeAll(async () => {
  install = await startApi();
  vi.stubEnv("TEST_SERVER_URL", install.url);
});
afterAll(() => install?.stop());

async function lesson(sources, settings = {}) {
  const host = await hostGame(sources, settings);
  const player = await host.join();
  const path = `/games/${host.game.id}`;
  const read = async (rest = "", { client } = player) => succeeded(await client.get(path + rest));
  return {
    host,
    player,
    path,
    read,
    today: host.game.clock.date.slice(0, 10),
    told: async (reader?) => (await read("/announcements?sort=number,asc", reader)).content,
    moveEnd: (endDate) => host.client.patch(path, { endDate }),
    reset: (headers?) =>
      host.client.post(`${path}/members/${player.client.id}/reset`, undefined, headers),
  };
}

/** Wednesday 1 to Friday 10 January 2020, without the weekend. */
const WEEKDAYS = {
  ticker: "X",
  rows: ["01", "02", "03", "06", "07", "08", "09", "10"].map((day) => `2020-01-${day},100`),
};

describe("moving the end", () => {
  test("of a replay goes to a trading day after the clock, where the game then ends", async () => {
    const { host, path, moveEnd, told, read } = await lesson([WEEKDAYS], { endDate: "2020-01-03" });
    await host.clock({ advance: 1 });
    expect(succeeded(await moveEnd("2020-01-10")).endDate).toBe("2020-01-10");
    expect(await host.clock({ advance: 1 })).toMatchObject({ date: "2020-01-03", ended: false });
    expect(causeOf(await moveEnd("2020-01-05"))).toBe("400 notAfterClock");
    expect(causeOf(await moveEnd("2020-01-11"))).toBe("400 afterDataset");
    expect(causeOf(await moveEnd(null))).toBe("400 required");
    await host.clock({ secondsPerDay: 1 });
    succeeded(await moveEnd("2020-01-07"));
    await eventually(async () =>
      expect((await read()).clock).toMatchObject({ date: "2020-01-07", ended: true }),
    );
    expect(causeOf(await moveEnd("2020-01-10"))).toBe("409 game.ended");
    succeeded(await host.client.patch(path, { ...(await read("", host)), name: "Sent back" }));
    expect(await told()).toMatchObject([
      { kind: "END_MOVED", hostId: host.client.id, date: "2020-01-02", endDate: "2020-01-10" },
      { kind: "END_MOVED", previousEndDate: "2020-01-10", endDate: "2020-01-07" },
    ]);
  });

  test("of a blind game takes and tells only its shifted days", async () => {
    const { today, moveEnd, told } = await lesson([WEEKDAYS], { blind: true });
    const refusals = [await moveEnd(dayAfter(today, 10)), await moveEnd("2020-01-08")];
    expect(refusals.map(causeOf)).toEqual(["400 afterDataset", "400 notAfterClock"]);
    // From a Sunday to the Friday before.
    expect(succeeded(await moveEnd(dayAfter(today, 4))).endDate).toBe(dayAfter(today, 2));
    const shown = [await told(), ...refusals.map(({ body }) => body)];
    expect(shown[0]).toHaveLength(1);
    expect(JSON.stringify(shown)).not.toContain("2020-01");
  });

  test("cannot turn a daily game into a monthly one", async () => {
    const months = Array.from({ length: 30 }, (_, at) => `${dayAfter("2020-02-10", 30 * at)},100`);
    const mixed = { ticker: "X", rows: [...WEEKDAYS.rows, ...months] };
    const { moveEnd } = await lesson([mixed], { endDate: "2020-01-10" });
    expect(causeOf(await moveEnd("2022-01-01"))).toBe("400 otherPeriod");
  });

  test("on the wall clock moves the moment at which the game is ended", async () => {
    const { today, player, moveEnd, read, told } = await lesson([]);
    expect(causeOf(await moveEnd(dayAfter(today, -1)))).toBe("400 pastDay");
    for (const day of [dayAfter(today, 1), null, dayAfter(today, 1), dayAfter(today, 3)])
      expect(succeeded(await moveEnd(day)).endDate).toBe(day);
    await passTime(2 * DAY);
    succeeded(await player.trade("BUY", 1, "KO"));
    await passTime(2 * DAY);
    expect(causeOf(await moveEnd(dayAfter(today, 9)))).toBe("409 game.ended");
    await eventually(async () => expect((await read()).clock.ended).toBe(true));
    expect((await read()).clock.date).toBe(dayAfter(today, 3));
    expect(await told()).toHaveLength(4);
  });
});

describe("a pause on the wall clock", () => {
  test("refuses orders, amendments and cancels, is told once, and ends", async () => {
    const { host, player, path, told, read } = await lesson([]);
    const terms = { type: "BUY", kind: "LIMIT", ticker: "KO", quantity: 1, limitPrice: "0.01" };
    const order = `/orders/${succeeded(await player.order(terms)).id}`;
    const stream = await openStream(player.client, `game=${host.game.id}`);
    expect((await stream.next("clock")).running).toBe(true);
    await Promise.all([host.clock({ running: false }), host.clock({ running: false })]);
    expect((await stream.next("clock")).running).toBe(false);
    stream.close();
    for (const refused of [
      await player.trade("BUY", 1, "KO"),
      await player.order(terms),
      await player.client.patch(order, { quantity: 2 }),
      await player.client.delete(order),
    ])
      expect(causeOf(refused)).toBe("409 game.trading.paused");
    const paced = await host.client.post(`${path}/clock`, { running: true, secondsPerDay: 1 });
    expect(causeOf(paced)).toBe("409 game.clock.fixed");
    expect((await host.clock({ running: true })).running).toBe(true);
    succeeded(await player.client.delete(order));
    expect((await told()).map(({ kind }) => kind)).toEqual(["TRADING_PAUSED", "TRADING_RESUMED"]);
    expect((await read()).announcementCount).toBe(2);
  });

  test("lets no trade through once it is answered", async () => {
    const { host, player } = await lesson([]);
    const racing = Array.from({ length: 15 }, () => player.trade("BUY", 1, "KO"));
    await Promise.race(racing);
    await host.clock({ running: false });
    const made = (await player.transactions()).length;
    expect((await Promise.all(racing)).filter(({ status }) => status === 201)).toHaveLength(made);
  });

  test("leaves waiting orders and interest as they are in a game without it", async () => {
    const rules = { cashRatePercent: "36.5", execution: "NEXT_PRICE" };
    const games = [await lesson([], rules), await lesson([], rules)];
    for (const { player } of games) succeeded(await player.trade("BUY", 1, "KO"));
    await games[0].host.clock({ running: false });
    await passTime(3 * DAY);
    const [paused, other] = await Promise.all(games.map(({ host }) => host.portfolio()));
    expect(Number(paused.accruedInterest)).toBeGreaterThan(0);
    expect(paused.accruedInterest).toBe(other.accruedInterest);
    expect((await games[0].player.portfolio()).positions).toMatchObject([{ quantity: "1" }]);
  });
});

describe("a reset", () => {
  test("gives a bust player the starting cash, once, and keeps the old portfolio", async () => {
    const rules = { startingCash: 1000, allowMargin: true };
    const { host, player, reset, read, told } = await lesson([stockX(100, 10, 10, 10, 10)], rules);
    const other = await host.join();
    succeeded(await player.trade("BUY", 20, "X"));
    await host.clock({ advance: 2 });
    const [first, second] = (await Promise.all([reset(), reset()])).map(succeeded);
    expect(second.portfolioId).toBe(first.portfolioId);
    // 20 shares at 10, less a loan of 1,000.
    expect(await player.portfolio()).toMatchObject({ equity: "-800.00", closeDate: "2020-01-03" });
    expect(causeOf(await player.trade("BUY", 1, "X"))).toBe("409 portfolio.closed");
    succeeded(await playing(player.client, first.portfolioId).trade("BUY", 1, "X"));
    const board = await read("/leaderboard");
    expect(board.content).toHaveLength(3);
    expect(board.own).toMatchObject({ equity: "1000.00", returnPercent: "0.00", resetCount: 1 });
    const record = { kind: "PLAYER_RESET", hostId: host.client.id, userId: player.client.id };
    expect(await told()).toMatchObject([{ ...record, portfolioId: player.portfolioId }]);
    expect(await told(other)).toMatchObject([{ ...record, portfolioId: null }]);
  });

  test("is not repeated under its key, and its record leaves with the player", async () => {
    const { host, player, path, reset, told } = await lesson([stockX(1, 1)]);
    const other = await host.join();
    const key = { "idempotency-key": "once" };
    const { portfolioId } = succeeded(await reset(key));
    succeeded(await playing(player.client, portfolioId).trade("BUY", 1, "X"));
    expect(succeeded(await reset(key)).portfolioId).toBe(portfolioId);
    expect(succeeded(await reset()).portfolioId).not.toBe(portfolioId);
    succeeded(await host.client.delete(`${path}/members/${player.client.id}`));
    expect([(await told(host)).length, (await told(other)).length]).toEqual([2, 0]);
    succeeded(await player.client.delete("/users/me"));
    expect(await told(host)).toEqual([]);
  });
});
