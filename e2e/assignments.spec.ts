import { expect, type Page } from "@playwright/test";
import { assign, CHOICE, ESSAY } from "@/test/assignments";
import { succeeded } from "@/test/player";
import { enrolPupils } from "@/test/pupils";
import { hostGame, stockX } from "@/test/replay";
import {
  addTask,
  chooseAnswer,
  handIn,
  openAssignment,
  resultOf,
  setAssignment,
  taskOf,
  writeAnswer,
} from "./fixtures/coursework";
import { clockOf } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { trade } from "./fixtures/ticket";
import { signInAs } from "./fixtures/users";

const ANSWERS = "**/answers/*";

async function lesson() {
  const host = await hostGame([stockX(100, 101, 102, 103, 104, 105, 106)]);
  const pupils = await enrolPupils(host.client, host.game.id, ["Ana Silva", "Ben Hall"]);
  const [ana, ben] = pupils.map((client) => ({ client }));
  return { host, ana, ben };
}

/** Ana has the page of an assignment with one written question open. */
async function atEssay(page: Page) {
  const { host, ana, ben } = await lesson();
  const essay = await assign(host, [ESSAY]);
  await signInAs(page, ana.client);
  await page.goto(essay.path);
  const stored = async () => (await essay.workOf(ana)).work[0].text;
  return { ana, ben, essay, stored, field: page.getByRole("textbox", { name: "Why?" }) };
}

test("an assignment goes from the editor to a pupil, and its marks come back", async ({
  page,
  browser,
}) => {
  const { host, ana } = await lesson();
  const { id: gameId } = host.game;
  await signInAs(page, ana.client);
  await page.goto(`/?game=${gameId}`);
  await expect(clockOf(page)).toBeVisible();
  await expect(page.getByRole("link", { name: /assignments/i })).toHaveCount(0);

  const teacher = await browser.newPage();
  await signInAs(teacher, host.client);
  const options = { "Option 1": "A loan", "Option 2": "A part of a company", "Option 3": "A bet" };
  await setAssignment(teacher, gameId, {
    title: "Week 1: shares",
    instructions: "A share is a <b>part</b> of a company.\n\nIts price moves.",
    tasks: [
      { kind: "Hold positions", fields: { "How many": "1" } },
      {
        kind: "Multiple choice",
        fields: { Question: "What is a share?", ...options },
        rightOption: 2,
      },
      { kind: "Written answer", fields: { Question: "Why did you buy it?" } },
    ],
  });
  await teacher.close();

  const due = page.getByRole("region", { name: "1 assignment to do" });
  await due.getByRole("link", { name: "Week 1: shares" }).click();
  await expect(
    page.getByText("A share is a <b>part</b> of a company.", { exact: true }),
  ).toBeVisible();
  await expect(taskOf(page, 1)).toContainText("You hold 0 of 1");
  await taskOf(page, 1).getByRole("link", { name: "To the market" }).click();
  await expect(page).toHaveURL(/markets/);
  await trade(page, "Buy", "X", "5");
  await openAssignment(page, "Week 1: shares");
  await expect(taskOf(page, 1)).toContainText("10 of 10 points");

  await chooseAnswer(page, 2, "A loan");
  await page.getByRole("button", { name: "Hand in" }).click();
  await expect(page.getByRole("dialog")).toContainText("1 question has no answer yet");
  await page.getByRole("button", { name: "Cancel" }).click();
  await taskOf(page, 3).getByRole("textbox").fill("It was cheap");
  await handIn(page);
  await expect(page.getByText("Right answer", { exact: true })).toHaveCount(0);
  await page.getByRole("button", { name: "Take back" }).click();
  await expect(taskOf(page, 3).getByRole("textbox")).toHaveValue("It was cheap");
  await chooseAnswer(page, 2, "A part of a company");
  await handIn(page);

  const [{ id, tasks }] = succeeded(await host.client.get(`/games/${gameId}/assignments`)).content;
  const work = `/assignments/${id}/submissions/${ana.client.id}`;
  succeeded(
    await host.client.patch(`${work}/marks/${tasks[2].id}`, {
      points: 6.5,
      comment: "Cheap by what measure?",
    }),
  );
  await expect(taskOf(page, 3)).toContainText("Cheap by what measure?");
  succeeded(await host.client.patch(`/assignments/${id}`, { showKeys: true }));
  await expect(page.getByRole("radio", { name: "A part of a company Right answer" })).toBeChecked();
  // 10 for the position, 2 for the choice and 6.5 for the text.
  await expect(resultOf(page)).toContainText("18.5 of 22 points");

  await page.getByRole("link", { name: "All assignments" }).click();
  const done = page.getByRole("region", { name: "Done" });
  await expect(done).toContainText("A comment on 1 task");
  succeeded(await host.client.patch(work, { excused: true, comment: "Get well soon" }));
  await expect(done).toContainText(/Excused.*Get well soon/);
});

