import { expect } from "@playwright/test";
import { weeksAfter } from "@/lib/domain/time/week";
import { signUp, succeeded } from "@/test/player";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { signInAs } from "./fixtures/users";

test.use({ timezoneId: "Asia/Tokyo" });

test("a teacher sets up a ten-week course, takes a week off and copies it", async ({ page }) => {
  const teacher = await signUp();
  await signInAs(page, teacher);
  await openPage(page, "/games/new");
  await page.getByText("A ten-week course").click();
  await expect(page.getByText("has not yet been tried in a class")).toBeVisible();
  await expect(page.getByLabel("Starting cash")).toBeHidden();
  const field = page.getByLabel("First week");
  const monday = await field.inputValue();
  await field.fill("2020-01-06");
  await page.getByRole("button", { name: "Create game" }).click();
  await expect(field).toHaveAccessibleDescription(/That week is over/);
  await field.fill(monday);
  await page.getByRole("button", { name: "Create game" }).click();
  await expect(page.getByRole("heading", { name: "Investing in ten weeks" })).toBeVisible();

  const read = async (part = "") =>
    succeeded(await teacher.get(new URL(page.url()).pathname + part));
  const openings = async () =>
    (await read("/assignments")).content.map(({ openDate }) => Date.parse(openDate));
  const mondays = (...weeks) =>
    weeks.map((week) => Date.parse(`${weeksAfter(monday, week)}T00:00+09:00`));
  expect(await read()).toMatchObject({
    ...{ playerCount: 0, requireNote: true, floatingRates: true, allowMargin: false },
    ...{ commission: "5", maxPositionPercent: "25", capExemptsFunds: true },
  });
  expect(await openings()).toEqual(mondays(0, 1, 2, 3, 4, 5, 6, 7, 8, 9));

  await page.getByRole("button", { name: "Weeks off" }).click();
  await page.getByLabel("First week off").fill(weeksAfter(monday, 2));
  await page.getByRole("button", { name: "Move the dates" }).click();
  await expect(page.getByText("The dates have moved.")).toBeVisible();
  expect(await openings()).toEqual(mondays(0, 1, 3, 4, 5, 6, 7, 8, 9, 10));

  await page.getByRole("button", { name: "Copy game" }).click();
  await page.getByLabel("First week of the assignments").fill(weeksAfter(monday, 20));
  await page.getByRole("button", { name: "Create game" }).click();
  await expect(page.getByRole("heading", { name: "Investing in ten weeks (2)" })).toBeVisible();
  expect((await openings()).slice(0, 3)).toEqual(mondays(20, 21, 23));
});
