import { randomBytes } from "node:crypto";
import type pg from "pg";
import { createClient, type Client } from "@/lib/api-client/create-client";

export interface Member {
  id: string;
  cookie: string;
}

export function clientOf(baseUrl: string, { cookie }: Member): Client {
  return createClient({ baseUrl, headers: { cookie }, retries: 0, timeoutMs: 0 });
}

export async function signUp(baseUrl: string): Promise<Member> {
  const id = `model${randomBytes(4).toString("hex")}`;
  const response = await fetch(`${baseUrl}/api/users`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({
      id,
      email: `${id}@example.org`,
      password: randomBytes(12).toString("hex"),
    }),
  });
  const [cookie] = response.headers.getSetCookie()[0]?.split(";") ?? [];
  if (!cookie) throw new Error(`Could not sign up: ${await response.text()}`);
  return { id, cookie };
}

/** Signed-in users like `model`, with no portfolio yet. Hashing their passwords would take minutes. */
export async function addMembers(sql: pg.Client, model: Member, count: number): Promise<Member[]> {
  const ids = Array.from({ length: count }, (_, place) => `user${String(place)}`);
  const tokens = ids.map(() => randomBytes(32).toString("base64url"));
  await sql.query(
    `INSERT INTO "User" (id, "lowerId", "fullName", "passwordHash", language, currency)
     SELECT name, name, 'Player ' || name, "passwordHash", language, currency
     FROM "User", unnest($1::text[]) name WHERE id = $2`,
    [ids, model.id],
  );
  await sql.query(
    `INSERT INTO "Session" ("userId", "tokenHash", "expiresAt")
     SELECT id, encode(sha256(token::bytea), 'hex'), now() + interval '1 day'
     FROM unnest($1::text[], $2::text[]) AS given(id, token)`,
    [ids, tokens],
  );
  const [cookieName] = model.cookie.split("=");
  return ids.map((id, place) => ({ id, cookie: `${String(cookieName)}=${String(tokens[place])}` }));
}
