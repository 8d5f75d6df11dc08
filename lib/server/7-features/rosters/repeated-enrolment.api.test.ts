import { expect, test } from "vitest";
import { newUsername, signUp, succeeded, visitor } from "@/test/player";
import { makeTeacher } from "@/test/pupils";
import { hostGame } from "@/test/replay";

async function lesson() {
  const { client, game } = await hostGame([]);
  await makeTeacher(client);
  const newPupils = ["Ada Roy", "Ben Hall"].map((fullName) => ({ id: newUsername(), fullName }));
  const send = (more = {}) => client.post(`/games/${game.id}/pupils`, { newPupils, ...more });
  return { client, newPupils, send };
}

const signIn = async ({ id, password }) =>
  (await visitor().post("/users/login", { id, password })).status;

test("a repeat gives slips that work, whether or not the first request arrived", async () => {
  const { client, send } = await lesson();
  const first = succeeded(await send({ repeat: true }));
  const second = succeeded(await send({ repeat: true }));
  expect([first.joinedCount, second.joinedCount]).toEqual([2, 0]);
  expect(await signIn(first.slips[0])).toBe(401);
  expect(await Promise.all(second.slips.map(signIn))).toEqual([200, 200]);
  expect(succeeded(await client.get("/pupils")).content).toHaveLength(2);
});

test("the same list is otherwise refused as added already, and its slips stay good", async () => {
  const { send } = await lesson();
  const { slips } = succeeded(await send());
  const refusal = { status: 409, body: { error: expect.stringContaining("has been added") } };
  expect(await send()).toMatchObject(refusal);
  expect(await signIn(slips[1])).toBe(200);
  expect(await send({ repeat: true })).toMatchObject(refusal);
  expect(await signIn(slips[0])).toBe(200);
});

test("a repeat takes over no other account", async () => {
  const [mine, theirs] = [await lesson(), await lesson()];
  const { slips } = succeeded(await theirs.send());
  succeeded(await mine.send());
  const others = [
    theirs.newPupils[0],
    { id: (await signUp()).id, fullName: "Ada Roy" },
    { ...mine.newPupils[0], fullName: "Ada Other" },
  ];
  for (const pupil of others) {
    expect(await mine.send({ repeat: true, newPupils: [pupil] })).toMatchObject({
      status: 409,
      body: { error: expect.stringContaining("is taken") },
    });
  }
  expect(await signIn(slips[0])).toBe(200);
});
