import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { HOUR_MS } from "@/lib/domain/time/time";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { ADMIN_ENV } from "@/test/admin-account";
import { assign } from "@/test/assignments";
import { hostEconomy } from "@/test/economy-game";
import { admin, signUp, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { hostTeams } from "@/test/teams";
import { dailyTimetable } from "@/test/timetable";
import { passTime, startApi } from "@/test/api-in-process";

let api;
beforeAll(async () => {
  api = await startApi({ env: ADMIN_ENV });
  vi.stubEnv("TEST_SERVER_URL", api.url);
});
afterAll(() => api?.stop());

const inHours = (hours) => new Date(clock.nowMs() + hours * HOUR_MS).toISOString();
const flat = stockX(...Array(12).fill(10));
const STOCKS = [flat, { ...flat, ticker: "Y" }];
const TWO = { kind: "HOLD_POSITIONS", count: 2, points: 10 };
const LIMIT = { kind: "USE_LIMIT_ORDER", points: 1 };
const limitOrder = { type: "BUY", kind: "LIMIT", ticker: "X", quantity: 1, limitPrice: 1 };

async function classOf() {
  const host = await hostGame(STOCKS, { hostPlays: false });
  return { host, ann: await host.join() };
}

test("a pupil reads what is missing, in their language, until a trade earns the mark", async () => {
  const { host, ann } = await classOf();
  const week = await assign(host, [TWO]);
  await ann.trade("BUY", 1, "X");
  expect((await week.seenBy(ann)).work).toMatchObject([
    { done: false, points: 0, missing: "You hold 1 of 2. Buy 1 more that you don’t own yet." },
  ]);
  const reader = await signUp({ language: "DE" });
  await reader.post(`/games/${host.game.id}/members`, { joinCode: host.game.joinCode });
  const german = await reader.get(week.path);
  expect(german.body.tasks[0].description).toBe("Halte 2 verschiedene Positionen gleichzeitig.");
  await ann.trade("BUY", 1, "Y");
  const { content } = succeeded(await ann.client.get(`/games/${host.game.id}/gradebook`));
  expect(content).toMatchObject([{ userId: ann.client.id, points: 10, possiblePoints: 10 }]);
});

test("a mark stays through a sale, a reset and stricter terms, though nobody looked", async () => {
  const { host, ann } = await classOf();
  const week = await assign(host, [TWO, LIMIT]);
  for (const ticker of ["X", "Y"]) await ann.trade("BUY", 1, ticker);
  await ann.trade("SELL", 1, "Y");
  succeeded(await host.client.post(`/games/${host.game.id}/members/${ann.client.id}/reset`));
  const share = { kind: "KEEP_BELOW_SHARE", percent: 50, points: 100 };
  const other = await assign(host, [share]);
  succeeded(await other.change({ tasks: [{ ...other.tasks[0], percent: 10 }] }));
  expect((await week.workOf(ann)).points).toBe(10);
  expect((await other.workOf(ann)).points).toBe(100);
});

test("deleting a trade takes the marks that stood on it, and no other", async () => {
  const { host, ann } = await classOf();
  const week = await assign(host, [TWO, { ...TWO, count: 1, points: 3 }, LIMIT]);
  await ann.trade("BUY", 1, "X");
  succeeded(await ann.order({ ...limitOrder, ticker: "Y", limitPrice: 20 }));
  expect((await week.workOf(ann)).points).toBe(14);
  const { id } = (await ann.transactions()).find(({ ticker }) => ticker === "Y");
  succeeded(await (await admin()).delete(`/actions/transactions/${id}`));
  expect((await week.workOf(ann)).work.map(({ points }) => points)).toEqual([0, 3, 0]);
});

test("on a paused replay the opening and the due date are those of the wall clock", async () => {
  const { host, ann } = await classOf();
  const ben = await host.join();
  const week = await assign(host, [LIMIT, TWO], { openDate: inHours(1), dueDate: inHours(3) });
  succeeded(await ben.order(limitOrder));
  expect((await ann.client.get(week.path)).status).toBe(404);
  await passTime(2 * HOUR_MS);
  succeeded(await ann.order(limitOrder));
  for (const pupil of [ann, ben]) await pupil.trade("BUY", 1, "X");
  await ann.trade("BUY", 1, "Y");
  await passTime(2 * HOUR_MS);
  await ben.trade("BUY", 1, "Y");
  await host.clock({ advance: 2 });
  expect(await week.workOf(ann)).toMatchObject({ points: 11, late: false, status: "HANDED_IN" });
  expect(await week.workOf(ben)).toMatchObject({ points: 0, late: true, status: "STARTED" });
  expect(succeeded(await week.decide(ben, { lateAccepted: true })).points).toBe(10);
  succeeded(await week.change({ dueDate: inHours(1) }));
  expect(await week.workOf(ben)).toMatchObject({ points: 10, late: false });
});

test("days invested are the game's, from the opening to the due date", async () => {
  const { host, ann } = await classOf();
  const stay = (days) => ({ kind: "STAY_INVESTED", percent: 50, days, points: days });
  const week = await assign(host, [stay(3), stay(4)], {
    openDate: inHours(1),
    dueDate: inHours(3),
  });
  await ann.trade("BUY", 5000, "X");
  await host.clock({ advance: 2 });
  await passTime(2 * HOUR_MS);
  await host.clock({ advance: 2 });
  expect((await week.seenBy(ann)).work[0].missing).toBe(
    "2 of 3 days so far. Stay invested for 1 more.",
  );
  await host.clock({ advance: 1 });
  expect((await week.seenBy(ann)).points).toBe(3);
  await passTime(2 * HOUR_MS);
  await host.clock({ advance: 1 });
  await host.clock({ advance: 1 });
  expect((await week.seenBy(ann)).work).toMatchObject([
    { points: 3, late: false },
    { points: 0, late: true, done: true },
  ]);
});

test("a due date that is moved within the past takes the game's day of that time", async () => {
  const { host, ann } = await classOf();
  const [sunday, monday] = [inHours(1), inHours(3)];
  const week = await assign(host, [LIMIT], { dueDate: sunday });
  await passTime(4 * HOUR_MS);
  succeeded(await ann.order(limitOrder));
  await host.clock({ advance: 1 });
  succeeded(await week.change({ dueDate: monday }));
  expect(await week.workOf(ann)).toMatchObject({ points: 0, late: true });
});

test("steps that were missed in an outage count at the times that they were due", async () => {
  const { host, ann } = await classOf();
  const stay = (days) => ({ kind: "STAY_INVESTED", percent: 50, days, points: days });
  await ann.trade("BUY", 5000, "X");
  const timetable = { ...dailyTimetable(clock.nowMs()), advance: 2 };
  const { nextSteps } = succeeded(
    await host.client.put(`/games/${host.game.id}/timetable`, timetable),
  );
  const dueDate = new Date(Date.parse(nextSteps[1]) + HOUR_MS).toISOString();
  const week = await assign(host, [stay(4), stay(5)], { dueDate });
  await passTime(Date.parse(nextSteps[2]) + HOUR_MS - clock.nowMs());
  expect((await week.seenBy(ann)).work).toMatchObject([
    { points: 4, late: false },
    { points: 0, late: true },
  ]);
});

test("a mark from before a reset or stricter terms outlasts the deletion of another trade", async () => {
  const { host, ann } = await classOf();
  const ben = await host.join();
  const week = await assign(host, [{ ...TWO, count: 1 }], { openDate: inHours(-1) });
  await ben.trade("BUY", 1, "X");
  succeeded(await host.client.post(`/games/${host.game.id}/members/${ben.client.id}/reset`));
  await ann.trade("BUY", 1, "X");
  const { id } = succeeded(await ann.trade("BUY", 1, "X"));
  succeeded(await week.change({ tasks: [{ ...week.tasks[0], count: 2 }] }));
  succeeded(await (await admin()).delete(`/actions/transactions/${id}`));
  expect([(await week.workOf(ann)).points, (await week.workOf(ben)).points]).toEqual([10, 10]);
});

test("an export has the marks that nobody has looked at", async () => {
  const { host, ann } = await classOf();
  await assign(host, [LIMIT]);
  succeeded(await ann.order(limitOrder));
  const { work } = succeeded(await ann.client.get(`/users/${ann.client.id}/export`));
  expect(work).toMatchObject([{ earned: "ON_TIME" }]);
});

test("a team's trades count for each member, also for one who then moves", async () => {
  const host = await hostTeams([2, 1], {}, STOCKS);
  const [[ann, ben], [cat]] = host.teams.map(({ players }) => players);
  const week = await assign(host, [TWO]);
  for (const ticker of ["X", "Y"]) await ann.trade("BUY", 1, ticker);
  succeeded(
    await host.client.post(`/teams/${host.teams[1].id}/members`, { userId: ben.client.id }),
  );
  const points = async (pupil) => (await week.workOf(pupil)).points;
  expect([await points(ann), await points(ben), await points(cat)]).toEqual([10, 10, 0]);
  const [{ id }] = await ann.transactions();
  succeeded(await (await admin()).delete(`/actions/transactions/${id}`));
  expect(await points(ben)).toBe(0);
  const teamless = { client: await host.newPlayer() };
  expect((await week.seenBy(teamless)).work[0].missing).toMatch(/need a team/);
});

test("an economy's funds, bonds, industries and plan are known to their tasks", async () => {
  const host = await hostEconomy({ years: 2, period: "MONTH" }, { income: "100" });
  const kinds = ["HOLD_FUND", "HOLD_BONDS", "SET_PLAN"].map((kind) => ({ kind, points: 1 }));
  const week = await assign(host, [...kinds, { kind: "HOLD_INDUSTRIES", count: 1, points: 1 }]);
  const done = async () => (await week.seenBy(host)).work.map((work) => work.done);
  expect(await done()).toEqual([false, false, false, false]);
  succeeded(await host.trade("BUY", 1, "BONDSF"));
  expect(await done()).toEqual([true, true, false, false]);
  succeeded(await host.trade("BUY", 1, (await host.stocks())[0].id));
  const plan = { targets: [{ ticker: "BONDSF", percent: "50" }], rebalance: "NEVER" };
  succeeded(await host.client.put(`/portfolios/${host.portfolioId}/plan`, plan));
  expect(await done()).toEqual([true, true, true, true]);
});

test("a government bond meets the task to own bonds, and a short one does not", async () => {
  const rules = {
    allowBonds: true,
    allowShort: true,
    execution: "IMMEDIATE",
    allowedTickers: ["PAPERF"],
  };
  const host = await hostEconomy({ years: 2, period: "MONTH" }, rules);
  const week = await assign(host, [{ kind: "HOLD_BONDS", points: 1 }]);
  succeeded(await host.trade("SHORT", 1, "GOV2Y2050"));
  expect((await week.seenBy(host)).work).toMatchObject([{ done: false }]);
  succeeded(await host.trade("BUY", 1, "GOV5Y2050"));
  expect((await week.seenBy(host)).work).toMatchObject([{ done: true }]);
});

test.each([
  [{ kind: "HOLD_FUND" }, "tasks.0.kind"],
  [{ kind: "HOLD_BONDS" }, "tasks.0.kind"],
  [{ kind: "SET_PLAN" }, "tasks.0.kind"],
  [{ kind: "HOLD_POSITIONS", count: 3 }, "tasks.0.count"],
  [{ kind: "HOLD_POSITIONS" }, "tasks.0.count"],
  [{ kind: "USE_STOP_ORDER", days: 3 }, "tasks.0.days"],
])("%o is refused at its field in a game of two stocks", async (task, field) => {
  const host = await hostGame(STOCKS);
  const body = { title: "Week 1", tasks: [{ ...task, points: 1 }] };
  const answer = await host.client.post(`/games/${host.game.id}/assignments`, body);
  expect(answer.status).toBe(400);
  expect(answer.body.fields).toMatchObject([{ field }]);
});
