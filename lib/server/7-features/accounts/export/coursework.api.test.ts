import { expect, test } from "vitest";
import { questionsWith, setQuestions } from "@/test/answered-assignment";
import { succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { sql } from "@/test/sql";
import { hostTeams } from "@/test/teams";

const exportOf = async (client) => succeeded(await client.get("/users/me/export"));
const workOn = ({ work }, id) => work.find(({ taskId }) => taskId === id);

async function answeredByTwo() {
  const play = await hostGame([stockX(10, 11)]);
  const [ann, ben] = [(await play.join()).client, (await play.join()).client];
  const assignment = await setQuestions(play.client, play.game.id);
  for (const [pupil, text, option] of [
    [ann, "Ann's words", 1],
    [ben, "Ben's words", 0],
  ]) {
    await assignment.write(pupil, text);
    await assignment.choose(pupil, option);
    await assignment.handIn(pupil);
  }
  const change = async (fields) =>
    succeeded(await play.client.patch(`/assignments/${assignment.id}`, fields));
  return { host: play.client, gameId: play.game.id, ann, ben, assignment, change };
}

test("a pupil's export has their answers, marks and comments, and nobody else's", async () => {
  const { host, gameId, ann, assignment } = await answeredByTwo();
  await assignment.mark(ann, { points: 3.5, comment: "Give an example" });
  succeeded(await host.patch(assignment.pathOf(ann), { comment: "Good", overridePoints: 6 }));
  const file = await exportOf(ann);
  expect(file.submissions).toMatchObject([
    { gameId, title: "Risk", comment: "Good", overridePoints: 6, handedInAt: expect.any(String) },
  ]);
  expect(workOn(file, assignment.written)).toMatchObject({
    ...{ text: "Ann's words", points: 3.5, comment: "Give an example" },
    task: { question: "Why spread your money?", points: 5 },
  });
  expect(file.hostedAssignments).toEqual([]);
  expect(JSON.stringify(file)).not.toMatch(/Ben's words|Look for risk/);
});

test("a right and a wrong choice look alike until their pupil has been shown the key", async () => {
  const { ann, ben, assignment, change } = await answeredByTwo();
  const choiceOf = async (pupil) => workOn(await exportOf(pupil), assignment.choice);
  const [right, wrong] = [await choiceOf(ann), await choiceOf(ben)];
  expect(right).toEqual({ ...wrong, choice: 1, answeredAt: expect.any(String) });
  expect(JSON.stringify(right)).not.toMatch(/correctOption|They pay first/);

  await change({ showKeys: true });
  succeeded(await ann.get(assignment.pathOf(ann)));
  expect((await choiceOf(ann)).task).toMatchObject({
    correctOption: 1,
    explanation: "They pay first",
  });
  // He could still take his answers back and choose again.
  expect(await choiceOf(ben)).toEqual(wrong);
});

test("of an assignment that has yet to open, it has only the pupil's own words", async () => {
  const { ann, change } = await answeredByTwo();
  await change({ openDate: "2199-01-01", title: "The surprise test" });
  const text = JSON.stringify(await exportOf(ann));
  expect(text).toContain("Ann's words");
  expect(text).not.toMatch(/The surprise test|Which is safer/);
});

test("a host's export has the assignments with their keys, and no pupil's answer", async () => {
  const { host, gameId } = await answeredByTwo();
  const file = await exportOf(host);
  expect(file.hostedAssignments).toMatchObject([
    { gameId, title: "Risk", tasks: questionsWith({}) },
  ]);
  expect(JSON.stringify(file)).not.toMatch(/Ann's words|Ben's words/);
});

test("erasing a teammate takes their work, and leaves the marks that their trade earned others", async () => {
  const { client: host, game, teams } = await hostTeams([2], { execution: "IMMEDIATE" });
  const [gone, stays] = teams[0].players;
  const tasks = [...questionsWith({}), { kind: "HOLD_POSITIONS", count: 1, points: 10 }];
  const assignment = await setQuestions(host, game.id, { tasks });
  succeeded(await gone.trade("BUY", 1, "X"));
  for (const { client } of [gone, stays]) await assignment.write(client, "Some words");
  await assignment.mark(gone.client, { points: 1, comment: "Too short" });
  succeeded(await gone.client.delete("/users/me"));

  for (const table of ["Work", "Submission"])
    expect(await sql(`SELECT FROM "${table}" WHERE "userId" = $1`, [gone.client.id])).toEqual([]);
  expect(
    succeeded(await host.get(`/assignments/${assignment.id}/submissions`)).content,
  ).toMatchObject([
    { userId: stays.client.id, points: 10, work: [{ text: "Some words" }, {}, { done: true }] },
  ]);
});

test("a pupil keeps their marks when the host who gave them is erased", async () => {
  const { host, ann, assignment } = await answeredByTwo();
  await assignment.mark(ann, { points: 4, comment: "Clear" });
  succeeded(await host.delete("/users/me"));
  const { work } = succeeded(await ann.get(assignment.pathOf(ann)));
  expect(work[0]).toMatchObject({ points: 4, comment: "Clear" });
});
