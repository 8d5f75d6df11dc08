import { describe, expect, test } from "vitest";
import { generateEconomy } from "@/test/economy";
import { createHistory } from "@/test/long-run";
import { admin, signUp, succeeded } from "@/test/player";
import { enrolPupils, makeTeacher } from "@/test/pupils";
import { sql } from "@/test/sql";

const FORM = { name: "Lesson", feed: "REPLAY", currency: "USD", startingCash: "1000" };
const CRASH = { ...FORM, newEconomy: { scenario: "BUBBLE" } };

const datasetOf = async ({ id }) =>
  (await sql(`SELECT "datasetId" FROM "Game" WHERE id = $1`, [id]))[0].datasetId;
const isStored = async (id) => (await sql(`SELECT FROM "Dataset" WHERE id = $1`, [id])).length > 0;
const fieldsOf = ({ status, body }) => [status, ...body.fields.map(({ field }) => field)];
const practise = async (client) => succeeded(await client.post("/games/practice"));

test("a blind game on an economy is refused, as its companies are invented", async () => {
  const host = await signUp();
  const { id: datasetId } = await generateEconomy(host, { period: "MONTH" });
  for (const form of [{ ...FORM, datasetId }, CRASH]) {
    const answer = await host.post("/games", { ...form, blind: true });
    expect(fieldsOf(answer)).toEqual([400, "blind"]);
    expect(answer.body.fields[0].message).toContain("invented already");
  }
  // One that was made on purpose outlasts its games.
  const game = succeeded(await host.post("/games", { ...FORM, datasetId }));
  succeeded(await host.delete(`/games/${game.id}`));
  expect(await isStored(datasetId)).toBe(true);
});

describe("a game's own economy", () => {
  test("takes no dataset, dates or other feed", async () => {
    const host = await signUp();
    const sent = (more) => host.post("/games", { ...CRASH, ...more }).then(fieldsOf);
    expect(await sent({ datasetId: "x", endDate: "2050-06-01" })).toEqual([
      400,
      "datasetId",
      "endDate",
    ]);
    expect(await sent({ feed: "SIMULATED" })).toEqual([400, "newEconomy"]);
    expect(await sent({ newEconomy: { years: 11 } })).toEqual([400, "newEconomy.years"]);
    const wallClock = { feed: "SIMULATED", newEconomy: undefined };
    expect(await sent({ ...wallClock, secondsPerDay: 3 })).toEqual([400, "secondsPerDay"]);
  });

  test("has the length and period asked for, which a copy keeps with a lesson's speed", async () => {
    const host = await signUp();
    const form = { newEconomy: { years: 2, period: "MONTH" }, income: "300", secondsPerDay: 3 };
    const game = succeeded(await host.post("/games", { ...FORM, ...form }));
    succeeded(await host.patch(`/games/${game.id}`, { endDate: "2050-06-30" }));
    const copy = succeeded(await host.post(`/games/${game.id}/copies`, { name: "2" }));
    for (const each of [game, copy]) {
      expect(each).toMatchObject({ period: "MONTH", clock: { secondsPerDay: 3, running: false } });
      expect(each.endDate).toMatch(/^2052-01/);
    }
  });

  test("is nobody's to read, is drawn anew for a copy, and goes with its game", async () => {
    const host = await signUp();
    const game = succeeded(await host.post("/games", CRASH));
    expect(game).toMatchObject({ datasetId: null, startDate: "2050-01-03", endDate: "2050-12-30" });
    const datasetId = await datasetOf(game);
    for (const client of [host, await admin()])
      expect((await client.get(`/datasets/${datasetId}`)).status).toBe(404);
    expect((await host.post("/games", { ...FORM, datasetId })).status).toBe(404);

    const copy = succeeded(await host.post(`/games/${game.id}/copies`, { name: "2" }));
    succeeded(await host.delete(`/games/${game.id}`));
    const [fresh] = await sql(`SELECT * FROM "Dataset" WHERE id = $1`, [await datasetOf(copy)]);
    expect(fresh).toMatchObject({ temporary: true, scenario: "BUBBLE" });
    expect(await isStored(datasetId)).toBe(false);
    expect(copy.endDate).toBe(game.endDate);
  });

  test("outlasts its host while somebody plays, and goes when they are erased too", async () => {
    const [host, player] = [await signUp(), await signUp()];
    const game = succeeded(await host.post("/games", CRASH));
    const datasetId = await datasetOf(game);
    succeeded(await player.post("/games/join", { joinCode: game.joinCode }));
    for (const [{ id }, stays] of [
      [host, true],
      [player, false],
    ]) {
      succeeded(await (await admin()).delete(`/users/${id}`));
      expect(await isStored(datasetId)).toBe(stays);
    }
  });
});

