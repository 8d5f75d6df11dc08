import { expect, type Locator, type Page } from "@playwright/test";
import { openPage } from "./fixtures/pages";
import { test as base } from "./fixtures/test";
import { post, signInAsAdmin, signUp } from "./fixtures/users";

/** `page` is a player's browser, and `admin` another one. */
const test = base.extend<{ admin: Page }>({
  admin: async ({ browser }, provide) => {
    const admin = await browser.newPage();
    await signInAsAdmin(admin);
    await provide(admin);
    await admin.close();
  },
});

function tradeApple(page: Page, type: string, quantity: string): Promise<{ id: string }> {
  return post(page, "/actions/transactions", { type, ticker: "AAPL", quantity });
}

async function deleteFromList(admin: Page, trade: string, reason: string): Promise<Locator> {
  await admin.getByRole("button", { name: `Delete: ${trade}` }).click();
  const dialog = admin.getByRole("dialog", { name: "Delete this transaction?" });
  await dialog.getByLabel("Reason").fill(reason);
  await dialog.getByRole("button", { name: "Delete transaction" }).click();
  return dialog;
}

test("an admin deletes a player's transaction: the cash is back and the log tells", async ({
  page,
  admin,
}) => {
  const player = await signUp(page);
  await tradeApple(page, "BUY", "7");
  await page.goto("/portfolio");
  await expect(page.getByRole("table", { name: "Holdings" })).toContainText("7 × AAPL");

  await openPage(admin, "/admin");
  await admin.getByRole("searchbox", { name: "Username" }).fill(player);
  await expect(admin).toHaveURL(`/admin?user=${player}`);
  await deleteFromList(admin, `Bought 7 AAPL, ${player}`, "Bought by mistake");
  await expect(admin.getByText("No transaction matches")).toBeVisible();

  await expect(page.getByRole("region", { name: "Summary" })).toContainText(/Cash\s*\$100,000\.00/);
  await expect(page.getByRole("table", { name: "Holdings" })).toBeHidden();

  await admin.getByRole("radio", { name: "Audit log" }).click();
  const record = admin.getByRole("row", { name: `headmaster deleted a transaction of ${player}` });
  await expect(record).toContainText("Bought 7 AAPL");
  await expect(record).toContainText("Reason: Bought by mistake");
});

test("a delete that a later sale blocks names the sale, and changes nothing", async ({
  page,
  admin,
}) => {
  const player = await signUp(page);
  const buy = await tradeApple(page, "BUY", "10");
  const sale = await tradeApple(page, "SELL", "4");

  await openPage(admin, "/admin");
  await admin.getByRole("searchbox", { name: "Transaction ID" }).fill(buy.id);
  await expect(admin).toHaveURL(`/admin?id=${buy.id}`);
  const dialog = await deleteFromList(admin, `Bought 10 AAPL, ${player}`, "Wrong stock");
  await expect(dialog.getByRole("alert")).toContainText(sale.id);
  await expect(dialog.getByLabel("Reason")).toHaveValue("Wrong stock");

  await page.goto("/portfolio");
  await expect(page.getByRole("table", { name: "Holdings" })).toContainText("6 × AAPL");
});

test("an admin finds a user and deletes the account", async ({ page, admin }) => {
  const player = await signUp(page);
  await openPage(admin, "/admin?tab=users");
  await admin.getByRole("searchbox", { name: "Search by name" }).fill(player);
  await expect(admin).toHaveURL(`/admin?tab=users&q=${player}`);
  await admin.getByRole("button", { name: `Manage ${player}` }).click();
  await admin.getByRole("menuitem", { name: "Delete account" }).click();
  await admin.getByRole("dialog").getByRole("button", { name: "Delete account" }).click();
  await expect(admin.getByText("No user matches")).toBeVisible();
  expect((await page.request.get("/api/users/me")).status()).toBe(401);
});

test("a player is told that the admin page is not for them", async ({ page }) => {
  await signUp(page);
  await page.goto("/admin");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("This page is for admins");
});
