import sharp from "sharp";
import { expect, test } from "vitest";
import { admin, newUsername, succeeded, visitor } from "@/test/player";
import { enrolPupils, makeTeacher, previewRoster } from "@/test/pupils";
import { hostGame } from "@/test/replay";

const GAME = { name: "Second", feed: "SIMULATED", currency: "EUR", startingCash: "500" };
const refusal = ({ status, body }) => `${status} ${body.i18nKey?.replace("error.api.", "")}`;
const create = { width: 8, height: 8, channels: 3, background: "red" };
const upload = async (user) =>
  user.upload("/images/users", { name: "me.png", bytes: await sharp({ create }).png().toBuffer() });

async function newClass(names) {
  const { client: teacher, game, join } = await hostGame([]);
  const pupils = await enrolPupils(teacher, game.id, names);
  const path = `/games/${game.id}`;
  async function addCoHost() {
    const colleague = await makeTeacher((await join()).client);
    succeeded(await teacher.patch(`${path}/members/${colleague.id}`, { role: "CO_HOST" }));
    return colleague;
  }
  const rowOf = async ({ id }) =>
    succeeded(await teacher.get(`${path}/leaderboard`)).content.find((row) => row.userId === id);
  return { teacher, game, join, pupils, path, addCoHost, rowOf };
}

test("a teacher mends a typo, and lists with either spelling find the pupil", async () => {
  const { teacher, game, pupils, rowOf } = await newClass(["Brm Olm"]);
  const [bram] = pupils;
  for (const fullName of ["Bam Olm", "Bram Olm"])
    succeeded(await teacher.patch(`/pupils/${bram.id}`, { fullName }));
  expect((await rowOf(bram)).fullName).toBe("Bram Olm");
  succeeded(await bram.patch("/users/me", { fullName: "Ann Oak" }));
  const found = async (name) =>
    succeeded(await previewRoster(teacher, game.id, [name])).entries[0].account?.id;
  expect([await found("Bram Olm"), await found("Brm Olm"), await found("Ann Oak")]).toEqual([
    bram.id,
    bram.id,
    undefined,
  ]);
  expect((await teacher.patch(`/pupils/${bram.id}`, { fullName: " " })).status).toBe(400);
});

test("a lock holds the name, headline and picture on every route, and nothing else", async () => {
  const { teacher, pupils, rowOf } = await newClass(["Zoé Roy"]);
  const [zoe] = pupils;
  const picture = succeeded(await upload(zoe));
  succeeded(await zoe.patch("/users/me", { headline: "Rude" }));
  const changes = { nameLocked: true, removePicture: true, removeHeadline: true };
  succeeded(await teacher.patch(`/pupils/${zoe.id}`, changes));
  expect((await teacher.get(`/images/users/${picture.id}`)).status).toBe(404);
  const answers = [
    await zoe.patch("/users/me", { fullName: "Rude" }),
    await zoe.patch("/users/me", { headline: "Rude" }),
    await zoe.put("/users", { email: null, language: "EN", currency: "USD" }),
    await zoe.patch("/data/user:me/fullName", { "@value": "Rude" }),
    await upload(zoe),
  ];
  expect(answers.map(refusal)).toEqual(Array(5).fill("403 user.name.locked"));
  expect((await zoe.patch(`/pupils/${zoe.id}`, { nameLocked: false })).status).toBe(403);
  await zoe.patch("/users/me", { nameLocked: false });
  expect(
    succeeded(await zoe.patch("/users/me", { fullName: "Zoé Roy", language: "FR" })),
  ).toMatchObject({ nameLocked: true, headline: null, language: "FR" });
  expect(await rowOf(zoe)).toMatchObject({ fullName: "Zoé Roy", profileImg: null });
  expect((await zoe.get("/users/me/export")).body.account.nameLocked).toBe(true);
});

test("a class is locked at once or at enrolment, and gets its listed names back if asked", async () => {
  const { teacher, path, pupils, rowOf } = await newClass(["Zoé Roy", "Ben Hall"]);
  const [zoe] = pupils;
  const name = async (body) => succeeded(await teacher.post(`${path}/pupils/names`, body));
  succeeded(await zoe.patch("/users/me", { fullName: "Zo" }));
  expect(await name({ nameLocked: true })).toEqual({ pupilCount: 2 });
  expect((await rowOf(zoe)).fullName).toBe("Zo");
  await name({ nameLocked: true, restoreNames: true });
  expect((await rowOf(zoe)).fullName).toBe("Zoé Roy");
  expect((await zoe.patch("/users/me", { fullName: "Zo" })).status).toBe(403);
  await name({ nameLocked: false });
  const newPupils = [{ id: newUsername(), fullName: "Ann Oak" }];
  succeeded(await teacher.post(`${path}/pupils`, { newPupils, lockNames: true }));
  const { content } = succeeded(await teacher.get("/pupils"));
  expect(content.map(({ nameLocked }) => nameLocked)).toEqual([true, false, false]);
});

