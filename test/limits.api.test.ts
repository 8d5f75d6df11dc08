import { request } from "node:http";
import { json } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";
import { createDataset } from "./datasets";
import { openStream } from "./event-stream";
import { fromNewAddress, newUsername, PASSWORD, signUp, succeeded, visitor } from "./player";
import { stockX } from "./replay";
import { sql } from "./sql";

const PATIENTLY = { timeout: 20_000, interval: 100 };
const MAX_WRITES_SENT = 5_000;

const hasty = (headers) => visitor(undefined, headers, { patient: false });
const times = (length, act) => Promise.all(Array.from({ length }, act));

function expectRefusal({ status, headers, body }, key, longestSeconds) {
  expect([status, body.i18nKey]).toEqual([429, `error.api.${key}`]);
  expect(Number(headers.get("retry-after"))).toBeGreaterThanOrEqual(1);
  expect(Number(headers.get("retry-after"))).toBeLessThanOrEqual(longestSeconds);
}

/** Spares sending them all: sets the count of a window that has begun. */
async function setCount(name, who, count) {
  const text = `UPDATE "RateWindow" SET count = $2 WHERE key = $1 RETURNING key`;
  expect(await sql(text, [`${name} ${who}`, count])).toHaveLength(1);
}

function signUpAs(client) {
  const id = newUsername();
  return client.post("/users", { id, email: `${id}@example.org`, password: PASSWORD });
}

test("40 pupils behind one address sign up, mistype, sign in, follow prices and trade at once", async () => {
  const school = fromNewAddress();
  const statuses = await times(40, async () => {
    const pupil = hasty(school);
    const { id } = succeeded(await signUpAs(pupil));
    const mistyped = await pupil.post("/users/login", { id, password: "not quite it" });
    const signedIn = await pupil.post("/users/login", { id, password: PASSWORD });
    const stream = await openStream({ ...pupil, headers: school }, "tickers=KO");
    onTestFinished(stream.close);
    const form = { type: "BUY", ticker: "KO", quantity: 1 };
    const traded = await pupil.post("/actions/transactions", form);
    return [mistyped, signedIn, stream.response, traded].map(({ status }) => status);
  });
  expect(statuses).toEqual(Array(40).fill([401, 200, 200, 201]));
});

test("an address has 300 sign-ups in ten minutes", async () => {
  const address = fromNewAddress();
  succeeded(await signUpAs(hasty(address)));
  const network = new URL(`http://[${address["x-forwarded-for"]}]`).hostname.slice(1, -2);
  await setCount("sign-ups from", `${network}/64`, 299);
  succeeded(await signUpAs(hasty(address)));
  expectRefusal(await signUpAs(hasty(address)), "limit.sign.ups", 600);
  succeeded(await signUpAs(hasty(fromNewAddress())));
});

test("the sixth wrong password from an address must wait", async () => {
  const form = { id: newUsername(), password: "not quite it" };
  const client = hasty(fromNewAddress());
  for (let guess = 0; guess < 5; guess += 1)
    expect((await client.post("/users/login", form)).status).toBe(401);
  expectRefusal(await client.post("/users/login", form), "auth.too.many.guesses", 5);
});

test("a flood of writes is refused after 600, and holds up neither reads nor a neighbour", async () => {
  const [flooder, neighbour] = await times(2, () => signUp());
  const address = fromNewAddress();
  const [flood, next] = [flooder, neighbour].map((user) =>
    hasty({ ...address, cookie: user.cookie() }),
  );
  const answers = [];
  const refusal = () => answers.find(({ status }) => status !== 400);
  while (!refusal() && answers.length < MAX_WRITES_SENT)
    answers.push(...(await times(50, () => flood.post("/orders", {}))));
  expectRefusal(refusal(), "limit.writes", 1);
  expect(answers.filter(({ status }) => status === 400).length).toBeGreaterThanOrEqual(600);
  expect((await flood.get("/users/me")).status).toBe(200);
  expect((await next.post("/orders", {})).status).toBe(400);
});

const uploadNonsense = (user) => user.upload("/images/users", { name: "me.png", bytes: "x" });

test("a user has 300 uploads in ten minutes", async () => {
  const user = await signUp();
  const { status } = await uploadNonsense(user);
  await setCount("uploads", user.id, 299);
  expect((await uploadNonsense(user)).status).toBe(status);
  expectRefusal(await uploadNonsense(user), "limit.uploads", 600);
});

/** Announces 50 MB, and sends none of it. Only a refusal is answered. */
function beginUpload(user, path, type = "multipart/form-data; boundary=b") {
  const headers = { cookie: user.cookie(), "content-type": type, "content-length": 50 * 2 ** 20 };
  const upload = request(`${process.env.TEST_SERVER_URL}/api${path}`, { method: "POST", headers });
  upload.on("error", () => undefined).flushHeaders();
  onTestFinished(() => void upload.destroy());
  const answer = new Promise((resolve) => upload.on("response", resolve)).then(async (sent) => ({
    status: sent.statusCode,
    headers: new Headers(sent.headers),
    body: await json(sent),
  }));
  return { answer, breakOff: () => upload.destroy() };
}

test("a user has 128 MB of uploads under way, and one that breaks off gives its room back", async () => {
  const user = await signUp();
  const path = `/datasets/${await createDataset(user, stockX(100))}/files`;
  const uploads = Array.from({ length: 3 }, () => beginUpload(user, path));
  const refusal = await Promise.race(uploads.map(({ answer }) => answer));
  expectRefusal(refusal, "limit.uploads.at.once", 10);
  const statusOfWrongType = async () => (await beginUpload(user, path, "text/plain").answer).status;
  expect(await statusOfWrongType()).toBe(429);
  for (const { breakOff } of uploads) breakOff();
  await vi.waitUntil(async () => (await statusOfWrongType()) === 415, PATIENTLY);
});

test("a user has 30 streams, and a closed or failed one gives its place back", async () => {
  const user = await signUp();
  const open = async () => {
    const stream = await openStream(user, "");
    onTestFinished(stream.close);
    return stream;
  };
  expect((await user.get("/stream?game=none")).status).toBe(404);
  const streams = await times(30, open);
  expect(streams.map(({ response }) => response.status)).toEqual(Array(30).fill(200));
  expectRefusal(await user.get("/stream"), "limit.streams", 30);
  streams[0].close();
  await vi.waitUntil(async () => (await open()).response.status === 200, PATIENTLY);
});

test("a user generates 30 datasets in ten minutes", async () => {
  const user = await signUp();
  const text = `INSERT INTO "RateWindow" VALUES ($1, 29, now() + interval '10 minutes')`;
  await sql(text, [`generated datasets ${user.id}`]);
  const generate = () => user.post("/datasets/generated", { scenario: "GROWTH" });
  succeeded(await generate());
  expectRefusal(await generate(), "limit.generated.datasets", 600);
});