test("time alone opens an assignment and makes it due, and days cost the home page no read of it", async ({
  page,
}) => {
  const { host, ana } = await lesson();
  await signInAs(page, ana.client);
  await page.goto(`/?game=${host.game.id}`);
  await expect(clockOf(page)).toBeVisible();
  const soon = () => new Date(Date.now() + 3_000).toISOString();
  const tasks = [ESSAY, { kind: "STAY_INVESTED", percent: 50, days: 1, points: 4 }];
  const week = await assign(host, tasks, { openDate: soon() });
  const link = page.getByRole("link", { name: "Week 1" });
  await expect(link).toBeVisible();

  const reads: string[] = [];
  page.on(
    "request",
    (request) => /api.*assignments/.test(request.url()) && reads.push(request.url()),
  );
  for (const day of [2, 3]) {
    await host.clock({ advance: 1 });
    await expect(clockOf(page)).toContainText(`Jan ${day}`);
  }
  expect(reads).toEqual([]);

  const order = { type: "BUY", ticker: "X", quantity: 600, portfolioId: ana.client.portfolioId };
  succeeded(await ana.client.post("/actions/transactions", order));
  await link.click();
  await expect(taskOf(page, 2)).toContainText("days so far");
  await host.clock({ advance: 2 });
  await expect(taskOf(page, 2)).toContainText("4 of 4 points");

  succeeded(await week.change({ dueDate: soon() }));
  await expect(resultOf(page)).toContainText("only if your teacher accepts it");
  await writeAnswer(page, 1, "Sorry");
  await expect(resultOf(page).getByText("Late", { exact: true })).toBeVisible();
});

test("a draft outlives a lost connection and a reload, and the next pupil never sees it", async ({
  page,
}) => {
  const { ana, ben, stored, field } = await atEssay(page);
  await page.route(ANSWERS, (route) => route.abort());
  await field.fill("Because of risk");
  await expect(page.getByText("kept on this device")).toBeVisible();
  await page.getByRole("button", { name: "Hand in" }).click();
  await expect(page.getByText("Nothing was handed in")).toBeVisible();
  page.on("dialog", (dialog) => void dialog.accept());
  await page.reload();
  await expect(field).toHaveValue("Because of risk");

  await signInAs(page, ben.client);
  await page.reload();
  await expect(field).toHaveValue("");

  await signInAs(page, ana.client);
  await page.reload();
  await expect(field).toHaveValue("Because of risk");
  await page.unroute(ANSWERS);
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  expect(await stored()).toBe("Because of risk");
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("risk");
});

test("a draft outlives an ended sign-in, and typing goes on through each save", async ({
  page,
}) => {
  const { ana, stored, field } = await atEssay(page);
  await field.focus();
  await page.context().clearCookies();
  await page.keyboard.insertText("Fees.");
  const dialog = page.getByRole("dialog", { name: "Your sign-in has ended" });
  await dialog.getByLabel("Password", { exact: true }).fill(ana.client.password);
  await page.keyboard.press("Enter");
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();

  const more = "They add up over many years, like interest. ";
  await field.press("Home");
  await page.keyboard.type(more, { delay: 80 });
  await expect.poll(stored).toBe(`${more}Fees.`);
});

