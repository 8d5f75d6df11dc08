import { expect } from "@playwright/test";
import { questionsWith, setQuestions } from "@/test/answered-assignment";
import { newUsername, succeeded } from "@/test/player";
import { enrolPupils } from "@/test/pupils";
import { hostGame, playing, stockX } from "@/test/replay";
import { sql } from "@/test/sql";
import { answerOf, expectSaved, openMarking, pointsField, typeMark } from "./fixtures/marking";
import { screenFaults } from "./fixtures/screen-faults";
import { test } from "./fixtures/test";
import { signInAs } from "./fixtures/users";

const TASKS = [
  ...questionsWith({}),
  { kind: "HOLD_POSITIONS", count: 1, points: 10 },
  { kind: "WRITTEN", points: 3, question: "What would you change?" },
];

/** Ann, Ben and Dee have handed in, Cy has a draft, and Eve has nothing. Only Ann has traded. */
async function answeringClass(page) {
  const { client: host, game } = await hostGame([stockX(10, 11)], { execution: "IMMEDIATE" });
  const pupils = await enrolPupils(host, game.id, ["Ann", "Ben", "Cy", "Dee", "Eve"]);
  const [ann, ben, cy, dee] = pupils;
  const assignment = await setQuestions(host, game.id, { tasks: TASKS, dueDate: "2199-01-01" });
  succeeded(await playing(ann, ann.portfolioId).trade("BUY", 1, "X"));
  const second = `${assignment.pathOf(ann)}/answers/${assignment.tasks[3].id}`;
  succeeded(await ann.put(second, { text: "Fewer trades" }));
  for (const pupil of [ann, ben, cy, dee]) {
    await assignment.write(pupil, `<b>${pupil.fullName}</b> spreads the risk`);
    await assignment.choose(pupil, pupil === ben ? 0 : 1);
    if (pupil !== cy) await assignment.handIn(pupil);
  }
  await signInAs(page, host);
  const marks = async () =>
    succeeded(await host.get(`/assignments/${assignment.id}/submissions`)).content.map(
      ({ work: [{ markedPoints, comment }] }) => [markedPoints, comment],
    );
  return { host, game, pupils, assignment, marks };
}

const UNMARKED = [null, ""];

test("a teacher marks two questions by keyboard alone", async ({ page }) => {
  const { assignment, marks } = await answeringClass(page);
  const { keyboard } = page;
  await openMarking(page, assignment);
  await expect(answerOf(page, "Ann")).toHaveText("<b>Ann</b> spreads the risk");
  await expect(page.getByText("Look for risk")).toBeInViewport();
  await expect(page.getByText("0 of 3 marked")).toBeVisible();
  await typeMark(page, 4.5, "Give an example");

  // Neither a quarter nor a slip of the finger gets through.
  await typeMark(page, 2.25);
  await expect(page.getByText("whole or half points")).toBeVisible();
  await pointsField(page).clear();
  await typeMark(page, 33);
  await expect(page.getByText("Press Enter again")).toBeVisible();
  await keyboard.press("Backspace");
  await keyboard.press("a");
  expect(await screenFaults(page)).toEqual([]);
  await keyboard.press("Enter");

  // Enter has passed over the draft, and the arrow keys do not.
  await expect(answerOf(page, "Dee")).toBeVisible();
  await keyboard.press("ArrowUp");
  await expect(page.getByRole("region", { name: "Cy", exact: true })).toContainText("Draft");
  await keyboard.press("ArrowDown");
  await typeMark(page, 6);
  await keyboard.press("Enter");
  await expect(page.getByText("3 of 3 marked")).toBeVisible();
  await expect(page.getByText("Only drafts are left")).toBeVisible();
  await expect(page.getByRole("button", { name: "Next question" })).toBeFocused();
  await keyboard.press("Enter");
  await expect(answerOf(page, "Ann")).toHaveText("Fewer trades");
  await typeMark(page, 0);
  await expect(page.getByText("1 of 1 marked")).toBeVisible();
  await expectSaved(page);
  expect(await marks()).toEqual([
    [4.5, "Give an example"],
    [3, "Give an example"],
    UNMARKED,
    [6, ""],
    UNMARKED,
  ]);
});

test("marks outlast a lost connection and a reload, and a refused one is shown", async ({
  page,
}) => {
  const { host, game, pupils, assignment, marks } = await answeringClass(page);
  await openMarking(page, assignment);
  await page.route("**/marks/*", (route) => route.abort());
  for (const points of [1, 2, 3]) await typeMark(page, points, `Comment ${points}`);
  await expect(page.getByText("3 changes not saved")).toBeVisible();
  succeeded(await host.delete(`/games/${game.id}/members/${pupils[1].id}`));
  page.on("dialog", (dialog) => dialog.accept());
  await page.reload();
  await expect(page.getByText("3 changes not saved")).toBeVisible();
  await page.unroute("**/marks/*");

  const refusal = page.getByRole("alert").filter({ hasText: "The mark for Ben was not saved" });
  await expect(refusal).toContainText("2 · Comment 2");
  await refusal.getByRole("button", { name: "Discard" }).click();
  await expectSaved(page);
  expect(await marks()).toEqual([[1, "Comment 1"], UNMARKED, [3, "Comment 3"], UNMARKED]);
});