test("a host cannot rename an ordinary account, and a colleague's renaming is on record", async () => {
  const { teacher, pupils, addCoHost } = await newClass(["Zoé Roy"]);
  const [[zoe], colleague] = [pupils, await addCoHost()];
  expect(refusal(await teacher.patch(`/pupils/${colleague.id}`, { fullName: "X" }))).toBe(
    "403 roster.name.not.yours",
  );
  succeeded(await colleague.patch(`/pupils/${zoe.id}`, { fullName: "Zoë Roy" }));
  expect((await (await admin()).get(`/audit-records?user=${zoe.id}`)).body.content).toMatchObject([
    { action: "DETAILS_CHANGED", actorId: colleague.id, detail: { fields: ["fullName"] } },
  ]);
});

test("namesakes are marked on the leaderboard, in debriefs, activity and comments", async () => {
  const { teacher, game, path, pupils } = await newClass([
    "Ben Hall",
    "BÉN  Ha\u200bll.",
    "Ben Hill",
  ]);
  const [one, two, hill] = pupils;
  // In another game, so nobody's namesake here.
  await newClass(["Ben Hill"]);
  const marked = (rows) =>
    rows
      .filter((row) => row.namesake)
      .map(({ userId }) => userId)
      .sort();
  const read = async (address) => succeeded(await teacher.get(address));
  const both = [one.id, two.id].sort();
  const feed = (await read(`/users/feed?game=${game.id}`)).content;
  const targetActionId = feed[0].id;
  for (const pupil of pupils)
    succeeded(await pupil.post("/actions/comments", { targetActionId, text: "Hello" }));
  const comments = async () =>
    (await read(`/actions/comments?targetActionId=${targetActionId}`)).content;
  const debriefs = await Promise.all(
    pupils.map(({ portfolioId }) => read(`/portfolios/${portfolioId}/debrief`)),
  );
  expect(
    marked(
      (await read(`${path}/leaderboard?size=2&page=0`)).content.concat(
        (await read(`${path}/leaderboard?size=2&page=1`)).content,
      ),
    ),
  ).toEqual(both);
  expect(marked((await read(`${path}/debrief`)).players)).toEqual(both);
  expect([feed, debriefs, await comments()].map(marked)).toEqual([both, both, both]);

  succeeded(await teacher.patch(`/pupils/${two.id}`, { fullName: "Benny Hall" }));
  expect(marked((await read(`${path}/leaderboard`)).content)).toEqual([]);
  // Posing as the teacher, who goes by a username and does not play.
  succeeded(await teacher.delete(`${path}/members/${teacher.id}`));
  succeeded(await hill.patch("/users/me", { fullName: teacher.id }));
  expect(marked(await comments())).toEqual([hill.id]);
});

test("the maker's co-host resets passwords, on record, until the game ends", async () => {
  const { teacher, game, path, pupils, addCoHost } = await newClass(["Zoé Roy", "Ben Hall"]);
  const [[zoe, ben], colleague] = [pupils, await addCoHost()];
  const { id, password } = succeeded(await colleague.post(`/pupils/${zoe.id}/password`));
  expect((await zoe.get("/users/me")).status).toBe(401);
  succeeded(await visitor().post("/users/login", { id, password }));
  expect((await (await admin()).get(`/audit-records?user=${zoe.id}`)).body.content).toMatchObject([
    { action: "PASSWORD_SET", actorId: colleague.id },
  ]);
  const { slips } = succeeded(await colleague.post(`${path}/pupils/passwords?scope=ALL`));
  expect(slips.map((slip) => slip.id)).toEqual([ben.id, zoe.id]);

  succeeded(await teacher.post(`${path}/end`));
  expect((await colleague.post(`/pupils/${zoe.id}/password`)).body.error).toMatch(
    /until the game ends/,
  );
  expect((await colleague.get(`/pupils?game=${game.id}`)).body.content[0]).toMatchObject({
    passwordRefusal: "GAME_ENDED",
    teacherId: teacher.id,
  });
});

test("a teacher gains no password by handing out a code, or by making the maker a co-host", async () => {
  const { teacher, pupils, join } = await newClass(["Zoé Roy"]);
  const [zoe] = pupils;
  const other = await makeTeacher((await join()).client);
  const { id, joinCode } = succeeded(await other.post("/games", GAME));
  for (const user of [zoe, teacher]) succeeded(await user.post("/games/join", { joinCode }));
  succeeded(await other.patch(`/games/${id}/members/${teacher.id}`, { role: "CO_HOST" }));

  expect(refusal(await other.post(`/pupils/${zoe.id}/password`))).toBe(
    "403 roster.pupil.not.yours",
  );
  expect(refusal(await other.post(`/games/${id}/pupils/passwords?scope=ALL`))).toBe(
    "422 roster.no.pupils",
  );
  expect((await other.get(`/pupils?game=${id}`)).body.content).toMatchObject([
    { passwordRefusal: "NOT_CHOSEN" },
  ]);
  expect((await zoe.get("/users/me")).status).toBe(200);
});
