import { createHash } from "node:crypto";
import { checkTask, type Bounds, type Earned } from "@/lib/domain/coursework/check-task";
import { isChecked } from "@/lib/domain/coursework/task";
import { dayNumber } from "@/lib/domain/research/holder-closes";
import { DAY_MS } from "@/lib/domain/time/time";
import { restIfDue } from "@/lib/server/1-runtime/concurrency/in-slices";
import { run, type Db } from "@/lib/server/1-runtime/database/database";
import type { Game } from "@/lib/server/3-games/game";
import { gameTimeMs } from "@/lib/server/3-games/game-clock";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import { loadPortfolios } from "@/lib/server/5-trading/load-portfolio";
import type { Portfolio } from "@/lib/server/5-trading/portfolio";
import { openedAssignmentsOf, type Assignment } from "./assignment";
import { findBounds } from "./bounds";
import { evidenceOf, type PortfolioEvidence } from "./evidence";

const PORTFOLIOS_AT_A_TIME = 100;

/** Also those that they have left behind, since a trade may be deleted from one that earned a mark. */
const UNCHECKED = {
  name: "unchecked-portfolios",
  text: `
    SELECT p.id FROM "Portfolio" p LEFT JOIN "TaskCheck" c ON c."portfolioId" = p.id
    WHERE p."gameId" = $1
      AND (c.version IS DISTINCT FROM p.version OR c."tasksHash" <> $3 OR c."dueAt" <= $4::text::timestamptz)
      AND (p."userId" = ANY($2::text[])
        OR p."teamId" IN (SELECT "teamId" FROM "Membership" WHERE "gameId" = $1 AND "userId" = ANY($2::text[]))
        OR (p."teamId" IS NOT NULL AND p.id IN (SELECT "groundId" FROM "Work" WHERE "userId" = ANY($2::text[]))))
    ORDER BY p.id`,
};

const EARNED_ON_TIME = {
  name: "earned-on-time",
  text: `
    SELECT concat_ws(' ', "groundId", "groundCorrections", "userId") AS key, json_agg("taskId") AS "taskIds"
    FROM "Work" WHERE "userId" = ANY($1::text[]) AND earned = 'ON_TIME'
    GROUP BY "groundId", "groundCorrections", "userId"`,
};

type IsSettled = (evidence: PortfolioEvidence) => (taskId: string) => boolean;

/** A task needs no check if this portfolio, with no trade deleted since, earned it on time for all its members. */
async function findSettled(portfolios: readonly Portfolio[], tx?: Db): Promise<IsSettled> {
  const userIds = portfolios.flatMap(({ memberIds }) => memberIds);
  const rows = await run<{ key: string; taskIds: string[] }>(EARNED_ON_TIME, [userIds], tx);
  const earned = new Map(rows.map(({ key, taskIds }) => [key, new Set(taskIds)]));
  return ({ portfolio: { id, memberIds }, corrections }) => {
    const sets = memberIds.map((userId) => earned.get([id, corrections, userId].join(" ")));
    return (taskId) => sets.length > 0 && sets.every((set) => set?.has(taskId));
  };
}

/** Only a deleted trade takes a mark away. The pupil's other portfolios may then earn it again. */
const WITHDRAW = {
  name: "withdraw-marks",
  takesLocks: true,
  text: `
    WITH withdrawn AS (
      UPDATE "Work" w SET earned = NULL, "groundId" = NULL, "groundCorrections" = NULL
      FROM json_to_recordset($1::text::json) AS p(id text, corrections int, "taskIds" text[])
      WHERE w."taskId" = ANY(p."taskIds") AND w."groundId" = p.id AND w."groundCorrections" < p.corrections
      RETURNING 1)
    DELETE FROM "TaskCheck" WHERE EXISTS (SELECT FROM withdrawn)
      AND "portfolioId" IN (SELECT id FROM "Portfolio" WHERE "gameId" = $2) RETURNING "portfolioId"`,
};

/** The joins leave out what has been deleted meanwhile, and the order keeps two checks from a deadlock. */
const AWARD = {
  name: "award-marks",
  takesLocks: true,
  text: `
    WITH awarded AS (
      INSERT INTO "Work" ("taskId", "userId", earned, "groundId", "groundCorrections")
      SELECT DISTINCT ON (t.id, u.id) t.id, u.id, a.earned, a.id, a.corrections
      FROM json_to_recordset($1::text::json)
          AS a(id text, corrections int, "userIds" text[], earned "Earned", "taskIds" text[])
        JOIN "Task" t ON t.id = ANY(a."taskIds") JOIN "User" u ON u.id = ANY(a."userIds")
      WHERE NOT EXISTS (SELECT FROM "Work" WHERE "taskId" = t.id AND "userId" = u.id AND earned <= a.earned)
      ORDER BY t.id, u.id, a.earned
      ON CONFLICT ("taskId", "userId") DO UPDATE SET earned = excluded.earned,
        "groundId" = excluded."groundId", "groundCorrections" = excluded."groundCorrections"
      WHERE "Work".earned IS DISTINCT FROM 'ON_TIME')
    INSERT INTO "TaskCheck" ("portfolioId", version, "tasksHash", "dueAt")
    SELECT id, c.version, $3, to_timestamp(c."dueMs" / 1000)
    FROM json_to_recordset($2::text::json) AS c(id text, version int, "dueMs" float8)
      JOIN "Portfolio" USING (id) ORDER BY id
    ON CONFLICT ("portfolioId") DO UPDATE
      SET version = excluded.version, "tasksHash" = excluded."tasksHash", "dueAt" = excluded."dueAt"`,
};

