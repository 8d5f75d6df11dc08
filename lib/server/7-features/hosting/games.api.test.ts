import { describe, expect, test } from "vitest";
import { gameSchema } from "@/lib/contract/games";
import { createDataset } from "@/test/datasets";
import { openStream } from "@/test/event-stream";
import { signUp, visitor } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";

// Friday, Monday, Tuesday, Wednesday.
const WEEK = {
  ticker: "X",
  rows: ["2020-01-03,10", "2020-01-06,11", "2020-01-07,12", "2020-01-08,13"],
};

test("a new game has the default rules, and its host plays in it", async () => {
  const { game, portfolio } = await hostGame([WEEK], { startDate: "2020-01-04" });
  expect(gameSchema.strict().parse(game)).toMatchObject({
    commission: "0",
    execution: "IMMEDIATE",
    allowShort: false,
    allowFractions: false,
    endDate: "2020-01-08",
    clock: { date: "2020-01-06", running: false, ended: false },
  });
  expect(await portfolio()).toMatchObject({
    gameId: game.id,
    cash: "100000.00",
    openDate: "2020-01-06",
  });
});

test("a replay in several currencies waits for the next price unless told otherwise", async () => {
  const mixed = [WEEK, { ...WEEK, ticker: "Y", currency: "JPY" }];
  expect((await hostGame(mixed)).game.execution).toBe("NEXT_PRICE");
  expect((await hostGame(mixed, { execution: "IMMEDIATE" })).game.execution).toBe("IMMEDIATE");
  expect((await hostGame([WEEK, { ...WEEK, ticker: "^I", currency: "JPY" }])).game.execution).toBe(
    "IMMEDIATE",
  );
});

test("a game that cannot be played is refused at the field", async () => {
  const host = await signUp();
  const form = {
    name: "Lesson",
    feed: "REPLAY",
    currency: "USD",
    startingCash: 100,
    datasetId: await createDataset(host, WEEK),
  };
  for (const [field, change] of [
    ["datasetId", { datasetId: null }],
    ["datasetId", { datasetId: await createDataset(host) }],
    ["datasetId", { feed: "SIMULATED" }],
    ["startDate", { startDate: "2020-01-08" }],
    ["endDate", { startDate: "2020-01-07", endDate: "2020-01-06" }],
    ["endDate", { endDate: "2020-01-05" }],
    ["startingCash", { startingCash: 0 }],
    ["startingCash", { currency: "JPY", startingCash: "100.5" }],
    ["name", { name: " " }],
  ]) {
    const { status, body } = await host.post("/games", { ...form, ...change });
    expect(
      [status, body.fields.map((violation) => violation.field)],
      JSON.stringify(change),
    ).toEqual([400, [field]]);
  }
  expect((await (await signUp()).post("/games", form)).status).toBe(404);
});

test("players join by code, once; to everybody else the game does not exist", async () => {
  const { game } = await hostGame([WEEK]);
  const pupil = await signUp();
  for (const path of [
    `/games/${game.id}`,
    `/products/stocks?game=${game.id}`,
    `/stream?game=${game.id}`,
  ]) {
    expect([(await visitor().get(path)).status, (await pupil.get(path)).status], path).toEqual([
      401, 404,
    ]);
  }
  expect((await pupil.post(`/games/${game.id}/members`, { joinCode: "WRONG" })).status).toBe(404);
  const typed = `${game.joinCode.slice(0, 4)}-${game.joinCode.slice(4)}`.toLowerCase();
  const joins = await Promise.all([1, 2].map(() => pupil.post("/games/join", { joinCode: typed })));
  expect(joins.map(({ status }) => status).sort()).toEqual([201, 409]);
  expect((await pupil.get("/games")).body.content).toMatchObject([
    { id: game.id, joinCode: null, datasetId: null, playerCount: 2 },
    { id: "open" },
  ]);
  expect((await pupil.post(`/games/${game.id}/clock`, { advance: 1 })).status).toBe(403);
  expect((await pupil.delete(`/games/${game.id}`)).status).toBe(403);
});

