import { expect, type Locator, type Page } from "@playwright/test";
import { test } from "./fixtures/test";
import { sendTicket, ticketOf, trade } from "./fixtures/ticket";
import { post, signUp } from "./fixtures/users";

function rowsOf(page: Page, table: string): Locator {
  return page
    .getByRole("table", { name: table })
    .getByRole("row")
    .filter({ has: page.getByRole("cell") });
}

function tradeByApi(
  page: Page,
  type: string,
  ticker: string,
  quantity: string,
): Promise<{ id: string }> {
  return post(page, "/actions/transactions", { type, ticker, quantity });
}

test("a visitor browses to a stock and sees its price move, without one reload", async ({
  page,
}) => {
  await page.goto("/");
  await expect(page.getByRole("img", { name: /^Chart of S&P 500/ })).toBeVisible();
  await expect(page.getByRole("region", { name: "Current game" })).toContainText(
    "Simulated prices",
  );
  let loads = 0;
  page.on("load", () => (loads += 1));

  await page
    .getByRole("navigation", { name: "Main" })
    .getByRole("link", { name: "Markets" })
    .click();
  await page.getByRole("combobox", { name: "Region" }).selectOption("Europe");
  await page.getByRole("searchbox").fill("sap.de");
  await expect(page).toHaveURL(/market=EUROPE&q=sap\.de/);
  await expect(rowsOf(page, "Stocks and funds")).toHaveCount(1);
  await page.getByRole("link", { name: /SAP\.DE/ }).click();

  const quote = page.getByRole("group", { name: "Latest price" });
  await expect(quote).toContainText("€");
  const first = (await quote.textContent()) ?? "";
  await expect(quote).not.toHaveText(first);
  await expect(ticketOf(page)).toContainText("Sign up to trade");
  expect(loads).toBe(0);
});

test("search works by keyboard alone", async ({ page }) => {
  await page.goto("/markets");
  await expect(rowsOf(page, "Stocks and funds")).toHaveCount(20);
  await page.keyboard.press("/");
  await expect(page.getByRole("dialog").getByRole("combobox")).toBeFocused();
  await page.keyboard.type("microso");
  await expect(page.getByRole("option", { name: /MSFT/ })).toHaveAttribute("aria-selected", "true");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Microsoft");
  await expect(page).toHaveTitle("MSFT · Paper Street");
});

test("a player buys, sells a part, and finds both in the portfolio", async ({ page }) => {
  await signUp(page);
  await trade(page, "Buy", "AAPL", "10");
  await ticketOf(page).getByRole("button", { name: "New trade" }).click();
  await sendTicket(page, "Sell", "AAPL", "4");
  await expect(page.getByRole("heading", { name: "Sold 4 AAPL" })).toBeVisible();

  await page.getByRole("link", { name: "View portfolio" }).click();
  await expect(rowsOf(page, "Holdings")).toHaveText([/6 × AAPL/]);
  await expect(rowsOf(page, "History")).toHaveText([/Sold 4 AAPL.*\+\$/, /Bought 10 AAPL.*−\$/]);
});

test("an amount typed in German buys pence-priced shares for no more than that", async ({
  page,
}) => {
  await signUp(page, { language: "DE", currency: "EUR" });
  await page.goto("/stocks/BARC.L");
  await page.getByRole("radio", { name: "Nach Betrag" }).check();
  await page.getByRole("textbox", { name: "Betrag in EUR" }).fill("1.234,5");
  const preview = page.getByRole("group", { name: "Vorschau" });
  await expect(preview).toContainText(/1 GBP = \d,\d+ EUR/);
  // A share costs a few euros, so the total falls just short of the amount.
  await expect(preview).toContainText(/Du zahlst etwa1\.2[0-3]\d,\d\d\s€/);
});

test("a buy beyond the cash is refused, keeps what was typed and changes nothing", async ({
  page,
}) => {
  await signUp(page);
  await page.goto("/stocks/AAPL");
  await sendTicket(page, "Buy", "AAPL", "-10");
  const shares = page.getByRole("textbox", { name: "Number of shares" });
  await expect(shares).toHaveAttribute("aria-invalid", "true");

  await sendTicket(page, "Buy", "AAPL", "900000");
  await expect(ticketOf(page).getByRole("alert")).toContainText(/100,000/);
  await expect(shares).toHaveValue("900000");
  await page.getByRole("link", { name: "Equity $100,000.00" }).click();
  await expect(page.getByText("No trades yet")).toBeVisible();
});

test("a buy whose answer is lost happens once when it is sent again", async ({ page }) => {
  await signUp(page);
  await page.goto("/stocks/AAPL");
  await page.route(
    "**/api/actions/transactions",
    async (route) => {
      await route.fetch();
      await route.abort();
    },
    { times: 1 },
  );
  await sendTicket(page, "Buy", "AAPL", "3");
  await expect(ticketOf(page).getByRole("alert")).toContainText("No answer came");
  await page.getByRole("button", { name: "Buy AAPL" }).click();
  await page.getByRole("link", { name: "View portfolio" }).click();
  await expect(rowsOf(page, "History")).toHaveText([/Bought 3 AAPL/]);
});

test("the history's filters live in the address", async ({ page }) => {
  await signUp(page);
  await tradeByApi(page, "BUY", "AAPL", "2");
  await tradeByApi(page, "BUY", "MSFT", "3");
  await tradeByApi(page, "SELL", "MSFT", "1");
  await page.goto("/portfolio");
  await expect(rowsOf(page, "History")).toHaveCount(3);

  await page.getByRole("searchbox", { name: "Ticker" }).fill("msft");
  await expect(rowsOf(page, "History")).toHaveText([/Sold 1 MSFT/, /Bought 3 MSFT/]);
  await page.getByRole("combobox", { name: "Type of trade" }).selectOption("Buy");
  await expect(rowsOf(page, "History")).toHaveText([/Bought 3 MSFT/]);
  await page.reload();
  await expect(rowsOf(page, "History")).toHaveText([/Bought 3 MSFT/]);
});

test("one user cannot reach another's transaction", async ({ page }) => {
  await signUp(page);
  const { id } = await tradeByApi(page, "BUY", "AAPL", "7");
  await page.goto(`/transactions/${id}`);
  await expect(page.getByRole("heading", { name: "Bought 7 AAPL" })).toBeVisible();

  await page.context().clearCookies();
  await signUp(page);
  await page.reload();
  await expect(page.getByRole("heading", { name: "Transaction not found" })).toBeVisible();
  await expect(page.getByRole("main")).not.toContainText("AAPL");
});
