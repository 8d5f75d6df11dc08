import { expect } from "@playwright/test";
import { signUp, succeeded } from "@/test/player";
import { enrolPupils, makeTeacher } from "@/test/pupils";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { signInAs } from "./fixtures/users";

const QUESTION = { name: "A question while the clock is paused" };

test("a class plays thirty years, from the preset to both debriefs", async ({ page, browser }) => {
  const teacher = await makeTeacher(await signUp());
  await signInAs(page, teacher);
  await openPage(page, "/games/new");
  await page.getByText("Thirty years in one lesson").click();
  await expect(page.getByText("The lesson will run in an invented world")).toBeVisible();
  await expect(page.getByLabel("Starting cash")).toBeHidden();
  await page.getByRole("button", { name: "Create game" }).click();
  await expect(page.getByRole("region", { name: "Rules" })).toContainText("Pay each month$300.00");
  const path = new URL(page.url()).pathname;
  const game = succeeded(await teacher.get(path));
  expect(game).toMatchObject({ period: "MONTH", playerCount: 0, clock: { secondsPerDay: 3 } });

  const phone = await browser.newPage({ viewport: { width: 360, height: 740 } });
  const earlier = { name: "Term", feed: "SIMULATED", currency: "USD", startingCash: "1000" };
  const [ana] = await enrolPupils(teacher, succeeded(await teacher.post("/games", earlier)).id, [
    "Ana Silva",
  ]);
  await signInAs(phone, ana);
  await openPage(phone, `/join/${game.joinCode}`);
  await phone.getByRole("main").getByRole("button", { name: "Join" }).click();
  await phone.getByRole("slider", { name: /Index/ }).fill("60");
  await phone.getByRole("slider", { name: /Bond/ }).fill("40");
  await expect(phone.getByText("You have $400 (40%)")).toBeVisible();

  // A crash on the way would stop the clock too soon.
  const clock = page.getByRole("region", { name: "Clock" });
  await clock.getByRole("button", { name: "Length of a month" }).click();
  await page.getByRole("group", { name: "After a crash" }).getByText("Keep running").click();
  await expect.poll(async () => succeeded(await teacher.get(path)).pauseAfterCrash).toBe(false);
  succeeded(await teacher.post(`${path}/clock`, { advance: 58 }));
  await clock.getByRole("button", { name: "Run" }).click();
  for (const screen of [clock, phone])
    await expect(screen.getByRole("status", QUESTION)).toContainText("5 years on, you are 25.");
  await page.getByRole("link", { name: "Projector" }).first().click();
  await expect(page.getByRole("link", { name: "Back to the game" })).toBeVisible();
  await expect(page.getByRole("status", QUESTION)).toContainText(
    /good plan or a good time|bad plan/,
  );
  await page.getByRole("button", { name: "Run" }).click();
  await expect(phone.getByRole("status", QUESTION)).toBeHidden();

  await page.getByRole("button", { name: "Go to a date" }).click();
  await page.getByRole("dialog").getByLabel("Date").fill(game.endDate);
  await page.getByRole("dialog").getByRole("button", { name: "End the game" }).click();
  await expect(phone.getByRole("button", { name: "Play thirty years" })).toBeVisible();
  await phone.getByRole("link", { name: "See what your years of saving did" }).click();
  await expect(phone.getByText("Your wealth at 50").first()).toBeVisible();
  await expect(phone.getByText("in 200 other generated worlds")).toBeVisible();
  await openPage(page, `${path}/debrief`);
  await expect(page.getByText("Everybody paid in")).toBeVisible();
  await expect(page.getByRole("row", { name: /Ana Silva/ })).toBeVisible();
});
