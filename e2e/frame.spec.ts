import { expect } from "@playwright/test";
import { test } from "./fixtures/test";
import { post, signUp } from "./fixtures/users";

test("a visitor's language and theme outlast a reload", async ({ page }) => {
  await page.goto("/");
  await expect(page.getByRole("table", { name: "Indices" })).toBeVisible();
  await page.getByRole("button", { name: "Language and theme" }).click();
  await page.getByRole("menuitemradio", { name: "Dark" }).click();
  await page.getByRole("button", { name: "Language and theme" }).click();
  await page.getByRole("menuitemradio", { name: "Español" }).click();
  await expect(page.getByRole("link", { name: "Mercados" })).toBeVisible();

  await page.reload();
  await expect(page.getByRole("link", { name: "Mercados" })).toBeVisible();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
});

test("the chosen game is remembered, and an unknown one has a way back", async ({ page }) => {
  await signUp(page);
  await post(page, "/games", {
    name: "Club",
    feed: "SIMULATED",
    currency: "EUR",
    startingCash: 500,
  });
  await page.goto("/portfolio");
  await expect(page.getByRole("link", { name: "Equity $100,000.00" })).toBeVisible();
  await page.getByRole("button", { name: /Switch game/ }).click();
  await page.getByRole("menuitemradio", { name: /Club/ }).click();
  await expect(page.getByRole("link", { name: "Equity €500.00" })).toBeVisible();

  await page.goto("/markets");
  await expect(page.getByRole("link", { name: "Equity €500.00" })).toBeVisible();
  await page.goto("/markets?game=no-such-game");
  await expect(page.getByRole("heading", { name: "Game not found" })).toBeVisible();
  await page.getByRole("link", { name: "Go to the open game" }).click();
  await expect(page.getByRole("link", { name: "Equity $100,000.00" })).toBeVisible();
});

test("signing out leaves nothing of the user on screen", async ({ page }) => {
  await signUp(page);
  await page.goto("/portfolio");
  await expect(page.getByRole("region", { name: "Summary" })).toBeVisible();
  await page.getByRole("button", { name: "User menu" }).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(page.getByRole("link", { name: "Start playing" })).toBeVisible();
  await expect(page.getByText("$100,000.00")).toHaveCount(0);
  await expect(page.getByText("Your sign-in has ended")).toHaveCount(0);
});

test("a sign-in that has ended says so", async ({ page }) => {
  await signUp(page);
  await page.goto("/portfolio");
  await expect(page.getByText("No trades yet")).toBeVisible();
  await page.context().clearCookies();
  await page.evaluate(() =>
    document.dispatchEvent(new Event("visibilitychange", { bubbles: true })),
  );
  await expect(page.getByRole("dialog", { name: "Your sign-in has ended" })).toBeVisible();
  await page.getByRole("link", { name: "Use another account" }).click();
  await expect(page.getByLabel("Username")).toBeVisible();
  await expect(page.getByText("$100,000.00")).toHaveCount(0);
});
