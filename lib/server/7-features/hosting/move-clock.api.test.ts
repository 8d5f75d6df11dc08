import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createDataset } from "@/test/datasets";
import { openStream } from "@/test/event-stream";
import { signUp, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { startInstall } from "@/test/start-install";

const rising = (days) => stockX(...Array.from({ length: days }, (_, day) => 100 + day));

test("a running clock steps day by day, tells every stream, pauses, resumes and ends", async () => {
  const play = await hostGame([rising(6)]);
  const stream = await openStream((await play.join()).client, `game=${play.game.id}`);
  onTestFinished(stream.close);
  expect(await stream.next("clock")).toMatchObject({ date: "2020-01-01", running: false });
  expect(await play.clock({ secondsPerDay: 600 })).toMatchObject({
    running: true,
    secondsPerDay: 600,
  });
  expect((await stream.next("clock")).running).toBe(true);
  expect(await play.clock({ advance: 1 })).toMatchObject({ date: "2020-01-02", running: true });
  expect((await stream.next("clock")).date).toBe("2020-01-02");
  expect((await play.clock({ running: false, secondsPerDay: 0.5 })).running).toBe(false);
  expect((await stream.next("clock")).running).toBe(false);
  expect(await play.clock({ running: true })).toMatchObject({
    date: "2020-01-02",
    secondsPerDay: 0.5,
  });
  let clock = await stream.next("clock");
  while (!clock.ended) clock = await stream.next("clock");
  expect(clock).toMatchObject({ date: "2020-01-06", running: false });
  for (const bad of [{ secondsPerDay: 0.1 }, { secondsPerDay: 1, advance: 1 }]) {
    expect((await play.client.post(`/games/${play.game.id}/clock`, bad)).status).toBe(400);
  }
});

test("a running clock goes on after a restart", async () => {
  const dataDir = await mkdtemp(path.join(tmpdir(), "paperstreet-clock-"));
  let install = await startInstall({ dataDir });
  onTestFinished(async () => {
    await install.stop();
    await rm(dataDir, { recursive: true, force: true });
  });
  const host = await signUp({}, install.url);
  const datasetId = await createDataset(host, rising(900));
  const { id } = succeeded(
    await host.post("/games", {
      name: "Lesson",
      feed: "REPLAY",
      currency: "USD",
      startingCash: 1,
      datasetId,
    }),
  );
  succeeded(await host.post(`/games/${id}/clock`, { secondsPerDay: 0.5 }));
  await install.stop();
  install = await startInstall({ dataDir, env: { PORT: new URL(install.url).port } });
  const clock = async () => succeeded(await host.get(`/games/${id}`)).clock;
  const resumed = await clock();
  expect(resumed).toMatchObject({ running: true, secondsPerDay: 0.5 });
  await expect
    .poll(async () => (await clock()).date > resumed.date, { timeout: 60_000 })
    .toBe(true);
});
