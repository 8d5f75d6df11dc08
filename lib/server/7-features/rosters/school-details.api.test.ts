import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { newUsername, signUp, succeeded, visitor } from "@/test/player";
import { enrolPupils, makeTeacher, previewRoster } from "@/test/pupils";
import { hostGame } from "@/test/replay";

const GAME = { name: "Second", feed: "SIMULATED", currency: "EUR", startingCash: "500" };
const sample = (name) => readFileSync(`test/class-lists/${name}`, "utf8").trim().split("\n");
const entriesOf = async (...request: Parameters<typeof previewRoster>) =>
  succeeded(await previewRoster(...request)).entries;

/** A class of one, Ann Oak, with all her details. */
async function classOfAnn() {
  const { client, game, join } = await hostGame([]);
  const teacher = await makeTeacher(client);
  const details = { schoolId: "S1", schoolEmail: `${newUsername()}@example.org`, section: "7B" };
  const ann = { id: newUsername(), fullName: "Ann Oak", ...details };
  const { slips } = succeeded(await teacher.post(`/games/${game.id}/pupils`, { newPupils: [ann] }));
  return { teacher, game, join, ann, password: slips[0].password };
}

test("a second class with similar names gets accounts of its own", async () => {
  const { client: teacher, game } = await hostGame([]);
  await enrolPupils(teacher, game.id, sample("similar-first-class.txt"));
  const second = succeeded(await teacher.post("/games", GAME));
  const fresh = { account: null, similarAccounts: [], doubt: null };
  expect(await entriesOf(teacher, second.id, sample("similar-second-class.txt"))).toMatchObject(
    Array(3).fill(fresh),
  );
});

test("a pupil who takes another child's name keeps their account, and gets no other's place", async () => {
  const { client: teacher, game } = await hostGame([]);
  const [ben] = await enrolPupils(teacher, game.id, ["Ben Hall"]);
  succeeded(await ben.patch("/users/me", { fullName: "Cleo Park" }));
  const entries = await entriesOf(teacher, game.id, ["Cleo Park", "Ben Hall"]);
  expect(entries.map(({ account }) => account?.id)).toEqual([undefined, ben.id]);
});

test("an id finds the account and not a namesake's, and a section is of one game", async () => {
  const { teacher, game, ann } = await classOfAnn();
  const second = succeeded(await teacher.post("/games", GAME));
  const list = ["Name,Student ID,Class", "Ann Oak,S2,8A", "Ann Elm,S1,8C"];
  const [namesake, same] = await entriesOf(teacher, second.id, list);
  expect(namesake).toMatchObject({ account: null, doubt: null });
  expect(same.account).toEqual({
    id: ann.id,
    fullName: "Ann Oak",
    schoolId: "S1",
    plays: false,
    games: [{ id: game.id, name: game.name }],
  });
  const { schoolId, schoolEmail, section } = same;
  const existingPupils = [{ id: ann.id.toUpperCase(), schoolId, schoolEmail, section }];
  const enrolled = await teacher.post(`/games/${second.id}/pupils`, { existingPupils });
  expect(enrolled.body).toEqual({ slips: [], joinedCount: 1 });
  const listed = async ({ id }) => (await teacher.get(`/pupils?game=${id}`)).body.content;
  expect(await listed(game)).toMatchObject([ann]);
  expect(await listed(second)).toMatchObject([{ ...ann, section: "8C" }]);
  const copy = await teacher.post(`/games/${second.id}/rosters/copies`, { fromGameId: game.id });
  expect(copy.body.entries).toMatchObject([{ section: "7B", account: { id: ann.id } }]);
});

test("a school email signs nobody in and takes nobody's address, but is in the pupil's export", async () => {
  const { ann, game, password } = await classOfAnn();
  const { schoolId, schoolEmail } = ann;
  expect((await visitor().post("/users/login", { id: schoolEmail, password })).status).toBe(401);
  succeeded(await (await signUp()).patch("/users/me", { email: schoolEmail }));
  const pupil = visitor();
  expect((await pupil.post("/users/login", { id: ann.id, password })).body.email).toBeNull();
  expect((await pupil.get("/users/me/export")).body).toMatchObject({
    account: { listedName: "Ann Oak", schoolId, schoolEmail },
    sections: [{ gameId: game.id, section: "7B" }],
  });
});

test("a co-host sees and sets a section, but no id, email or other game", async () => {
  const { teacher, game, join, ann } = await classOfAnn();
  const second = succeeded(await teacher.post("/games", GAME));
  succeeded(await teacher.post(`/games/${second.id}/pupils`, { existingIds: [ann.id] }));
  const other = await makeTeacher((await join()).client);
  succeeded(await teacher.patch(`/games/${game.id}/members/${other.id}`, { role: "CO_HOST" }));
  const [{ account }] = await entriesOf(other, game.id, ["Ann Oak"]);
  expect(account).toMatchObject({ id: ann.id, schoolId: null, games: [{ id: game.id }] });
  const existingPupils = [{ id: ann.id, schoolId: "S9", section: "7C" }];
  succeeded(await other.post(`/games/${game.id}/pupils`, { existingPupils }));
  const seenBy = async (user) => (await user.get(`/pupils?game=${game.id}`)).body.content;
  expect(await seenBy(other)).toMatchObject([{ schoolId: null, schoolEmail: null, section: "7C" }]);
  expect(await seenBy(teacher)).toMatchObject([{ ...ann, section: "7C" }]);
  expect(String((await other.get(`/users/${ann.id}`)).bytes)).not.toContain(ann.schoolEmail);
});

test("a preview takes corrections, and says what is wrong with a bad one or with the file", async () => {
  const { teacher, game } = await classOfAnn();
  const list = ["Achternaam;Voornaam", "Eik;Anna", "Oak;An"];
  const corrections = {
    headerLine: 1,
    columns: "LAST_NAME,FIRST_NAME",
    renames: '{"3": "Ann Oak"}',
  };
  expect(await entriesOf(teacher, game.id, list, corrections)).toMatchObject([
    { fullName: "Anna Eik", account: null },
    { fullName: "Ann Oak", account: { plays: true } },
  ]);
  const bad = await previewRoster(teacher, game.id, list, { columns: "AGE", renames: "{" });
  expect(bad.body.fields.map(({ i18nKey }) => i18nKey)).toEqual([
    "error.field.oneOf",
    "error.field.renames",
  ]);
  const cyrillic = { name: "list.csv", bytes: Buffer.from("c8e2e0ed20cfe5f2f0eee2", "hex") };
  const refused = await teacher.upload(`/games/${game.id}/rosters?lang=de`, cyrillic);
  expect([refused.status, refused.body.error]).toEqual([
    422,
    expect.stringContaining("Zeichenkodierung"),
  ]);
});
