import { expect, type Locator, type Page } from "@playwright/test";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { sendTicket, ticketOf } from "./fixtures/ticket";
import { PASSWORD, post, signUp } from "./fixtures/users";

const UNREACHABLE = "The server could not be reached";
const NOT_DONE = "Your sign-in had ended, so this was not done";

function signInDialog(page: Page): Locator {
  return page.getByRole("dialog", { name: "Your sign-in has ended" });
}

async function signInAgain(page: Page, password = PASSWORD): Promise<void> {
  await signInDialog(page).getByLabel("Password", { exact: true }).fill(password);
  await signInDialog(page).getByRole("button", { name: "Sign in" }).click();
}

/** The next request to the path reaches the server, and its answer never comes back. */
async function loseAnswer(page: Page, path: string): Promise<void> {
  await page.route(path, (route) => route.fetch().then(() => route.abort()), { times: 1 });
}

/** The sign-in ends just as the next write is sent, so that no read notices it first. */
async function endSignInAtWrite(page: Page, path: string): Promise<void> {
  await page.route(path, async (route) => {
    if (route.request().method() === "GET") return route.fallback();
    await page.request.post("/api/users/logout");
    await route.fulfill({ response: await route.fetch() });
    await page.unroute(path);
  });
}

test("forms say that the network is down, and keep what was typed", async ({ page, context }) => {
  await signUp(page);
  const forms = [
    ["/account", "Headline", "Buys low", "Save changes"],
    ["/games", "Join code", "ABCD2345", "Join"],
    ["/games/new", "Name", "Class 10B", "Create game"],
  ];
  for (const [path, label, typed, action] of forms) {
    await openPage(page, path);
    const field = page.getByRole("textbox", { name: label, exact: true });
    const button = page.getByRole("button", { name: action, exact: true });
    await field.fill(typed);
    await context.setOffline(true);
    await button.click();
    await expect(page.locator("form", { has: field })).toContainText(UNREACHABLE);
    await expect(field).toHaveValue(typed);
    await expect(button).toBeEnabled();
    await context.setOffline(false);
  }
  await page.getByRole("button", { name: "Create game" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Class 10B");
});

test("a trade happens once, through a lost answer and then an ended sign-in", async ({ page }) => {
  await signUp(page);
  await openPage(page, "/stocks/AAPL");
  await loseAnswer(page, "**/api/actions/transactions");
  await sendTicket(page, "Buy", "AAPL", "3");
  await expect(ticketOf(page)).toContainText("No answer came");

  await endSignInAtWrite(page, "**/api/actions/transactions");
  await page.getByRole("button", { name: "Buy AAPL" }).click();
  await signInAgain(page, "not-the-password");
  await expect(signInDialog(page).getByRole("alert")).toBeVisible();
  await signInAgain(page);
  await expect(ticketOf(page).getByLabel("Number of shares")).toHaveValue("3");

  await page.getByRole("button", { name: "Buy AAPL" }).click();
  await expect(page.getByRole("heading", { name: "Bought 3 AAPL" })).toBeVisible();
  const trades = await (await page.request.get("/api/actions/transactions")).json();
  expect(trades.content).toHaveLength(1);
});

test("a dialog in a private game outlives the sign-in, and adds cash once", async ({ page }) => {
  const id = await signUp(page);
  const settings = { name: "10B", feed: "SIMULATED", currency: "USD", startingCash: "1000" };
  const game = await post<{ id: string }>(page, "/games", settings);
  await openPage(page, `/games/${game.id}?game=${game.id}`);
  await page.getByRole("button", { name: `Manage ${id}` }).click();
  await page.getByRole("menuitem", { name: "Adjust cash" }).click();
  const dialog = page.getByRole("dialog", { name: id });
  const send = dialog.getByRole("button", { name: "Adjust cash" });
  await dialog.getByLabel("Amount").fill("250");

  await endSignInAtWrite(page, "**/cash");
  await send.click();
  await signInAgain(page);
  await expect(dialog).toContainText(NOT_DONE);
  await loseAnswer(page, "**/cash");
  await send.click();
  await expect(dialog).toContainText(UNREACHABLE);
  await send.click();
  await expect(dialog).toBeHidden();
  const portfolios = await (await page.request.get(`/api/portfolios?game=${game.id}`)).json();
  expect(portfolios.content).toMatchObject([{ equity: "1250.00" }]);
});

test("a page never acts as whoever signed in on another tab", async ({ page }) => {
  const id = await signUp(page);
  await openPage(page, "/account");
  await page.getByRole("textbox", { name: "Email" }).fill(`new-${id}@example.org`);
  await signUp(page);
  await page.getByRole("textbox", { name: "Email" }).press("Enter");
  await expect(signInDialog(page)).toBeVisible();

  await post(page, "/users/login", { id, password: PASSWORD });
  await page.evaluate(() => window.dispatchEvent(new Event("focus")));
  await page.getByRole("button", { name: "Save changes" }).click();
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  const me = await (await page.request.get("/api/users/me")).json();
  expect(me).toMatchObject({ id, email: `new-${id}@example.org` });
});