test("a refused draft stays until its pupil decides", async ({ page }) => {
  const { ana, essay, stored, field } = await atEssay(page);
  await writeAnswer(page, 1, "First");
  succeeded(await essay.answer(ana, 0, { text: "From the phone" }));
  await field.fill("From the laptop");
  await expect(taskOf(page, 1)).toContainText(/another device.*From the phone/);
  await page.getByRole("button", { name: "Keep the one above" }).click();
  await expect.poll(stored).toBe("From the laptop");

  await field.fill("x".repeat(10_001));
  await expect(taskOf(page, 1).getByRole("alert")).toContainText("10,000 characters");
  await writeAnswer(page, 1, "Short");

  succeeded(await essay.handIn(ana));
  await field.fill("A better thought");
  const kept = /already handed in.*A better thought/;
  await expect(taskOf(page, 1)).toContainText(kept);
  await page.reload();
  await expect(taskOf(page, 1)).toContainText(kept);
  await page.getByRole("button", { name: "Take back" }).click();
  await expect.poll(stored).toBe("A better thought");
});

test.describe("in Berlin", () => {
  test.use({ timezoneId: "Europe/Berlin" });

  test("the editor shows faults at their fields, and loses nothing", async ({ page }) => {
    const { host } = await lesson();
    const list = `/games/${host.game.id}/assignments`;
    await signInAs(page, host.client);
    await page.goto(`${list}/new?game=${host.game.id}`);
    const save = page.getByRole("button", { name: "Set the assignment" });
    const title = page.getByRole("textbox", { name: "Title" });
    await save.click();
    await expect(title).toBeFocused();
    await expect(page.getByText("Add at least one task")).toBeVisible();
    await title.fill("Spreading");
    await addTask(page, { kind: "Hold positions" });
    await addTask(page, { kind: "Written answer", fields: { Question: "Why?" } });
    await page.getByLabel("Due", { exact: true }).fill("2099-07-01T16:00");
    await page.getByRole("button", { name: "Move task 2 up" }).click();
    await expect(page.getByRole("button", { name: "Move task 1 up" })).toBeFocused();
    // The game has one stock, which only the server knows.
    await save.click();
    const count = taskOf(page, 2).getByRole("textbox", { name: "How many" });
    await expect(count).toBeFocused();
    await expect(count).toHaveAccessibleDescription(/1/);
    await count.fill("1");

    await page.getByRole("link", { name: "All assignments" }).click();
    await page.getByRole("link", { name: "New assignment" }).click();
    await expect(page.getByText("your unsaved changes")).toBeVisible();
    await page.getByRole("radio", { name: "See it as a pupil" }).check();
    await expect(taskOf(page, 2)).toContainText("Hold 1 position at the same time.");
    await save.click();
    await expect(page.getByRole("list", { name: "Assignments" })).toContainText("4:00 PM");
    expect(succeeded(await host.client.get(list)).content).toMatchObject([
      {
        title: "Spreading",
        dueDate: "2099-07-01T14:00:00.000Z",
        tasks: [{ kind: "WRITTEN" }, { count: 1 }],
      },
    ]);
  });
});

test("the editor asks before pupils' work goes, and sends only what was changed", async ({
  page,
}) => {
  const { host, ana } = await lesson();
  const week = await assign(host, [ESSAY, CHOICE, { kind: "USE_LIMIT_ORDER", points: 1 }]);
  succeeded(await week.answer(ana, 0, { text: "Stays" }));
  succeeded(await week.answer(ana, 1, { choice: 2 }));
  await signInAs(page, host.client);
  await page.goto(`${week.path}/edit`);
  await expect(page).toHaveURL(new RegExp(`game=${host.game.id}`));
  await page.getByRole("button", { name: "Remove task 1" }).click();
  await page.getByRole("button", { name: "Bring back the removed task" }).click();
  await page.getByRole("button", { name: "Remove option 1" }).click();
  succeeded(await week.change({ title: "Renamed elsewhere" }));
  await page.getByRole("button", { name: "Save changes" }).click();
  await page.getByRole("button", { name: "Delete and save" }).click();
  const edit = page.getByRole("link", { name: "Edit: Renamed elsewhere" });
  await expect(edit).toBeVisible();
  expect((await week.workOf(ana)).work).toMatchObject([
    { text: "Stays" },
    { choice: null, correctOption: 0 },
    {},
  ]);

  await edit.click();
  await page.getByRole("button", { name: "Delete assignment" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete assignment" }).click();
  await expect(page.getByText("No assignments yet")).toBeVisible();
});