interface Outcome {
  id: string;
  version: number;
  corrections: number;
  userIds: readonly string[];
  taskIds: Record<Earned | "UNMET", string[]>;
  /** When the first unfinished run of days will be long enough. */
  dueMs: number | null;
}

function outcomeOf(
  evidence: PortfolioEvidence,
  assignments: readonly Assignment[],
  boundsOf: (assignment: Assignment) => Bounds,
  isSettled: (taskId: string) => boolean,
): Outcome {
  const { portfolio, corrections, untilMs } = evidence;
  const { id, version, memberIds, closedMs } = portfolio;
  const taskIds: Outcome["taskIds"] = { ON_TIME: [], LATE: [], UNMET: [] };
  let daysLeft = Infinity;
  for (const assignment of assignments) {
    const bounds = boundsOf(assignment);
    // One that was closed before the opening holds nothing that counts.
    const counts = closedMs === null || closedMs >= (bounds.opens?.timeMs ?? -Infinity);
    for (const task of assignment.tasks.filter(isChecked)) {
      if (isSettled(task.id)) continue;
      const { earned, progress } = checkTask(task, evidence, bounds);
      taskIds[(counts && earned) || "UNMET"].push(task.id);
      if (!earned && task.kind === "STAY_INVESTED" && progress.percent === undefined)
        daysLeft = Math.min(daysLeft, progress.need - progress.have);
    }
  }
  const isRunning = closedMs === null && Number.isFinite(daysLeft);
  const dueMs = isRunning ? (dayNumber(untilMs) + daysLeft) * DAY_MS : null;
  return { id, version, corrections, userIds: memberIds, taskIds, dueMs };
}

/** Tells whether a mark was withdrawn. */
async function store(game: Game, outcomes: Outcome[], hash: string, tx?: Db): Promise<boolean> {
  const doubted = outcomes
    .filter(({ corrections }) => corrections > 0)
    .map(({ id, corrections, taskIds }) => ({
      id,
      corrections,
      taskIds: [...taskIds.UNMET, ...taskIds.LATE],
    }));
  const withdrawn =
    doubted.length > 0 ? await run(WITHDRAW, [JSON.stringify(doubted), game.id], tx) : [];
  const awards = outcomes.flatMap(({ id, corrections, userIds, taskIds }) =>
    (["ON_TIME", "LATE"] as const).map((earned) => ({
      ...{ id, corrections, userIds, earned },
      taskIds: taskIds[earned],
    })),
  );
  const checks = outcomes.map(({ id, version, dueMs }) => ({ id, version, dueMs }));
  await run(AWARD, [JSON.stringify(awards), JSON.stringify(checks), hash], tx);
  return withdrawn.length > 0;
}

function hashOf(assignments: readonly Assignment[]): string {
  const terms = assignments.map(({ opensMs, dueMs, tasks }) => [
    [opensMs, dueMs],
    tasks.filter(isChecked),
  ]);
  return createHash("sha256").update(JSON.stringify(terms)).digest("base64url");
}

/**
 * Stores what these players have earned by now, on all the assignments that have opened. It is done
 * before marks are read and not with each trade, and only for portfolios that have changed since.
 */
export async function checkTasks(
  game: Game,
  userIds: readonly string[],
  { opened, tx }: { opened?: readonly Assignment[]; tx?: Db } = {},
): Promise<void> {
  const assignments = (opened ?? (await openedAssignmentsOf(game.id))).filter(({ tasks }) =>
    tasks.some(isChecked),
  );
  if (assignments.length === 0) return;
  const hash = hashOf(assignments);
  const now = new Date(gameTimeMs(game)).toISOString();
  const ids = (await run<{ id: string }>(UNCHECKED, [game.id, userIds, hash, now], tx)).map(
    ({ id }) => id,
  );
  let withdrawn = false;
  for (let from = 0; from < ids.length; from += PORTFOLIOS_AT_A_TIME) {
    const portfolios = await loadPortfolios(ids.slice(from, from + PORTFOLIOS_AT_A_TIME));
    const feed = await openFeed(game);
    const outcomes: Outcome[] = [];
    const [all, settled, boundsOf] = await Promise.all([
      evidenceOf(portfolios, feed),
      findSettled(portfolios, tx),
      findBounds(game, assignments),
    ]);
    for (const evidence of all) {
      outcomes.push(outcomeOf(evidence, assignments, boundsOf, settled(evidence)));
      await restIfDue();
    }
    if (await store(game, outcomes, hash, tx)) withdrawn = true;
  }
  if (withdrawn) await checkTasks(game, userIds, { opened: assignments, tx });
}