describe("practising alone", () => {
  test("lets a pupil move the clock and end the game, and nothing else of a host's", async () => {
    const teacher = await makeTeacher(await signUp());
    const lesson = succeeded(await teacher.post("/games", { ...FORM, feed: "SIMULATED" }));
    const [pupil] = await enrolPupils(teacher, lesson.id, ["Ana Silva"]);
    const game = await practise(pupil);
    const path = `/games/${game.id}`;
    expect(game).toMatchObject({ practice: true, joinCode: null, datasetId: null, playerCount: 1 });
    expect((await teacher.get(path)).status).toBe(404);
    const cash = { type: "ADD", amount: "5" };
    expect((await pupil.post(`${path}/members/${pupil.id}/cash`, cash)).status).toBe(403);
    expect((await pupil.post(`${path}/hosts`, { userId: teacher.id })).status).toBe(403);

    expect(succeeded(await pupil.post(`${path}/clock`, { advance: 1 })).date).toBe("2050-01-04");
    expect(await pupil.post("/games/practice")).toMatchObject({
      status: 200,
      body: { id: game.id },
    });
    succeeded(await pupil.post(`${path}/end`));
    succeeded(await pupil.delete(path));
  });

  test("thirty years are a lesson of their own, on a shared economy or a drawn era", async () => {
    const thirty = async (client) =>
      succeeded(await client.post("/games/practice?lesson=THIRTY_YEARS"));
    const [ana, ben] = [await signUp({ currency: "JPY" }), await signUp({ currency: "JPY" })];
    const [game, year] = [await thirty(ana), await practise(ana)];
    expect(game).toMatchObject({
      ...{
        practice: true,
        simulated: true,
        period: "MONTH",
        startingCash: "100000",
        income: "30000",
      },
      ...{ rankBy: "WEALTH", pauseAfterCrash: true, clock: { secondsPerDay: 3, running: false } },
    });
    expect(game.endDate).toMatch(/^2080-01/);
    expect(year).toMatchObject({ period: "DAY", income: null, endDate: "2050-12-30" });
    expect((await thirty(ana)).id).toBe(game.id);
    expect(await datasetOf(await thirty(ben))).toBe(await datasetOf(game));

    await createHistory(ana);
    succeeded(await ana.post(`/games/${game.id}/end`));
    const era = await thirty(ana);
    expect(era).toMatchObject({ realHistory: true, blind: true, datasetId: null, joinCode: null });
    expect((await ana.get(`/games/${era.id}/reveal`)).status).toBe(403);
  }, 60_000);

  test("gives a class one economy, and each player a new one each time, keeping five games", async () => {
    // In a currency that no other test practises in.
    const players = await Promise.all(Array.from({ length: 8 }, () => signUp({ currency: "SGD" })));
    const [keen] = players;
    const games = await Promise.all([...players, keen].map(practise));
    expect(new Set(games.map(({ id }) => id)).size).toBe(players.length);
    const economies = [...new Set(await Promise.all(games.map(datasetOf)))];
    expect(economies).toHaveLength(1);

    const again = async (player, game) => {
      succeeded(await player.post(`/games/${game.id}/end`));
      return practise(player);
    };
    for (let game = games[0]; economies.length < 7;) {
      game = await again(keen, game);
      economies.push(await datasetOf(game));
    }
    expect(new Set(economies).size).toBe(7);
    expect(await sql(`SELECT FROM "Game" WHERE "hostId" = $1`, [keen.id])).toHaveLength(5);
    // The first is still played by the others, and the second by nobody.
    expect([await isStored(economies[0]), await isStored(economies[1])]).toEqual([true, false]);
    expect(await datasetOf(await again(players[1], games[1]))).toBe(economies[2]);
  }, 120_000);
});
