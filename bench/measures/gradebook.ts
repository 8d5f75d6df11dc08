import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import pg from "pg";
import { onShutdown } from "@/bin/process/shutdown";
import { MAX_PAGE_SIZE } from "@/lib/contract/paging";
import { startInstall, type Install } from "@/test/start-install";
import { figure, type Finding } from "../finding";
import { itemAt } from "../in-rotation";
import { buy, stocksOf } from "../seed/classes";
import {
  ASSIGNMENTS,
  DAYS_A_STEP,
  PUPILS,
  seedCourse,
  setAssignment,
  type Course,
} from "../seed/course";
import { clientOf } from "../seed/members";
import { median, millisecondsOf } from "../statistics";

const ROUNDS = 5;

/** Page after page, as the browser reads it. */
function timeRead({ url }: Install, { teacher, game }: Course): Promise<number> {
  const host = clientOf(url, teacher);
  return millisecondsOf(async () => {
    let scoreCount = 0;
    for (let page = 0; page * MAX_PAGE_SIZE < PUPILS; page++) {
      const query = { page, size: MAX_PAGE_SIZE };
      for (const { scores } of (await host.getGradebook({ params: game, query })).content)
        scoreCount += scores.length;
    }
    if (scoreCount < PUPILS * ASSIGNMENTS) throw new Error("The gradebook is incomplete");
  });
}

async function tradeAndStep({ url }: Install, course: Course): Promise<void> {
  const { teacher, game, pupils } = course;
  const host = clientOf(url, teacher);
  // Read each time, as companies go bankrupt.
  const stocks = await stocksOf(host, game);
  await Promise.all(
    pupils.map((pupil, place) =>
      buy({ ...pupil, client: clientOf(url, pupil) }, [itemAt(stocks, place).id]),
    ),
  );
  await host.moveClock({ params: game, body: { advance: DAYS_A_STEP } });
}

/** On an install of its own, which it restarts. */
export async function* measureGradebook(): AsyncGenerator<Finding> {
  const dataDir = await mkdtemp(path.join(tmpdir(), "paperstreet-bench-"));
  onShutdown(() => rm(dataDir, { recursive: true, force: true }));
  const start = (): Promise<Install> =>
    startInstall({ dataDir, isBusy: true, env: { RATE_LIMITS: "off" } });
  let install = await start();
  onShutdown(async () => void (await install.stop()));
  const sql = new pg.Client(install.databaseUrl);
  await sql.connect();
  const course = await seedCourse(install.url, sql).finally(() => sql.end());
  // It awards the marks of a whole term, which in use are spread over many reads.
  const firstMs = await timeRead(install, course);

  async function after(work: string, change: (round: number) => unknown): Promise<Finding> {
    const timesMs: number[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      await change(round);
      timesMs.push(await timeRead(install, course));
    }
    const measured = `slowest of ${String(ROUNDS)} ${figure(Math.max(...timesMs))} ms`;
    return { work, measured, value: median(timesMs), unit: "ms", target: { atMost: 1_000 } };
  }
  async function afterRestart(): Promise<number> {
    await install.stop();
    install = await start();
    return timeRead(install, course);
  }

  const title = `A gradebook of ${String(PUPILS)} pupils and ${String(ASSIGNMENTS)} assignments`;
  yield await after(`${title}, unchanged`, () => undefined);
  yield await after("… after all have traded, and a quarter has passed", () =>
    tradeAndStep(install, course),
  );
  yield await after("… after a new assignment", (round) =>
    setAssignment(clientOf(install.url, course.teacher), course.game, ASSIGNMENTS + round),
  );
  const unchangedMs = await afterRestart();
  await tradeAndStep(install, course);
  yield {
    work: "… first after a restart, when all have traded",
    measured: `unchanged ${figure(unchangedMs)} ms; the first read of the whole term ${figure(firstMs)} ms`,
    value: await afterRestart(),
    unit: "ms",
  };
  await install.stop();
}
