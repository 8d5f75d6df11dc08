import { afterAll, beforeAll, expect, test } from "vitest";
import { openStream } from "@/test/event-stream";
import { succeeded, visitor } from "@/test/player";
import { enrolPupils } from "@/test/pupils";
import { hostGame } from "@/test/replay";
import { startInstall } from "@/test/start-install";

const PUBLIC_URL = "http://stocks.example.org";
const PATIENTLY = { timeout: 60_000, interval: 200 };

let second;
beforeAll(async () => {
  second = await startInstall({ env: { DATABASE_URL: process.env.TEST_DATABASE_URL, PUBLIC_URL } });
}, 600_000);
afterAll(() => second?.stop());

const onSecond = (client) => visitor(second.url, { cookie: client.cookie() });

test("only a teacher is told where the server listens, and nobody beside a public address", async () => {
  const { client: host, game } = await hostGame([]);
  const read = async (client) => succeeded(await client.get("/addresses"));
  const untold = { publicUrl: null, listensOn: null, network: [] };
  expect(await read(host)).toMatchObject(untold);
  const [pupil] = await enrolPupils(host, game.id, ["Ana Silva"]);
  expect(await read(pupil)).toMatchObject(untold);
  expect(await read(host)).toMatchObject({ ...untold, listensOn: "LOOPBACK" });
  expect(await read(onSecond(host))).toMatchObject({ ...untold, publicUrl: PUBLIC_URL });
});

test("a player with the game open counts once, on every server, and a host never", async () => {
  const play = await hostGame([]);
  const [twice, once, elsewhere] = [await play.join(), await play.join(), await play.join()];
  const counts = (client) => async () => {
    const answer = succeeded(await client.get(`/games/${play.game.id}/presence`));
    return [answer.connectedCount, answer.playerCount];
  };
  expect(await counts(play.client)()).toEqual([0, 3]);

  const other = await openStream(elsewhere.client, "game=open");
  const streams = await Promise.all(
    [twice, once, twice, play].map(({ client }) => openStream(client, `game=${play.game.id}`)),
  );
  for (const stream of [other, ...streams]) await stream.next("clock");
  await expect.poll(counts(play.client), PATIENTLY).toEqual([2, 3]);
  await expect.poll(counts(onSecond(play.client)), PATIENTLY).toEqual([2, 3]);

  for (const stream of streams.slice(0, 2)) stream.close();
  await expect.poll(counts(play.client), PATIENTLY).toEqual([1, 3]);
  for (const stream of [other, ...streams]) stream.close();
  await expect.poll(counts(play.client), PATIENTLY).toEqual([0, 3]);
});
