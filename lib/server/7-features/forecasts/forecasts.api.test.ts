import { expect, test } from "vitest";
import { answer, ask, pathOf, readForecast, tryAsking } from "@/test/forecasts";
import { admin, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { sql } from "@/test/sql";
import { hostTeams } from "@/test/teams";

const RISING = [stockX(...Array.from({ length: 40 }, (_, day) => 100 + day))];
const keyOf = ({ body }) => body.i18nKey.replace("error.api.", "");
const scoresOf = async (client, { id }, query = "") =>
  succeeded(await client.get(`/games/${id}/forecast-scores${query}`));

/** A question that will come true, and a pupil for each answer. Null gives none. */
async function lesson(percents) {
  const host = await hostGame(RISING);
  const forecast = await ask(host.client, host.game.id);
  const pupils = [];
  for (const percent of percents) {
    const { client } = await host.join();
    if (percent !== null) succeeded(await answer(client, forecast, percent));
    pupils.push(client);
  }
  return { ...host, forecast, pupils };
}

test("an answer can be changed until the clock moves, and only then do pupils see the spread", async () => {
  const { client, clock, forecast, pupils } = await lesson([10, 70, 70, null]);
  const [ann] = pupils;
  expect(succeeded(await answer(ann, forecast, 40))).toMatchObject({
    ...{ status: "OPEN", probabilityPercent: 40, answerCount: 3, playerCount: 4, spread: null },
  });
  const spread = { counts: [0, 0, 0, 0, 1, 0, 0, 2, 0, 0, 0], meanPercent: 60 };
  expect((await readForecast(client, forecast)).spread).toEqual(spread);
  await clock({ advance: 1 });
  for (const pupil of [ann, pupils[3]])
    expect(keyOf(await answer(pupil, forecast, 100))).toBe("forecast.closed");
  expect(await readForecast(ann, forecast)).toMatchObject({ probabilityPercent: 40, spread });
});

test("an answer that meets a step under way waits for it, and is refused", async () => {
  const { game, forecast, pupils } = await lesson([20]);
  // A step's transaction: it holds the game's row, and its new day is not yet visible.
  const stepping = sql(
    `WITH moved AS (UPDATE "Game" SET "clockDate" = '2020-01-02' WHERE id = $1 RETURNING 1)
     SELECT pg_sleep(1.5) FROM moved`,
    [game.id],
  );
  const unlocked = `SELECT FROM "Game" WHERE id = $1 FOR SHARE SKIP LOCKED`;
  await expect.poll(() => sql(unlocked, [game.id])).toEqual([]);
  expect(keyOf(await answer(pupils[0], forecast, 100))).toBe("forecast.closed");
  await stepping;
  expect((await readForecast(pupils[0], forecast)).probabilityPercent).toBe(20);
});

test("scores are for their pupil and the hosts, and the class's for all", async () => {
  const { client, game, clock, pupils } = await lesson([100, 80, 30]);
  expect(await scoresOf(client, game)).toMatchObject({ overall: null, players: [] });
  await clock({ advance: 7 });
  const { overall, players } = await scoresOf(client, game);
  // (0 + 0.04 + 0.49) / 3, and the mean answer of 70% is 0.3 off.
  expect(overall).toMatchObject({ questionCount: 1, brier: "0.1767", crowdBrier: "0.0900" });
  expect(players.map(({ userId, brier }) => [userId, brier])).toEqual([
    [pupils[0].id, "0.0000"],
    [pupils[1].id, "0.0400"],
    [pupils[2].id, "0.4900"],
  ]);
  expect(await scoresOf(pupils[1], game)).toMatchObject({ overall, players: [players[1]] });
});

test("teammates answer each for themselves, and two cannot work out each other's answer", async () => {
  const { client, game, clock, teams } = await hostTeams([2], {}, RISING);
  const [ann, ben] = teams[0].players.map((player) => player.client);
  const forecast = await ask(client, game.id);
  succeeded(await answer(ann, forecast, 90));
  expect((await readForecast(ben, forecast)).probabilityPercent).toBeNull();
  succeeded(await answer(ben, forecast, 20));
  await clock({ advance: 7 });
  expect(await readForecast(ann, forecast)).toMatchObject({ probabilityPercent: 90, spread: null });
  expect(await scoresOf(ann, game)).toMatchObject({
    overall: null,
    players: [{ userId: ann.id, teamId: teams[0].id, brier: "0.0100" }],
  });
});

test("a host narrows the spread, the answers and the scores to a section", async () => {
  const { client, game, clock, forecast, pupils } = await lesson([100, 60, null, 0]);
  for (const [at, { id }] of pupils.entries())
    await sql(`INSERT INTO "PlayerSection" VALUES ($1, $2, $3)`, [
      game.id,
      id,
      at < 3 ? "7A" : "7B",
    ]);
  await clock({ advance: 7 });
  const query = "?section=7a";
  const list = succeeded(await client.get(`/games/${game.id}/forecasts${query}`));
  expect(list.content).toMatchObject([
    { answerCount: 2, playerCount: 3, spread: { meanPercent: 80 } },
  ]);
  const { content } = succeeded(await client.get(`${pathOf(forecast)}/answers${query}`));
  expect(Object.fromEntries(content.map((row) => [row.userId, row.probabilityPercent]))).toEqual({
    ...{ [pupils[0].id]: 100, [pupils[1].id]: 60, [pupils[2].id]: null },
  });
  // (0 + 0.16) / 2
  expect((await scoresOf(client, game, query)).overall.brier).toBe("0.0800");
  for (const path of [
    pathOf(forecast),
    `/games/${game.id}/forecasts`,
    `/games/${game.id}/forecast-scores`,
  ])
    expect((await pupils[0].get(path + query)).status).toBe(403);
});

test("an answer is in its pupil's export, leaves the spread with them, and is erased with them", async () => {
  const { client, game, forecast, pupils } = await lesson([10, 50, 90]);
  expect(succeeded(await pupils[0].get("/users/me/export")).forecastAnswers).toMatchObject([
    { probabilityPercent: 10, forecast: { kind: "RISES", ticker: "X" } },
  ]);
  succeeded(await client.delete(`/games/${game.id}/members/${pupils[1].id}`));
  succeeded(await (await admin()).delete(`/users/${pupils[0].id}`));
  expect(await readForecast(client, forecast)).toMatchObject({
    answerCount: 1,
    spread: { meanPercent: 90 },
  });
  expect(await sql(`SELECT FROM "ForecastAnswer" WHERE "userId" = $1`, [pupils[0].id])).toEqual([]);
});

test("the game tells of its questions, and keeps no trace of a deleted one", async () => {
  const { client, game, forecast, pupils } = await lesson([50]);
  const traces = async () => {
    const { forecastCount, forecastsCloseDate, links } = succeeded(
      await pupils[0].get(`/games/${game.id}`),
    );
    return [forecastCount, forecastsCloseDate, links.some(({ rel }) => /forecast|ask/.test(rel))];
  };
  expect(await traces()).toEqual([1, "2020-01-01", true]);
  succeeded(await client.delete(pathOf(forecast)));
  expect(await traces()).toEqual([0, null, false]);
  expect(keyOf(await answer(pupils[0], forecast, 50))).toBe("forecast.not.found");
});

test("a question cannot be reached through another game", async () => {
  const [{ forecast }, other] = [await lesson([]), await hostGame(RISING)];
  const path = pathOf({ ...forecast, gameId: other.game.id });
  for (const method of ["get", "delete"])
    expect((await other.client[method](path)).status).toBe(404);
});

test("what cannot be asked or answered is refused with its reason", async () => {
  const { client, game, clock, forecast, pupils } = await lesson([50]);
  const refusalOf = async (terms) => keyOf(await tryAsking(client, game.id, terms));
  for (const percent of [-1, 101, 0.5, null])
    expect((await answer(pupils[0], forecast, percent)).status).toBe(400);
  for (const terms of [{ kind: "FALLS" }, { fallPercent: 5 }, { kind: "FALLS", fallPercent: 100 }])
    expect((await tryAsking(client, game.id, terms)).status).toBe(400);
  expect(await refusalOf({ ticker: "NOPE" })).toBe("instrument.not.found");
  expect(await refusalOf({ kind: "BEATS_INDEX" })).toBe("forecast.no.index");
  expect(await refusalOf({ ticker: "x" })).toBe("forecast.asked");
  for (const fallPercent of [1, 2, 3, 4])
    await ask(client, game.id, { kind: "FALLS", fallPercent });
  expect(await refusalOf({ horizon: "YEAR" })).toBe("forecast.too.many.open");

  await clock({ secondsPerDay: 60 });
  expect(await refusalOf({})).toBe("forecast.clock.running");
  await clock({ running: false });
  await clock({ advance: 1 });
  await sql(
    `INSERT INTO "Forecast" (id, "gameId", kind, ticker, horizon, "withDividends", "startAt")
     SELECT $1 || n, $1, 'RISES', 'X', 'YEAR', true, '2020-01-01' FROM generate_series(6, 199) n`,
    [game.id],
  );
  const last = await ask(client, game.id);
  expect(await refusalOf({ horizon: "YEAR" })).toBe("forecast.too.many");

  succeeded(await client.post(`/games/${game.id}/end`));
  expect(await refusalOf({})).toBe("game.ended");
  expect(keyOf(await answer(pupils[0], last, 50))).toBe("forecast.closed");
  expect((await readForecast(client, last)).status).toBe("VOID");
});
