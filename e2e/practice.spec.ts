import { expect } from "@playwright/test";
import { clockOf, openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { signUp } from "./fixtures/users";

test.use({ viewport: { width: 360, height: 740 } });

test("one press starts a practice year on a phone, whose debrief leads to the next", async ({
  page,
}) => {
  await signUp(page);
  await openPage(page, "/");
  await page.getByRole("button", { name: "Practise alone" }).click();
  await expect(clockOf(page)).toHaveText("Jan 3, 2050");
  await expect(page.getByText("Time stands still until you move it")).toBeVisible();
  const bar = page.getByRole("region", { name: "Current game" });
  await expect(bar.getByRole("button", { name: "+20 trading days" })).toBeInViewport();
  await bar.getByRole("button", { name: "Next day" }).click();
  await expect(clockOf(page)).toHaveText("Jan 4, 2050");

  await bar.getByRole("button", { name: "Go to a date" }).click();
  await page.getByRole("dialog").getByLabel("Date").fill("2050-12-30");
  await page.getByRole("dialog").getByRole("button", { name: "End the game" }).click();
  await expect(clockOf(page)).toHaveText("Dec 30, 2050");
  await page.getByRole("link", { name: "Debrief" }).click();
  await expect(page).toHaveURL(/portfolios\/\w+\/debrief/);
  await page.getByRole("button", { name: "Play again" }).click();
  await expect(clockOf(page)).toHaveText("Jan 3, 2050");
});

test("one press starts thirty years alone, and Play again starts the same lesson", async ({
  page,
}) => {
  await signUp(page);
  await openPage(page, "/");
  await page.getByRole("button", { name: "Play thirty years" }).click();
  await page.getByRole("button", { name: "Start the years" }).click();
  await page.getByRole("button", { name: "Stop to think" }).click();
  await page.getByRole("button", { name: "Go to a date" }).click();
  const date = page.getByRole("dialog").getByLabel("Date");
  await date.fill(await date.getAttribute("max"));
  await page.getByRole("dialog").getByRole("button", { name: "End the game" }).click();
  await page.getByRole("button", { name: "Play again" }).click();
  await expect(page.getByRole("button", { name: "Start the years" })).toBeVisible();
});
