import { expect, type Page } from "@playwright/test";
import { test } from "./fixtures/test";
import { signUp } from "./fixtures/users";

const SCRIPTS = "**/_next/static/**/*.js";

async function openStock(page: Page): Promise<void> {
  await signUp(page);
  await page.goto("/stocks/AAPL");
  await expect(page.locator("canvas").first()).toBeVisible();
}

test("keys pressed before a part's script has arrived are not lost", async ({ page }) => {
  await openStock(page);
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(SCRIPTS, (route) => held.then(() => route.continue()));
  await page.keyboard.press("/");
  await page.keyboard.type("mx");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("s");
  release();
  const field = page.getByRole("dialog").getByRole("combobox");
  await expect(field).toBeFocused();
  await page.keyboard.type("ft");
  await expect(field).toHaveValue("msft");
  await page.keyboard.press("Escape");
  await expect(field).toBeHidden();

  const menuButton = page.getByRole("button", { name: "User menu" });
  await menuButton.press("Enter");
  await expect(page.getByRole("menuitem").first()).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(menuButton).toBeFocused();

  const term = page.getByRole("button", { name: "Stock", exact: true });
  await term.press("Enter");
  await expect(page.getByRole("dialog", { name: "Stock" })).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(term).toBeFocused();
});

test("a script that cannot be fetched is told of, and fetched at the next press", async ({
  page,
}) => {
  await openStock(page);
  await page.route(SCRIPTS, (route) => route.abort());
  const setAlert = page.getByRole("button", { name: "Set an alert" });
  await setAlert.click();
  await expect(page.getByText("The server could not be reached")).toBeVisible();
  await expect(page.getByRole("region", { name: "Trade" })).toBeVisible();

  await page.unroute(SCRIPTS);
  await setAlert.click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(setAlert).toBeFocused();
});
