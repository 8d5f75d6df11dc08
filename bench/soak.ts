import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import * as z from "zod";
import { withConnection } from "@/bin/postgres/connection";
import { failOnSignals, onShutdown, shutDown, shutDownOnSignals } from "@/bin/process/shutdown";
import { findDifferences } from "@/lib/server/5-trading/verify/find-differences";
import { LEDGER_CHECKS } from "@/lib/server/5-trading/verify/ledger-checks";
import { killPostgres } from "@/test/faults/kill-postgres";
import { startInstall, type Install } from "@/test/start-install";
import { figure } from "./finding";
import { itemAt } from "./in-rotation";
import { buy, hostGame, join } from "./seed/classes";
import { importHistory, tickerOf, weekday } from "./seed/long-history";
import { clientOf, signUp } from "./seed/members";
import { faultsIn } from "./soak/faults";
import { keepStepping, keepTrading, untilAnswered, type Told } from "./soak/load";

const USAGE = "npm run soak -- [--kills 100]";
const TRADERS = 6;
const VICTIMS = ["server", "database", "both"] as const;
/** Between two kills, at least this much is acknowledged. */
const LEAST_ORDERS = 50;
const MOST_EXTRA_MS = 500;

interface Load {
  holderId: string;
  /** Rejects if a client gets an answer that it should not. */
  running: Promise<unknown>;
  finish: () => Promise<void>;
}

async function startLoad(url: string, told: Told): Promise<Load> {
  const host = clientOf(url, await signUp(url));
  const datasetId = await importHistory(host, { stocks: 3, days: 30_000 });
  const game = await hostGame(host, { datasetId, startDate: weekday(0) });
  const holderId = String(game.portfolioId);
  await buy({ client: host, portfolioId: holderId }, [tickerOf(0)]);
  const traders = [];
  while (traders.length < TRADERS) traders.push(await join(url, await signUp(url), game));
  await host.moveClock({ params: game, body: { secondsPerDay: 0.5 } });
  const loads = [];
  for (const [number, { client, portfolioId }] of traders.entries()) {
    const inReplay = { portfolioId, tickers: [0, 1, 2].map(tickerOf), waits: true };
    const inOpenGame = { tickers: ["AAPL", "KO"], waits: false };
    loads.push(keepTrading(told, client, inReplay, `replay${String(number)}`));
    loads.push(keepTrading(told, client, inOpenGame, `open${String(number)}`));
  }
  const running = Promise.all([...loads, keepStepping(told, host, game.id)]);
  // It is awaited between the kills.
  running.catch(() => undefined);
  async function finish(): Promise<void> {
    told.isOver = true;
    await running;
    // One more day fills the orders that still wait.
    for (const body of [{ running: false }, { advance: 1 }])
      await untilAnswered(told, () => host.moveClock({ params: game, body }));
  }
  return { holderId, running, finish };
}

async function soak(kills: number): Promise<number> {
  const dataDir = await mkdtemp(path.join(tmpdir(), "paperstreet-soak-"));
  const start = (more = {}): Promise<Install> =>
    startInstall({ dataDir, isBusy: true, env: { RATE_LIMITS: "off", ...more } });
  let install = await start();
  onShutdown(async () => {
    await install.stop();
    await killPostgres(dataDir);
    await rm(dataDir, { recursive: true, force: true });
  });
  const told: Told = { isOver: false, orders: new Map(), repeats: 0, latestDay: "", steps: 0 };
  const { holderId, running, finish } = await startLoad(install.url, told);

  for (let kill = 0; kill < kills; kill++) {
    const [orders, steps] = [told.orders.size, told.steps];
    while (told.orders.size < orders + LEAST_ORDERS || told.steps === steps)
      await Promise.race([running, sleep(20)]);
    await sleep(Math.random() * MOST_EXTRA_MS);
    const victim = itemAt(VICTIMS, kill);
    console.error(`Kill ${String(kill + 1)} of ${String(kills)}: ${victim}`);
    await Promise.all([
      victim !== "database" && install.stop("SIGKILL"),
      victim !== "server" && killPostgres(dataDir),
    ]);
    if (victim !== "database") install = await start({ PORT: new URL(install.url).port });
  }
  await finish();

  const faults = await withConnection(install.databaseUrl, async (sql) => {
    const found = await faultsIn(sql, told, holderId);
    await sql.query("BEGIN");
    for (const check of LEDGER_CHECKS)
      for await (const difference of findDifferences(sql, check)) found.push(difference);
    return found;
  });
  for (const fault of faults) console.log(fault);
  console.log(
    `${figure(kills)} kills under ${figure(told.orders.size)} orders and ${figure(told.steps)} steps by hand, ` +
      `with ${figure(told.repeats)} requests sent again: ${figure(faults.length)} faults.`,
  );
  return faults.length > 0 ? 1 : 0;
}

function readKills(): number | undefined {
  try {
    const { kills } = parseArgs({ options: { kills: { type: "string" } } }).values;
    return z.coerce.number().int().min(1).max(500).default(100).parse(kills);
  } catch {
    return undefined;
  }
}

shutDownOnSignals();
failOnSignals();
const kills = readKills();
if (!kills) console.error(USAGE);
await (kills ? soak(kills) : Promise.resolve(1)).then(shutDown, (error: unknown) =>
  shutDown(1, error),
);
