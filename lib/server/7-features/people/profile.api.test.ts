import { expect, test } from "vitest";
import { admin, newUsername, signUp, succeeded } from "@/test/player";
import { enrolPupils } from "@/test/pupils";
import { hostGame, stockX } from "@/test/replay";

const profileOf = async (client, id) => succeeded(await client.get(`/users/${id}/profile`));
const gameIds = ({ games }) => games.map(({ gameId }) => gameId);

/** A large game's standings take a few seconds to show a change. */
const SOON = { timeout: 20_000 };

test("members see a headline of one line and 140 characters, and not the sharing switch", async () => {
  const [user, other] = await Promise.all([signUp(), signUp()]);
  const headline = "<b>&</b>".padEnd(140, "é");
  succeeded(await user.patch("/users/me", { headline: ` ${headline} ` }));
  for (const refused of [`${headline}x`, "two\nlines", 7]) {
    const { body } = await user.patch("/users/me", { headline: refused });
    expect(body).toMatchObject({ status: 400, fields: [{ field: "headline" }] });
  }
  const seen = (await other.get(`/users/${user.id}`)).body;
  expect(seen.headline).toBe(headline);
  expect(seen).not.toHaveProperty("shareTrades");
  expect((await user.patch("/users/me", { headline: "" })).body.headline).toBeNull();
});

test("PUT takes what GET returned, and does not switch sharing on by leaving it out", async () => {
  const user = await signUp();
  expect((await user.get("/users/me")).body.shareTrades).toBe(true);
  const read = succeeded(await user.patch("/users/me", { headline: "Long", shareTrades: false }));
  expect((await user.put("/users", read)).body).toEqual(read);
  const bare = { email: read.email, language: "EN", currency: "USD" };
  expect((await user.put("/users", bare)).body).toMatchObject({
    headline: null,
    shareTrades: false,
  });
  expect((await user.put("/users", { ...bare, shareTrades: true })).body.shareTrades).toBe(true);
});

test("search ignores accents and letter case on both sides, and has no wildcards", async () => {
  const mark = newUsername();
  const user = await signUp({ fullName: `${mark} Zoé Łaß Nguyễn Ёлка が Muller` });
  const finds = async (text) =>
    succeeded(await user.get(`/users?q=${encodeURIComponent(`${mark} ${text}`)}`)).content.length;
  for (const text of ["zoe", "ZOÉ", "Zoe\u0301", "zoe lass nguyen елка が müller"]) {
    expect(await finds(text), text).toBe(1);
  }
  for (const text of ["z_e", "%", "％", "\\", "zoa"]) expect(await finds(text), text).toBe(0);
  succeeded(await user.patch("/users/me", { fullName: `${mark} Søren` }));
  expect([await finds("soren"), await finds("zoe")]).toEqual([1, 0]);
});

test("a private game's return shows only to the people in it", async () => {
  const lesson = await hostGame([stockX(100, 110, 120)]);
  const [player, outsider, boss] = await Promise.all([lesson.join(), signUp(), admin()]);
  succeeded(await player.trade("BUY", 500, "X"));
  await lesson.clock({ advance: 1 });
  const { id } = player.client;
  // 500 shares gain 10 each: 5,000 on 100,000.
  const result = {
    gameId: lesson.game.id,
    gameName: "Lesson",
    ended: false,
    returnPercent: "5.00",
    rank: 1,
    traded: true,
    team: null,
    playerCount: 2,
  };
  expect((await profileOf(lesson.client, id)).games).toContainEqual(result);
  expect((await profileOf(player.client, "me")).games).toContainEqual(result);
  for (const client of [outsider, boss]) {
    expect(JSON.stringify(await profileOf(client, id))).not.toMatch(
      new RegExp(`${lesson.game.id}|Lesson`),
    );
  }
});

test("a public game shows to every member but a pupil, who has and sees no open-game figure", async () => {
  const [{ client: teacher, game: open }, outsider] = await Promise.all([
    hostGame([], { public: true }),
    signUp(),
  ]);
  const form = { name: "Class", feed: "SIMULATED", currency: "USD", startingCash: 1000 };
  const classGame = succeeded(await teacher.post("/games", form));
  const [pupil] = await enrolPupils(teacher, classGame.id, ["Pupil"]);
  expect(gameIds(await profileOf(outsider, teacher.id))).toContain(open.id);
  for (const profile of [await profileOf(pupil, teacher.id), await profileOf(teacher, pupil.id)]) {
    expect([profile.returnPercent, gameIds(profile)]).toEqual([null, [classGame.id]]);
  }
});

test("the open-game return is the leaderboard's", async () => {
  const [user, fan] = await Promise.all([signUp(), signUp()]);
  const { content } = succeeded(await user.get("/products/stocks?market=US&size=1"));
  // Most of the cash, so that the spread shows in the return.
  const quantity = Math.floor(90_000 / content[0].dailyLatestValue);
  succeeded(
    await user.post("/actions/transactions", { type: "BUY", ticker: content[0].id, quantity }),
  );
  succeeded(await user.put(`/users/${fan.id}/follow`));
  await expect
    .poll(async () => {
      const [profile, board] = await Promise.all([
        profileOf(fan, user.id),
        user.get("/games/open/leaderboard"),
      ]);
      return (
        profile.returnPercent !== null && profile.returnPercent === board.body.own?.returnPercent
      );
    }, SOON)
    .toBe(true);
  expect(await profileOf(fan, user.id)).toMatchObject({
    followerCount: 0,
    followingCount: 1,
    followsCaller: true,
  });
});
