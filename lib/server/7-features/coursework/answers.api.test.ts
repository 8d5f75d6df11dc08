import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { HOUR_MS } from "@/lib/domain/time/time";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { assign, CHOICE, ESSAY } from "@/test/assignments";
import { succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { sql } from "@/test/sql";
import { passTime, startApi } from "@/test/api-in-process";

let api;
beforeAll(async () => {
  api = await startApi();
  vi.stubEnv("TEST_SERVER_URL", api.url);
});
afterAll(() => api?.stop());

const inHours = (hours) => new Date(clock.nowMs() + hours * HOUR_MS).toISOString();

async function classWith(tasks, fields = {}) {
  const host = await hostGame([stockX(10, 11)], { hostPlays: false });
  const [ann, ben] = [await host.join(), await host.join()];
  return { host, ann, ben, week: await assign(host, tasks, fields) };
}
const refusalOf = ({ status, body }) => [status, body.i18nKey.replace("error.api.", "")];

test("an answer is drafted, handed in and marked, and reaches the gradebook", async () => {
  const { host, ann, ben, week } = await classWith([ESSAY, CHOICE]);
  const text = "  =Risk\n\n<b>is</b> spread ";
  expect(succeeded(await week.answer(ann, 0, { text }))).toMatchObject({ text, revision: 1 });
  succeeded(await week.answer(ann, 1, { choice: 1 }));
  expect(succeeded(await week.handIn(ann))).toMatchObject({ status: "HANDED_IN", points: 0 });
  expect(refusalOf(await week.answer(ann, 0, { text: "More" }))).toEqual([409, "answer.final"]);
  expect(await week.workOf(ann)).toMatchObject({ points: 5, toMarkCount: 1 });
  expect((await week.mark(ann, 0, { points: 7.25 })).status).toBe(400);
  succeeded(await week.mark(ann, 0, { points: 7.5 }));
  succeeded(await week.mark(ann, 0, { comment: "Good" }));
  succeeded(await week.decide(ben, { excused: true }));
  expect((await week.seenBy(ann)).work[0]).toMatchObject({ text, points: 7.5, comment: "Good" });
  const { content } = succeeded(await host.client.get(`/games/${host.game.id}/gradebook`));
  expect(Object.fromEntries(content.map((row) => [row.userId, row]))).toEqual({
    [ann.client.id]: expect.objectContaining({ points: 12.5, possiblePoints: 15 }),
    [ben.client.id]: expect.objectContaining({ points: 0, possiblePoints: 0 }),
  });
});

test("of two devices that save at once, one is told, and a repeat is no conflict", async () => {
  const { ann, week } = await classWith([ESSAY]);
  const save = (text) => week.answer(ann, 0, { text, revision: 0 });
  const answers = await Promise.all([save("Phone"), save("Laptop")]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  const { text } = answers.find(({ status }) => status === 200).body;
  expect(succeeded(await save(text)).revision).toBe(1);
});

test("nothing that a pupil can read tells the key before the due date", async () => {
  const { host, ann, ben, week } = await classWith([CHOICE, ESSAY], { dueDate: inHours(1) });
  async function seenAfter(pupil, choice) {
    const answers = [await week.answer(pupil, 0, { choice }), await week.handIn(pupil)];
    for (const path of [
      week.path,
      `/games/${host.game.id}/assignments`,
      `/games/${host.game.id}/gradebook`,
    ])
      answers.push(await pupil.client.get(path));
    return JSON.stringify(answers.map(succeeded), (name, value) =>
      /^(userId|fullName|links|choice|answeredAt|handedInAt)$/.test(name) ? undefined : value,
    );
  }
  const [right, wrong] = [await seenAfter(ann, 1), await seenAfter(ben, 2)];
  expect(right).toBe(wrong);
  expect(right).not.toMatch(/Because of fees|Look for risk|"correctOption":\d/);
  await passTime(2 * HOUR_MS);
  expect((await week.seenBy(ann)).work[0]).toMatchObject({
    points: 5,
    correctOption: 1,
    explanation: "Because of fees",
  });
  expect(JSON.stringify((await ann.client.get(week.path)).body)).not.toContain("Look for risk");
});

test("one who has seen the key cannot choose again after an extension; one who has not, can", async () => {
  const { host, ann, ben, week } = await classWith([CHOICE], { dueDate: inHours(1) });
  for (const pupil of [ann, ben]) succeeded(await week.answer(pupil, 0, { choice: 0 }));
  await passTime(2 * HOUR_MS);
  succeeded(await ann.client.get(`/games/${host.game.id}/gradebook`));
  succeeded(await week.change({ dueDate: inHours(1) }));
  expect(refusalOf(await week.answer(ann, 0, { choice: 1 }))).toEqual([409, "answer.final"]);
  expect(succeeded(await week.answer(ben, 0, { choice: 1 })).correctOption).toBeNull();
});

test("a latecomer sees no key until they hand in, and their choice counts once accepted", async () => {
  const { ann, week } = await classWith([CHOICE], { dueDate: inHours(1) });
  await passTime(2 * HOUR_MS);
  succeeded(await week.answer(ann, 0, { choice: 1 }));
  expect((await week.seenBy(ann)).work[0]).toMatchObject({ late: true, correctOption: null });
  expect(succeeded(await week.handIn(ann)).work[0]).toMatchObject({ points: 0, correctOption: 1 });
  expect(refusalOf(await week.takeBack(ann))).toEqual([409, "submission.past.due"]);
  expect(succeeded(await week.decide(ann, { lateAccepted: true })).points).toBe(5);
});

test("without a due date the keys wait for the host, and then reach only those who handed in", async () => {
  const { ann, ben, week } = await classWith([CHOICE]);
  for (const pupil of [ann, ben]) succeeded(await week.answer(pupil, 0, { choice: 1 }));
  expect(succeeded(await week.handIn(ann)).pendingPoints).toBe(5);
  succeeded(await week.change({ showKeys: true }));
  expect([(await week.seenBy(ann)).points, (await week.seenBy(ben)).points]).toEqual([5, 0]);
});

test("a host can reopen a written answer after the due date", async () => {
  const { host, ann, week } = await classWith([ESSAY], { dueDate: inHours(1) });
  succeeded(await week.answer(ann, 0, { text: "First" }));
  succeeded(await week.handIn(ann));
  await passTime(2 * HOUR_MS);
  succeeded(await week.takeBack(ann, host.client));
  expect(succeeded(await week.answer(ann, 0, { text: "Second" })).late).toBe(true);
});

test("an edit keeps answers, a corrected key marks anew, and dropping answers must be meant", async () => {
  const { ann, week } = await classWith([ESSAY, CHOICE]);
  succeeded(await week.answer(ann, 0, { text: "Mine" }));
  succeeded(await week.answer(ann, 1, { choice: 2 }));
  const [essay, choice] = week.tasks;
  succeeded(await week.change({ tasks: [{ ...choice, correctOption: 2 }, essay] }));
  expect((await week.workOf(ann)).work).toMatchObject([{ points: 5 }, { text: "Mine" }]);
  for (const tasks of [[choice], [essay, { ...choice, options: ["This", "That"] }]])
    expect(refusalOf(await week.change({ title: "Other", tasks }))).toEqual([
      409,
      "assignment.work.would.go",
    ]);
  expect((await week.change({ tasks: [essay, essay] })).status).toBe(400);
  expect(succeeded(await week.change({ tasks: [choice], discardWork: true })).title).toBe("Week 1");
  expect((await week.workOf(ann)).work).toMatchObject([{ choice: 2 }]);
});

test("an answer must suit its question and its limit", async () => {
  const { ann, week } = await classWith([ESSAY, CHOICE, { kind: "USE_STOP_ORDER", points: 1 }]);
  const statuses = [];
  for (const [place, answer] of [
    [0, { text: "x".repeat(10_000) }],
    [0, { text: "x".repeat(10_001) }],
    [0, { choice: 0 }],
    [1, { choice: 3 }],
    [1, { text: "That" }],
    [2, { text: "Done" }],
  ])
    statuses.push((await week.answer(ann, place, answer)).status);
  expect(statuses).toEqual([200, 400, 400, 400, 400, 409]);
});

test("a day as the due date ends in UTC, and a game takes 100 assignments", async () => {
  const { host, week } = await classWith([ESSAY], { dueDate: "2100-03-01" });
  expect(week.dueDate).toBe("2100-03-01T23:59:59.999Z");
  expect((await week.change({ openDate: "2100-03-02" })).body.fields).toMatchObject([
    { field: "dueDate" },
  ]);
  for (let count = 1; count < 100; count++) await assign(host, [ESSAY]);
  const body = { title: "One more", tasks: [ESSAY] };
  const answer = await host.client.post(`/games/${host.game.id}/assignments`, body);
  expect(refusalOf(answer)).toEqual([409, "assignment.too.many"]);
});

test("a pupil who is made a co-host cannot mark themselves", async () => {
  const { host, ann, ben, week } = await classWith([ESSAY]);
  succeeded(await host.client.post(`/games/${host.game.id}/hosts`, { userId: ann.client.id }));
  await sql(`UPDATE "User" SET pupil = true WHERE id = $1`, [ann.client.id], api.databaseUrl);
  const override = ({ client }) =>
    ann.client.patch(`${week.path}/submissions/${client.id}`, { overridePoints: 10 });
  expect(refusalOf(await override(ann))).toEqual([403, "submission.own.mark"]);
  expect(succeeded(await override(ben)).points).toBe(10);
});