test("a teacher sees how the class chose, and decides about one pupil", async ({ page }) => {
  const { pupils, assignment } = await answeringClass(page);
  const ben = pupils[1];
  const path = `/assignments/${assignment.id}/marking?game=${assignment.gameId}`;
  await page.goto(`${path}&view=choices`);
  const option = (text) => page.getByRole("listitem").filter({ hasText: text });
  await expect(option("Bonds")).toContainText("3 · 75%");
  await option("Shares").getByText("1 · 25%").click();
  await expect(option("Shares").getByText("Ben")).toBeVisible();
  await page.getByRole("radio", { name: "Pupils" }).click();
  // 2 for the choice and 10 for the position, of 5 + 2 + 10 + 3.
  await expect(page.getByRole("row", { name: "Ann" })).toContainText("12 / 20");
  await expect(page.getByRole("row", { name: "Ben" }).getByLabel("Wrong")).toBeVisible();

  await page.goto(`${path}&user=${ben.id}`);
  const position = page.getByRole("group", { name: "Hold 1 position" });
  await expect(position).toContainText("You hold 0 of 1");
  await position.getByLabel("Points out of 10").focus();
  await typeMark(page, 7);
  await expect(page.getByText("7 of 20 points")).toBeVisible();
  await page.getByLabel("Override total").focus();
  await typeMark(page, 15, "Ill on Monday");
  await expect(page.getByText("15 of 20 points")).toBeVisible();
  for (const name of ["Excuse from this assignment", "Accept late work", "Reopen"])
    await page.getByRole(name === "Reopen" ? "button" : "checkbox", { name }).press("Space");
  await expect(page.getByText("Reopened")).toBeVisible();
  await expectSaved(page);
  expect(await assignment.submissionOf(ben)).toMatchObject({
    ...{ overridePoints: 15, comment: "Ill on Monday", excused: true, lateAccepted: true },
    ...{ handedInAt: null, work: [{}, {}, { markedPoints: 7 }, {}] },
  });

  await signInAs(page, ben);
  await page.goto(path);
  await expect(page.getByRole("heading", { name: "Only hosts can mark" })).toBeVisible();
});

test("of 300 pupils, a section's 120 late answers are marked without a pause", async ({ page }) => {
  const { client: host, game } = await hostGame([stockX(10, 11)]);
  const assignment = await setQuestions(host, game.id, { dueDate: "2020-01-01" });
  // Enrolling them would hash 300 passwords.
  await sql(
    `WITH pupil AS (SELECT $1 || n AS id, n FROM generate_series(1, 300) n),
       users AS (INSERT INTO "User" (id, "lowerId", "fullName", language, currency, pupil)
         SELECT id, id, 'Pupil ' || n, 'EN', 'USD', true FROM pupil),
       members AS (INSERT INTO "Membership" ("gameId", "userId", "joinedAt") SELECT $2, id, now() FROM pupil),
       sections AS (INSERT INTO "PlayerSection" SELECT $2, id, CASE WHEN n > 180 THEN '9b' ELSE '9a' END FROM pupil)
     INSERT INTO "Work" ("taskId", "userId", text, "answeredAt")
     SELECT $3, id, repeat('One company can fail, but hardly all at once. ', n), now() FROM pupil`,
    [newUsername(), game.id, assignment.written],
  );
  await signInAs(page, host);
  await openMarking(page, assignment);
  await expect(page.getByText("0 of 300 marked")).toBeVisible();
  await page.getByLabel("Section").selectOption("9b");
  await expect(page.getByRole("region", { name: "Pupil 181", exact: true })).toContainText("Late");
  await page.keyboard.press("PageDown");
  await expect
    .poll(() => answerOf(page, "Pupil 181").evaluate(({ scrollTop }) => scrollTop))
    .toBeGreaterThan(0);

  const given = Array.from({ length: 120 }, (_, place) => place % 6);
  await page.keyboard.type(given.map((points) => `${points}\n`).join(""));
  await expect(page.getByText("120 of 120 marked")).toBeVisible();
  await expectSaved(page);
  const path = `/assignments/${assignment.id}/submissions?section=9b&size=200`;
  expect(succeeded(await host.get(path)).content.map(({ work }) => work[0].points)).toEqual(given);
});
