import type pg from "pg";
import type { Client } from "@/lib/api-client/create-client";
import type { TaskInput } from "@/lib/contract/assignments";
import type { GameResource } from "@/lib/contract/games";
import { itemAt } from "../in-rotation";
import { hostGame, join, stocksOf, type Pupil } from "./classes";
import { copyPortfolios } from "./copy-portfolios";
import { addMembers, clientOf, signUp, type Member } from "./members";

export const PUPILS = 300;
const MODELS = 10;
const WEEKS = 10;
const ASSIGNMENTS_A_WEEK = 4;
export const ASSIGNMENTS = WEEKS * ASSIGNMENTS_A_WEEK;
const TRADES_A_WEEK = 10;
const POSITIONS = 15;
/** A quarter, so that every stock which pays a dividend pays one. */
export const DAYS_A_STEP = 63;

/** Nobody meets about half of them. Those cost most, as all of a history is searched each time. */
const CHECKED: TaskInput[] = [
  { kind: "HOLD_POSITIONS", count: 5, points: 5 },
  { kind: "KEEP_BELOW_SHARE", percent: 5, points: 5 },
  { kind: "STAY_INVESTED", percent: 95, days: 30, points: 5 },
  { kind: "HOLD_INDUSTRIES", count: 3, points: 5 },
  { kind: "GIVE_REASONS", count: 3, length: 20, points: 5 },
  { kind: "USE_STOP_ORDER", points: 5 },
  { kind: "KEEP_BELOW_SHARE", percent: 40, points: 5 },
  { kind: "HOLD_BONDS", points: 5 },
  { kind: "STAY_INVESTED", percent: 1, days: 30, points: 5 },
];
const QUESTIONS: TaskInput[] = [
  { kind: "WRITTEN", question: "Why?", points: 10 },
  { kind: "MULTIPLE_CHOICE", question: "Which?", options: ["A", "B"], correctOption: 1, points: 2 },
];

export interface Course {
  teacher: Member;
  game: GameResource;
  pupils: (Member & { portfolioId: string })[];
}

/** Two checked tasks and two questions, open from now. */
export async function setAssignment(
  host: Client,
  game: GameResource,
  place: number,
): Promise<{ id: string }> {
  const tasks = [itemAt(CHECKED, 2 * place), itemAt(CHECKED, 2 * place + 1), ...QUESTIONS];
  const body = { title: `Assignment ${String(place + 1)}`, openDate: new Date().toJSON(), tasks };
  return { id: (await host.createAssignment({ params: game, body })).id };
}

async function playWeek(pupil: Pupil, tickers: readonly string[], week: number): Promise<void> {
  for (let count = week * TRADES_A_WEEK; count < (week + 1) * TRADES_A_WEEK; count++) {
    const sells = Math.floor(count / POSITIONS) % 3 === 2;
    await pupil.client.trade({
      body: {
        ...(sells ? { type: "SELL", quantity: "5" } : { type: "BUY", quantity: "20" }),
        ticker: itemAt(tickers, count % POSITIONS),
        portfolioId: pupil.portfolioId,
        note: `My reason number ${String(count)}: its earnings have grown for years`,
      },
    });
  }
}

/** Everybody has answered and handed in everything, and the written answers have their marks. */
async function answerAll(sql: pg.Client, userIds: readonly string[]): Promise<void> {
  const pupils = `unnest($1::text[]) pupil`;
  await sql.query(
    `INSERT INTO "Work" ("taskId", "userId", text, choice, points, revision, "answeredAt")
     SELECT t.id, pupil, CASE WHEN written THEN repeat('An answer. ', 50) ELSE '' END,
       CASE WHEN NOT written THEN 1 END, CASE WHEN written THEN 7.5 END, 1, a."opensAt"
     FROM "Task" t JOIN "Assignment" a ON a.id = t."assignmentId", ${pupils},
       LATERAL (SELECT t.terms->>'kind' = 'WRITTEN' AS written) kind
     WHERE t.terms ? 'question'`,
    [userIds],
  );
  await sql.query(
    `INSERT INTO "Submission" ("assignmentId", "userId", "handedInAt")
     SELECT id, pupil, "opensAt" FROM "Assignment", ${pupils}`,
    [userIds],
  );
}

/** A term on a generated economy, in an empty install. The last week's assignments are still open. */
export async function seedCourse(url: string, sql: pg.Client): Promise<Course> {
  const teacher = await signUp(url);
  const host = clientOf(url, teacher);
  const members = await addMembers(sql, teacher, PUPILS);
  const dataset = await host.generateDataset({ body: { model: "ECONOMY", years: 10, seed: 1 } });
  const game = await hostGame(host, { datasetId: dataset.id, hostPlays: false });
  const tickers = (await stocksOf(host, game)).map(({ id }) => id);
  const models = await Promise.all(members.slice(0, MODELS).map((one) => join(url, one, game)));
  for (let week = 0; week < WEEKS; week++) {
    const set: { id: string }[] = [];
    while (set.length < ASSIGNMENTS_A_WEEK)
      set.push(await setAssignment(host, game, week * ASSIGNMENTS_A_WEEK + set.length));
    await Promise.all(models.map((pupil, place) => playWeek(pupil, tickers.slice(place), week)));
    await host.moveClock({ params: game, body: { advance: DAYS_A_STEP } });
    for (const params of week < WEEKS - 1 ? set : [])
      await host.changeAssignment({ params, body: { dueDate: new Date().toJSON() } });
  }
  const userIds = members.map(({ id }) => id);
  await copyPortfolios(
    sql,
    models.map(({ portfolioId }) => portfolioId),
    userIds.slice(MODELS),
  );
  await answerAll(sql, userIds);
  await sql.query("VACUUM ANALYZE");
  const { rows } = await sql.query<{ id: string; userId: string }>(
    `SELECT id, "userId" FROM "Portfolio" WHERE "gameId" = $1`,
    [game.id],
  );
  const pupils = members.map((member) => ({
    ...member,
    portfolioId: String(rows.find(({ userId }) => userId === member.id)?.id),
  }));
  return { teacher, game, pupils };
}
