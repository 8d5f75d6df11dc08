import path from "node:path";
import { expect, type Page } from "@playwright/test";
import { createDataset } from "./fixtures/datasets";
import { clockOf, openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { trade } from "./fixtures/ticket";
import { signUp } from "./fixtures/users";

const REAL_DATA_DIR = process.env.REAL_DATA_DIR ?? "";

/** 2 to 4 March 2020, which could as well be the 3rd of February, March and April. */
const SMALL_FILE = {
  name: "ACME.csv",
  mimeType: "text/csv",
  buffer: Buffer.from(
    [
      "Date,Open,High,Low,Close,Volume",
      "02/03/2020,10,10,10,10,100",
      "03/03/2020,12,12,12,12,100",
      "04/03/2020,15,15,15,15,100",
    ].join("\n"),
  ),
};

/** From the dataset's page. */
async function hostGame(page: Page, name: string, startDate: string): Promise<void> {
  await page.getByRole("link", { name: "Host a game on it" }).click();
  await page.getByLabel("Start date").fill(startDate);
  await page.getByLabel("Name", { exact: true }).fill(name);
  await page.getByRole("button", { name: "Create game" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
}

async function stepClock(page: Page, button: string, arrival: string): Promise<void> {
  const bar = page.getByRole("region", { name: "Current game" });
  await bar.getByRole("button", { name: button }).click();
  await expect(clockOf(page)).toHaveText(arrival);
}

test("the Lehman case, from the files to the sale", async ({ page }) => {
  test.skip(!REAL_DATA_DIR, "REAL_DATA_DIR is not set");
  await signUp(page);
  await createDataset(page, "Wall Street");
  const files = ["WIKI-AAPL.csv", "WIKI-JPM.csv"];
  await page
    .getByLabel("Choose files")
    .setInputFiles(files.map((name) => path.join(REAL_DATA_DIR, "history", name)));
  await expect(
    page.getByRole("listitem", { name: "WIKI-AAPL.csv" }).getByLabel("Ticker"),
  ).toHaveValue("AAPL");
  await expect(
    page.getByRole("listitem", { name: "WIKI-JPM.csv" }).getByLabel("Ticker"),
  ).toHaveValue("JPM");
  await page.getByRole("button", { name: "Import all" }).click();
  await expect(page.getByText("2 of 2 files imported")).toBeVisible();
  await expect(page.getByRole("table", { name: "Coverage" })).toContainText("JPM · Stock · USD");

  await hostGame(page, "Lehman", "2008-09-12");
  await expect(clockOf(page)).toHaveText("Sep 12, 2008");
  await trade(page, "Buy", "AAPL", "100");
  await trade(page, "Buy", "JPM", "200");
  await page.goto("/portfolio");
  const summary = page.getByRole("region", { name: "Summary" });
  // 100,000 − 100 × 148.94 − 200 × 41.17
  await expect(summary).toContainText(/Cash\s*\$76,872\.00/);

  await stepClock(page, "+5 trading days", "Sep 19, 2008");
  await stepClock(page, "+5 trading days", "Sep 26, 2008");
  await stepClock(page, "Next day", "Sep 29, 2008");
  // 76,872 + 100 × 105.26 + 200 × 41.00
  await expect(summary).toContainText(/Equity\s*\$95,598\.00/);

  await trade(page, "Sell", "AAPL", "40");
  await page.goto("/portfolio");
  // 76,872 + 40 × 105.26; 40 × (105.26 − 148.94); 60 × 148.94
  await expect(summary).toContainText(/Cash\s*\$81,082\.40/);
  await expect(summary).toContainText(/Realised profit\s*−\$1,747\.20/);
  const holding = page
    .getByRole("table", { name: "Holdings" })
    .getByRole("row", { name: "60 × AAPL" });
  await expect(holding).toContainText("$8,936.40");
});

test("a pupil joins by code, and sees the host move the clock to the end", async ({
  page,
  browser,
}) => {
  await signUp(page);
  await createDataset(page, "Three days");
  await page.getByLabel("Choose files").setInputFiles(SMALL_FILE);
  const file = page.getByRole("listitem", { name: SMALL_FILE.name });
  await file.getByRole("button", { name: "day first" }).click();
  await expect(file).toContainText("3 rows · Mar 2, 2020 – Mar 4, 2020");
  await file.getByLabel("Currency").fill("dollars");
  await file.getByRole("button", { name: "Import" }).click();
  await expect(file.getByLabel("Currency")).toHaveAccessibleDescription(/three-letter code/);
  await file.getByLabel("Currency").fill("USD");
  await file.getByRole("button", { name: "Import" }).click();
  await expect(file).toContainText("3 rows imported");
  await hostGame(page, "March 2020", "2020-03-02");
  const code = (await page.getByRole("figure", { name: "Join code" }).textContent()) ?? "";

  const pupil = await browser.newPage();
  await signUp(pupil);
  await openPage(pupil, await page.getByLabel("Link to join").inputValue());
  await expect(pupil.getByLabel("Join code")).toHaveValue(code);
  await pupil.getByRole("button", { name: "Join" }).click();
  await expect(pupil.getByRole("heading", { level: 1 })).toHaveText("March 2020");
  await expect(pupil.getByRole("figure", { name: "Join code" })).toBeHidden();
  await expect(pupil.getByRole("button", { name: "Next day" })).toBeHidden();
  await expect(page.getByText("2 players · You are the host")).toBeVisible();

  await trade(pupil, "Buy", "ACME", "100");
  let loads = 0;
  pupil.on("load", () => (loads += 1));
  await stepClock(page, "Next day", "Mar 3, 2020");
  await expect(clockOf(pupil)).toHaveText("Mar 3, 2020");
  // 100 shares went from 10 to 12.
  await expect(pupil.getByRole("link", { name: "Equity $100,200.00" })).toBeVisible();

  const gameBar = page.getByRole("region", { name: "Current game" });
  await gameBar.getByRole("button", { name: "Next day" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "End the game" }).click();
  await expect(clockOf(page)).toHaveText("Mar 4, 2020");
  await expect(page.getByText("This game ended on Mar 4, 2020")).toBeVisible();
  await expect(pupil.getByRole("link", { name: "Equity $100,500.00" })).toBeVisible();
  expect(loads).toBe(0);
  await pupil.close();
});

test("a game goes before its dataset can", async ({ page }) => {
  await signUp(page);
  await createDataset(page, "Short-lived");
  await page.getByLabel("Choose files").setInputFiles(SMALL_FILE);
  await page.getByRole("button", { name: "day first" }).click();
  await page.getByLabel("Currency").fill("USD");
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await hostGame(page, "Brief", "2020-03-02");
  const dialog = page.getByRole("dialog");

  await page.getByRole("link", { name: "Open the dataset" }).click();
  await page.getByRole("button", { name: "Remove ACME" }).click();
  await dialog.getByRole("button", { name: "Remove" }).click();
  await expect(dialog.getByRole("alert")).toContainText("A game uses this dataset");

  await page.goBack();
  await page.getByRole("button", { name: "Delete game" }).click();
  await dialog.getByRole("button", { name: "Delete game" }).click();
  await expect(page.getByText("No other games yet")).toBeVisible();
  await expect(page.getByRole("region", { name: "Current game" })).toContainText("Open game");

  await page.goto("/datasets");
  await page.getByRole("button", { name: "Delete Short-lived" }).click();
  await dialog.getByRole("button", { name: "Delete dataset" }).click();
  await expect(dialog).toBeHidden();
  await expect(page.getByRole("link", { name: "Short-lived" })).toBeHidden();
});

test("a French Investing.com file is previewed, imported and traded", async ({ page }) => {
  test.skip(!REAL_DATA_DIR, "REAL_DATA_DIR is not set");
  await signUp(page);
  await createDataset(page, "Paris");
  const name = "investing-fr-Worldline.csv";
  await page.getByLabel("Choose files").setInputFiles(path.join(REAL_DATA_DIR, "exports", name));
  const file = page.getByRole("listitem", { name });
  await expect(file).toContainText("1,652 rows · Jun 30, 2014 – Dec 10, 2020");
  await expect(file.getByRole("img", { name: "Chart of the closing prices" })).toBeVisible();
  await expect(file.getByLabel("What “Dernier” holds")).toHaveValue("close");
  await expect(file.getByRole("cell", { name: "401,28K" })).toBeVisible();
  await file.getByLabel("Ticker", { exact: true }).fill("WLN.PA");
  await file.getByLabel("Currency", { exact: true }).fill("EUR");
  await file.getByRole("button", { name: "Import" }).click();
  await expect(file).toContainText("1,652 rows imported");

  await page.getByRole("link", { name: "Host a game on it" }).click();
  await page.getByLabel("Start date").fill("2020-12-08");
  await page.getByLabel("Name", { exact: true }).fill("Worldline");
  await page.getByLabel("Currency").selectOption("EUR");
  await page.getByRole("button", { name: "Create game" }).click();
  await expect(clockOf(page)).toHaveText("Dec 8, 2020");
  await trade(page, "Buy", "WLN.PA", "100");
  await stepClock(page, "Next day", "Dec 9, 2020");
  // 100,000 + 100 × (73.22 − 74.60)
  await expect(page.getByRole("link", { name: "Equity €99,862.00" })).toBeVisible();
});

test("unknown columns and an unclear decimal mark are asked about", async ({ page }) => {
  await signUp(page);
  await createDataset(page, "Budapest");
  const buffer = Buffer.from("Nap;Papír;Záró\n2020-03-02;AAPL;1,250\n2020-03-02;ZZZZ;1,300\n");
  await page.getByLabel("Choose files").setInputFiles({ ...SMALL_FILE, buffer });
  await expect(page.getByText("No column is recognised as the close")).toBeVisible();
  await page.getByLabel("What “Papír” holds").selectOption("Ticker");
  await page.getByLabel("What “Záró” holds").selectOption("Close");
  await page.getByRole("button", { name: "Use these columns" }).click();
  await page.getByRole("button", { name: "A comma" }).click();
  await expect(page.getByRole("list", { name: "2 instruments" })).toContainText("currency needed");
  await page.getByLabel("Currency", { exact: true }).fill("HUF");
  await page.getByRole("button", { name: "Import", exact: true }).click();
  const coverage = page.getByRole("table", { name: "Coverage" });
  await expect(coverage).toContainText("AAPL · Stock · USD");
  await expect(coverage).toContainText("HUF");
});
