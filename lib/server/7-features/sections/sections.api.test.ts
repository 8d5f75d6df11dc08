import { expect, test } from "vitest";
import { MAX_SECTIONS } from "@/lib/contract/sections";
import { newUsername, signUp, succeeded, visitor } from "@/test/player";
import { makeTeacher } from "@/test/pupils";
import { hostGame, stockX } from "@/test/replay";
import { joinSections, place } from "@/test/sections";
import { sql } from "@/test/sql";
import { hostTeams } from "@/test/teams";

const newGame = () => hostGame([stockX(10, 11, 12)], { hostPlays: false });
const listed = async ({ client }, { id }) =>
  succeeded(await client.get(`/games/${id}/sections`)).content.map(
    ({ name, playerCount }) => `${name}: ${playerCount}`,
  );
const rename = (host, section, name) =>
  host.client.post(`/games/${host.game.id}/sections/names`, { section, name });

test("capitals and spaces make no second section, and a player is told only of their own", async () => {
  const host = await newGame();
  const [ann, ben, , loner] = await joinSections(host, "10a", "3b", " 3 B ", null);
  expect(await listed(host, host.game)).toEqual(["3b: 2", "10a: 1"]);
  expect(await listed(ben, host.game)).toEqual(["3b: 2"]);
  expect(await listed(loner, host.game)).toEqual([]);
  expect((await place(host, "3B", ann, loner, ann)).body).toEqual({
    section: "3b",
    playerCount: 2,
  });
  expect((await ann.client.get(`/games/${host.game.id}`)).body.section).toBe("3b");
  succeeded(await place(host, null, ann, ben));
  expect(await listed(host, host.game)).toEqual(["3b: 2"]);
  expect((await ann.client.get(`/games/${host.game.id}`)).body.section).toBeNull();
});

test("a co-host sets and clears one player's section, which a change of role leaves alone", async () => {
  const host = await newGame();
  const [ann, colleague] = await joinSections(host, null, "Staff");
  const member = ({ client }) => `/games/${host.game.id}/members/${client.id}`;
  const promoted = await host.client.patch(member(colleague), { role: "CO_HOST" });
  expect(promoted.body).toMatchObject({ role: "CO_HOST", section: "Staff" });
  expect((await ann.client.patch(member(ann), { section: "Staff" })).status).toBe(403);
  const change = (body) => colleague.client.patch(member(ann), body);
  expect((await change({ section: "4c" })).body).toMatchObject({ role: "PLAYER", section: "4c" });
  expect((await change({ section: "5d", role: "CO_HOST" })).status).toBe(403);
  expect((await change({})).status).toBe(400);
  expect((await ann.client.get(member(ann))).body.section).toBe("4c");
  expect((await change({ section: null })).body.section).toBeNull();
});

test("a renaming respells or merges, and takes along a player who is let back in", async () => {
  const host = await newGame();
  const [ann] = await joinSections(host, "3b", "3b", "4a");
  succeeded(await host.client.delete(`/games/${host.game.id}/members/${ann.client.id}`));
  expect((await rename(host, "3b", "3B")).body).toEqual({ section: "3B", playerCount: 1 });
  expect(await listed(host, host.game)).toEqual(["3B: 1", "4a: 1"]);
  expect((await rename(host, "3b", "4A")).body.section).toBe("4a");
  succeeded(
    await host.client.post(`/games/${host.game.id}/readmissions`, { userId: ann.client.id }),
  );
  expect(await listed(host, host.game)).toEqual(["4a: 3"]);
  expect((await rename(host, "3b", "5c")).body.i18nKey).toBe("error.api.section.not.found");
});

test("a bad name, a stranger or one section too many moves nobody", async () => {
  const host = await newGame();
  const [ann, ben] = await joinSections(host, "3b", "3b");
  for (const name of ["", " ", "\u200b", "a\nb", "x".repeat(101)])
    expect((await place(host, name, ann)).body.fields, name).toMatchObject([{ field: "section" }]);
  expect((await place(host, "4a", ann, { client: await signUp() })).status).toBe(404);
  await sql(
    `WITH users AS (
       INSERT INTO "User" (id, "lowerId", "passwordHash", language, currency)
       SELECT $1 || n, lower($1) || n, '', 'EN', 'USD' FROM generate_series(2, $3::int) n RETURNING id)
     INSERT INTO "PlayerSection" SELECT $2, id, id FROM users`,
    [newUsername(), host.game.id, MAX_SECTIONS],
  );
  const refused = await place(host, "4a", ann);
  expect([refused.status, refused.body.error]).toEqual([409, "A game has at most 200 sections."]);
  expect(await listed(host, host.game)).toEqual(["3b: 2"]);
  // Moving all of a section makes no more of them.
  succeeded(await place(host, "x".repeat(100), ann, ben));
});

test("a class list joins the sections that there are, and new slips keep to one", async () => {
  const host = await newGame();
  const [teacher, { id }] = [await makeTeacher(host.client), host.game];
  await joinSections(host, "3b");
  const newPupils = ["3B", "4a", "4 A", null].map((section, at) => ({
    id: newUsername(),
    fullName: `Pupil ${at}`,
    section,
  }));
  const { slips } = succeeded(await teacher.post(`/games/${id}/pupils`, { newPupils }));
  expect(slips.map(({ section }) => section)).toEqual(["3b", "4a", "4a", null]);
  const pupils = succeeded(await teacher.get(`/pupils?game=${id}&section=4A`)).content;
  expect(pupils.map(({ fullName }) => fullName)).toEqual(["Pupil 1", "Pupil 2"]);
  expect((await teacher.get("/pupils?section=4a")).body.fields).toMatchObject([{ field: "game" }]);
  expect((await teacher.get(`/games/${id}/presence?section=3b`)).body.playerCount).toBe(2);

  const renewed = succeeded(await teacher.post(`/games/${id}/pupils/passwords?section=3b`));
  expect(renewed.slips).toMatchObject([{ fullName: "Pupil 0", section: "3b" }]);
  const signIn = async ({ id, password }) =>
    (await visitor().post("/users/login", { id, password })).status;
  expect([await signIn(slips[0]), await signIn(slips[1])]).toEqual([401, 200]);
});

test("a draw of teams mixes no sections", async () => {
  const host = await hostTeams([]);
  const sectionOf = new Map();
  for (const section of ["a", "b", "a", "b", null]) {
    const client = await host.newPlayer();
    succeeded(await place(host, section, { client }));
    sectionOf.set(client.id, section ?? "-");
  }
  const { content } = succeeded(
    await host.client.post(`/games/${host.game.id}/teams/draws`, { size: 5 }),
  );
  const drawn = content.map(({ members }) =>
    members.map(({ userId }) => sectionOf.get(userId)).join(""),
  );
  expect(drawn.sort()).toEqual(["-", "aa", "bb"]);
});
