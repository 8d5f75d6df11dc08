import { expect } from "@playwright/test";
import { newUsername, PASSWORD, signUp } from "@/test/player";
import { hostGame } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";

test("an email signs in, and the join link serves as the code", async ({ page, baseURL }) => {
  const email = `${newUsername()}@example.org`;
  await signUp({ email });
  const { game } = await hostGame([]);
  await openPage(page, "/sign-in?next=/games");
  await page.getByLabel("Username or email").fill(`school-${email}`);
  await page.getByLabel("Password", { exact: true }).fill(PASSWORD);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("main").getByRole("alert")).toContainText("school email");
  await page.getByLabel("Username or email").fill(email);
  await page.keyboard.press("Enter");
  await page.waitForURL("/games");

  // The second time it leads back into the game.
  for (let time = 0; time < 2; time++) {
    await openPage(page, "/games");
    await page.getByLabel("Join code").fill(`${baseURL}/join/${game.joinCode}`);
    await page.keyboard.press("Enter");
    await page.waitForURL(new RegExp(game.id));
  }
});

test("a list by price says how it compares currencies", async ({ page }) => {
  await openPage(page, "/markets?sort=dailyLatestValue,desc");
  await expect(page.getByText("compared at this game’s exchange rates")).toBeVisible();
});
