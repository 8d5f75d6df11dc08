import { expect, test } from "vitest";
import { newUsername, PASSWORD, signUp, succeeded, visitor } from "@/test/player";
import { enrolPupils } from "@/test/pupils";
import { hostGame } from "@/test/replay";
import { sql } from "@/test/sql";

const signIn = (id, password) => visitor().post("/users/login", { id, password });

async function userWithEmail() {
  const email = `${newUsername()}@Example.org`;
  return { id: (await signUp({ email })).id, email };
}

async function guessesAt(id, count) {
  const answers = [];
  for (let made = 0; made < count; made++) {
    const { status, body } = await signIn(id, "not the password");
    answers.push(`${status} ${body.i18nKey}`);
  }
  return answers;
}

test("the account's email signs in, in any case", async () => {
  const { id, email } = await userWithEmail();
  expect(succeeded(await signIn(` ${email.toUpperCase()} `, PASSWORD)).id).toBe(id);
});

test("guesses at a known and an unknown email are answered alike", async () => {
  const expected = [
    ...Array(5).fill("401 error.api.auth.credentials.wrong"),
    "429 error.api.auth.too.many.guesses",
  ];
  expect(await guessesAt((await userWithEmail()).email, 6)).toEqual(expected);
  expect(await guessesAt(`${newUsername()}@example.org`, 6)).toEqual(expected);
});

test.each([
  ["id", "email"],
  ["email", "id"],
])("guesses at the %s use up those at the %s, without showing it", async (first, second) => {
  const user = await userWithEmail();
  await guessesAt(user[first], 5);
  const { status, body } = await signIn(user[second], PASSWORD);
  expect([status, body.i18nKey]).toEqual([401, "error.api.auth.credentials.wrong"]);
});

test("a pupil's school email signs nobody in", async () => {
  const { client, game } = await hostGame([]);
  const [{ id, password }] = await enrolPupils(client, game.id, ["Ada Lovelace"]);
  const email = `${id}@school.example`;
  await sql(`UPDATE "User" SET "schoolEmail" = $2 WHERE id = $1`, [id, email]);
  expect((await signIn(email, password)).status).toBe(401);
  expect((await signIn(id, password)).status).toBe(200);
});
