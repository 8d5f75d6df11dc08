import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { succeeded, visitor } from "@/test/player";
import { scratchFolder } from "@/test/scratch-folder";
import { sql } from "@/test/sql";
import { PROJECT_ROOT } from "../project-root";

/** As long as any install gets to start on a busy machine. */
const PATIENCE_MS = 600_000;
const SLOWLY = { timeout: PATIENCE_MS, interval: 250 };

/** Follows a printed link as a browser would, and reads as whoever it signs in. */
async function enter(link) {
  const { headers } = await fetch(link, { redirect: "manual" });
  const client = visitor(new URL(link).origin, { cookie: headers.get("set-cookie").split(";")[0] });
  const gameId = new URL(headers.get("location"), link).searchParams.get("game");
  return { ...client, gameId, read: async (route) => succeeded(await client.get(route)) };
}

vi.setConfig({ testTimeout: PATIENCE_MS });

test("the demo is alive, keeps clear of the install that its settings name, and leaves nothing", async () => {
  const [temporary, dataDir] = [scratchFolder(), scratchFolder()];
  const takenPort = new URL(process.env.TEST_SERVER_URL).port;
  const demo = spawn(process.execPath, [path.join(PROJECT_ROOT, "bin/paperstreet.mjs"), "demo"], {
    // DATABASE_URL is the shared server's.
    env: {
      ...process.env,
      HOST: "",
      PORT: takenPort,
      DATA_DIR: dataDir,
      TMPDIR: temporary,
      MARKET_PROVIDER: "bad",
    },
  });
  const ended = once(demo, "close");
  const stop = () => (demo.kill("SIGINT"), ended);
  onTestFinished(async () => void (await stop()));
  let [output, errors] = ["", ""];
  demo.stdout.on("data", (chunk) => (output += chunk));
  demo.stderr.on("data", (chunk) => (errors += chunk));
  await expect.poll(() => output + errors, SLOWLY).toContain("Press Ctrl-C");

  const links = output.match(/http:\S+/g);
  const [host, player] = await Promise.all(links.map(enter));
  expect(await host.read("/users/me")).toMatchObject({ id: "example-host", role: "TEACHER" });
  expect(await player.read("/users/me")).toMatchObject({ id: "example-visitor", role: "USER" });
  expect((await fetch(`${links[0]}0`, { redirect: "manual" })).status).toBe(404);

  const game = `/games/${host.gameId}`;
  expect(await player.read(game)).toMatchObject({ simulated: true, clock: { running: true } });
  const { content: rows } = await player.read(`${game}/leaderboard?size=200`);
  expect(rows.filter(({ fullName }) => !fullName.startsWith("Example: "))).toEqual([]);
  const trades = `/actions/transactions?game=${host.gameId}&user=*&size=200`;
  const { content: past, page } = await host.read(trades);
  expect(new Set(past.map(({ userId }) => userId)).size).toBe(11);
  const notesOf = (id) => past.filter(({ userId }) => userId === id).map(({ note }) => note);
  expect(notesOf("example-reports").at(-1)).toMatch(/\d times its earnings, expects to grow by \d/);
  const { content: tips } = await player.read(`/news?game=${host.gameId}&about=TIP&size=200`);
  const firstTip = notesOf("example-tips").at(-1);
  expect(tips.some(({ headline }) => firstTip.includes(headline))).toBe(true);
  const isStopLoss = ({ userId, type }) => userId === "example-stops" && type === "SELL";
  expect(past.filter((trade) => !trade.note && !isStopLoss(trade))).toEqual([]);
  const { content: feed } = await player.read(`/users/feed?game=${host.gameId}`);
  expect(feed.some(({ likeCount, commentCount }) => likeCount > 0 && commentCount > 0)).toBe(true);
  await player.read(`${game}/debrief`);

  succeeded(await host.post(`${game}/clock`, { secondsPerDay: 0.5 }));
  await expect
    .poll(async () => (await host.read(trades)).page.totalElements, SLOWLY)
    .toBeGreaterThan(page.totalElements + 5);
  succeeded(await host.post(`${game}/end`));
  await expect.poll(() => output, SLOWLY).toContain("The example game is over");

  const demoFolders = () => readdirSync(temporary).filter((name) => name.startsWith("paperstreet"));
  expect(demoFolders()).toHaveLength(1);
  expect(readdirSync(path.join(temporary, demoFolders()[0]))).not.toContain("backups");
  expect(await stop()).toEqual([0, null]);
  expect({ errors, left: [...demoFolders(), ...readdirSync(dataDir)] }).toEqual({
    errors: "",
    left: [],
  });
  expect(await sql(`SELECT id FROM "User" WHERE id LIKE 'example-%'`)).toEqual([]);
});
