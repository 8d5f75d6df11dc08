import { expect, type Page } from "@playwright/test";
import { makeTeacher } from "@/test/pupils";
import { hostGame } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { post, signInAs } from "./fixtures/users";

async function visitEveryScreen(page: Page): Promise<void> {
  for (const path of ["/", "/markets", "/stocks/AAPL", "/portfolio", "/games", "/account"]) {
    await openPage(page, path);
    await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
    await expect(page.getByRole("main").getByRole("alert")).toHaveCount(0);
  }
}

test("a pasted roster gives slips, and a pupil can use every screen", async ({ page }) => {
  test.slow();
  const faults: string[] = [];
  page.on("pageerror", ({ message }) => faults.push(message));
  const { client: teacher, game } = await hostGame([]);
  await signInAs(page, teacher);
  await openPage(page, `/games/${game.id}/pupils`);
  await expect(page.getByText("ask an admin")).toBeVisible();

  await makeTeacher(teacher);
  await page.reload();
  await page.getByRole("textbox", { name: "Names" }).fill("Roy, Zoé\nHall, Ben\nHall, Ben");
  await page.getByRole("button", { name: "Preview" }).click();
  await page.getByRole("button", { name: "Add 2 pupils" }).click();
  const slips = page.getByRole("list", { name: "Sign-in slips" }).getByRole("listitem");
  await expect(slips.getByRole("heading")).toHaveText(["Zoé Roy", "Ben Hall"]);
  const [, id, password] = await slips.first().getByRole("definition").allTextContents();
  await page.getByRole("button", { name: "Done" }).click();
  await page.getByRole("button", { name: "Close without printing" }).click();
  await expect(page.getByRole("table", { name: "Accounts" })).toContainText(id);
  await page.getByRole("radio", { name: "All of mine" }).click();
  await expect(page).toHaveURL(/scope=all/);
  await page.reload();
  await expect(page.getByRole("radio", { name: "All of mine" })).toBeChecked();

  await post(page, "/users/login", { id, password });
  await visitEveryScreen(page);
  await expect(page.getByRole("region", { name: "Current game" })).toContainText("Lesson");

  await teacher.delete(`/games/${game.id}`);
  await visitEveryScreen(page);
  await openPage(page, "/");
  await expect(page.getByText("without playing in it")).toBeVisible();
  expect(faults).toEqual([]);
});
