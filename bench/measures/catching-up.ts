import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { onShutdown } from "@/bin/process/shutdown";
import type { Client } from "@/lib/api-client/create-client";
import { DAY_MS, SECOND_MS } from "@/lib/domain/time/time";
import { cpuMsOf } from "../cpu";
import { figure, type Finding } from "../finding";
import { itemAt } from "../in-rotation";
import { buyAndOrder, hostGame, join, stocksOf } from "../seed/classes";
import { clientOf } from "../seed/members";
import { openSchool, type School } from "../seed/school";
import { millisecondsOf } from "../statistics";

const PLAYERS = 30;
const POLL_MS = 250;
const TARGETS = [
  { days: 2, seconds: 2 },
  { days: 58, seconds: 15 },
];

/** Each player has five positions and five waiting orders, in stocks that no other has. */
async function openClass({ install, players }: School, host: Client): Promise<{ id: string }> {
  const game = await hostGame(host);
  const stocks = await stocksOf(host, game);
  for (const [place, member] of players.slice(1, PLAYERS + 1).entries())
    await buyAndOrder(await join(install.url, member, game), stocks, {
      first: 5 * place,
      count: 5,
    });
  return { id: game.id };
}

/** Answers how long the slowest leaderboard took until one was exact. */
async function untilCaughtUp(host: Client, params: { id: string }): Promise<number> {
  for (let slowestMs = 0; ; await sleep(POLL_MS)) {
    const startMs = performance.now();
    const { catchingUp } = await host.getLeaderboard({ params });
    slowestMs = Math.max(slowestMs, performance.now() - startMs);
    if (!catchingUp) return slowestMs;
  }
}

/** On an install of its own, whose clock can be made to jump. */
export async function* measureCatchingUp(): AsyncGenerator<Finding> {
  const folder = await mkdtemp(path.join(tmpdir(), "paperstreet-bench-"));
  onShutdown(() => rm(folder, { recursive: true, force: true }));
  const SLEPT_MS_FILE = path.join(folder, "slept");
  const NODE_OPTIONS = `--import=${new URL("../sleeping-laptop.mjs", import.meta.url).href}`;
  const school = await openSchool(PLAYERS + 10, { NODE_OPTIONS, SLEPT_MS_FILE });
  onShutdown(school.close);
  const { install, players, sql } = school;
  await sql.query(`UPDATE "Session" SET "expiresAt" = now() + interval '10 years'`);
  const host = clientOf(install.url, itemAt(players, 0));
  async function sleepFor(days: number): Promise<void> {
    await writeFile(SLEPT_MS_FILE, String(days * DAY_MS));
    process.kill(install.pid, "SIGUSR2");
    await sleep(20);
  }

  for (const { days, seconds } of TARGETS) {
    const params = await openClass(school, host);
    const startMs = cpuMsOf(install.pid);
    await sleepFor(days);
    const slowestMs = await untilCaughtUp(host, params);
    const value = (cpuMsOf(install.pid) - startMs) / SECOND_MS;
    const { rows } = await sql.query<{ count: string }>(
      `SELECT count(*) FROM "Order" o JOIN "Portfolio" p ON p.id = o."portfolioId"
       WHERE p."gameId" = $1 AND o.kind <> 'MARKET' AND o.status = 'FILLED'`,
      [params.id],
    );
    yield {
      work: `Catching up ${String(days)} days, 30 players of 5 orders`,
      measured: `${itemAt(rows, 0).count} filled; the slowest leaderboard ${figure(slowestMs)} ms`,
      value,
      unit: "s of CPU",
      target: { atMost: seconds },
    };
    await host.endGame({ params });
  }

  const params = await openClass(school, host);
  await sleepFor(365);
  await untilCaughtUp(host, params);
  yield {
    work: "The first class debrief after a year on the simulated market",
    measured: "30 players",
    value: (await millisecondsOf(() => host.getClassDebrief({ params }))) / SECOND_MS,
    unit: "s",
  };
  await school.close();
}