describe("the clock", () => {
  test("moves by trading days, never backwards, and ends the game on its last day", async () => {
    const play = await hostGame([WEEK]);
    const move = (body) => play.client.post(`/games/${play.game.id}/clock`, body);
    expect((await play.clock({ to: "2020-01-05" })).date).toBe("2020-01-03");
    expect((await play.clock({ advance: 1 })).date).toBe("2020-01-06");
    for (const bad of [
      { to: "2020-01-03" },
      { advance: 0 },
      { advance: -1 },
      { advance: 1.5 },
      {},
      { advance: 1, to: "2020-01-07" },
    ]) {
      expect((await move(bad)).status, JSON.stringify(bad)).toBe(400);
    }
    await play.trade("BUY", 1, "X");
    expect(await play.clock({ advance: 99 })).toEqual({
      date: "2020-01-08",
      running: false,
      ended: true,
      secondsPerDay: 2,
    });
    const late = (await signUp()).post("/games/join", { joinCode: play.game.joinCode });
    for (const answer of [
      await move({ advance: 1 }),
      await play.trade("SELL", 1, "X"),
      await late,
    ]) {
      expect(answer.body.i18nKey).toBe("error.api.game.ended");
    }
    expect((await play.portfolio()).equity).toBe("100002.00");
  });

  test("counts every one of several simultaneous steps", async () => {
    const play = await hostGame([WEEK]);
    const steps = await Promise.all([1, 2].map(() => play.clock({ advance: 1 })));
    expect(steps.map(({ date }) => date).sort()).toEqual(["2020-01-06", "2020-01-07"]);
  });

  test("of a simulated game cannot be moved", async () => {
    const { client, game } = await hostGame([]);
    expect((await client.post(`/games/${game.id}/clock`, { advance: 1 })).status).toBe(409);
  });
});

test("no route of a game shows anything after its clock's day", async () => {
  // Every figure of the future holds "777".
  const future = "777,777,777,777,777,7.77,7";
  const play = await hostGame(
    [
      stockX(10, 11, future, future),
      { ...stockX(10, 11, 777, 777), ticker: "^I" },
      { ticker: "LATE777", rows: ["2020-01-03,777", "2020-01-04,777"] },
      { rates: ["Date,USD,", "2020-01-03,7.77,", "2020-01-01,1.1,"] },
    ],
    { currency: "EUR" },
  );
  const pupil = await play.join();
  await pupil.trade("BUY", 1, "X");
  await play.clock({ advance: 1 });
  const game = `game=${play.game.id}`;
  const histories = ["/products/stocks/X/histo", "/indices/US/^I/histo"].flatMap((path) =>
    ["", "i=WEEK", "i=MONTH", "fd=2020-01-01&td=2030-01-01", "fd=2020-01-03"].map(
      (query) => `${path}?${query}&${game}`,
    ),
  );
  const portfolio = `/portfolios/${pupil.portfolioId}`;
  const paths = [
    ...[
      "/products/stocks",
      "/products/stocks/X",
      "/products/stocks/X/quote",
      "/indices",
      "/indices/^I",
      "/currency-exchanges/EURUSD",
    ].map((path) => `${path}?${game}`),
    ...histories,
    portfolio,
    `${portfolio}/performance`,
    `${portfolio}/ledger`,
  ];
  const stream = await openStream(pupil.client, `${game}&tickers=LATE777,X`);
  const seen = [await stream.next("quote")];
  stream.close();
  for (const path of paths) {
    const { status, body } = await pupil.client.get(path);
    expect(status, path).toBe(200);
    seen.push(body);
  }
  const chance = new Set(["links", "id", "userId", "gameId", "portfolioId", "transactionId"]);
  const told = JSON.stringify(seen, (name, value) => (chance.has(name) ? undefined : value));
  expect(told).toContain("2020-01-02");
  expect(told).not.toMatch(/7\.?77|2020-01-0[34]|newShares/);
  expect((await pupil.client.get(`/products/stocks/LATE777?${game}`)).status).toBe(404);
  expect((await pupil.trade("BUY", 1, "LATE777")).status).toBe(404);
  expect((await pupil.client.get(`/datasets/${play.game.datasetId}/bars?ticker=X`)).status).toBe(
    404,
  );
});
