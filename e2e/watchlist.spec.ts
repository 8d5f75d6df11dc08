import { expect } from "@playwright/test";
import { hostGame, stockX } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { signInAs } from "./fixtures/users";

test("a starred stock shows at home, and its alert arrives with no reload", async ({ page }) => {
  const { client, game, clock } = await hostGame([stockX(100, 104, 112, 108, 90)]);
  await signInAs(page, client);
  await openPage(page, `/stocks/X?game=${game.id}`);
  const star = page.getByRole("button", { name: "Watch" });
  await star.click();
  await expect(star).toHaveAttribute("aria-pressed", "true");

  await page.getByRole("button", { name: "Set an alert" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Price").fill("95");
  await dialog.getByRole("button", { name: "Set the alert" }).click();
  await expect(dialog).toContainText("X is at or above that price already");
  await dialog.getByLabel("Price").fill("110");
  await dialog.getByRole("button", { name: "Set the alert" }).click();

  await page.getByRole("link", { name: "Paper Street" }).click();
  const watchlist = page.getByRole("table", { name: "Watchlist" });
  await expect(watchlist).toContainText("$100.00");
  await clock({ advance: 3 });
  await expect(page.getByText("X rose to $112.00")).toBeVisible();
  await expect(watchlist).toContainText("$108.00");
  await expect(watchlist.getByRole("img", { name: "Recent closing prices of X" })).toBeVisible();

  await page.getByRole("link", { name: "Price alerts: 1 new" }).click();
  await expect(page.getByRole("link", { name: "Price alerts", exact: true })).toBeVisible();
  await expect(page.getByRole("table")).toContainText(
    "$110.00 or above New Reached on Jan 3, 2020",
  );
  await page.getByRole("button", { name: "Delete the alert for X" }).click();
  await expect(page.getByText("You have no alerts")).toBeVisible();
});
