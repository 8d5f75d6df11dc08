import { expect } from "@playwright/test";
import { clockOf, openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { trade } from "./fixtures/ticket";
import { signUp } from "./fixtures/users";

test("a new user generates an economy and plays it, labelled as simulated", async ({ page }) => {
  await signUp(page);
  await openPage(page, "/games/new");
  await page.getByText("Prices, dates and money").click();
  await page.getByRole("radio", { name: "Replay" }).check();
  await page.getByRole("link", { name: "Generate a simulated dataset" }).click();
  await page.getByRole("radio", { name: "Bubble and crash" }).check();
  await page.getByLabel("Prices in").selectOption("GBP");
  await page.getByRole("button", { name: "Generate" }).click();

  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Bubble and crash");
  await expect(page.getByText("a computer made up these companies")).toBeVisible();
  await expect(page.getByRole("table", { name: "Coverage" })).toContainText("PAPERF · Fund · GBP");
  await expect(page.getByLabel("Choose files")).toHaveCount(0);
  await page.getByRole("link", { name: "Host a game on it" }).click();
  await expect(page.getByLabel("Start date")).toHaveValue("2050-01-03");
  await expect(page.getByRole("checkbox", { name: "Pause at big news" })).toBeVisible();
  await expect(page.getByRole("checkbox", { name: /blind/i })).toHaveCount(0);
  await page.getByRole("button", { name: "Create game" }).click();
  await expect(clockOf(page)).toHaveText("Jan 3, 2050");
  await expect(page.getByRole("link", { name: "Equity £100,000.00" })).toBeVisible();

  await trade(page, "Buy", "PAPERF", "10");
  const bar = page.getByRole("region", { name: "Current game" });
  await bar.getByRole("button", { name: "+5 trading days" }).click();
  await expect(clockOf(page)).toHaveText("Jan 10, 2050");

  // One in the frame, and one under the quote.
  await expect(page.getByRole("button", { name: "Simulated replay" })).toHaveCount(2);
  await expect(page.getByText("Replayed prices")).toHaveCount(0);
  await bar.getByRole("button", { name: "Simulated replay" }).click();
  await expect(page.getByText("None of it ever happened.")).toBeVisible();
  await page.keyboard.press("Escape");

  await bar.getByRole("button", { name: "Switch game" }).click();
  await expect(page.getByRole("menuitemradio", { checked: true })).toContainText(
    "Simulated replay",
  );
  await page.keyboard.press("Escape");

  await bar.getByRole("button", { name: "Go to a date" }).click();
  const dialog = page.getByRole("dialog", { name: "Go to a date" });
  await expect(dialog.getByRole("button", { name: "Move the clock" })).toBeVisible();
  await dialog.getByLabel("Date").fill("2055-01-01");
  await expect(dialog).toContainText("This ends the game");
  await dialog.getByRole("button", { name: "End the game" }).click();
  await expect(clockOf(page)).toHaveText("Dec 30, 2050");
});
