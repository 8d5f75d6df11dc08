import { expect, type Page } from "@playwright/test";
import { csvFile } from "@/test/datasets";
import { caseFile } from "@/test/price-files";
import { createDataset } from "./fixtures/datasets";
import { test } from "./fixtures/test";
import { signUp } from "./fixtures/users";

const closes = (name: string, close: number) =>
  csvFile(["time,close", `2021-03-01,${close}`, `2021-03-02,${close}`], name);

async function addFiles(page: Page, ...files: { name: string; bytes: Buffer }[]) {
  const chosen = files.map(({ name, bytes }) => ({ name, buffer: bytes, mimeType: "text/csv" }));
  await page.getByLabel("Choose files").setInputFiles(chosen);
  const rows = files.map(({ name }) => page.getByRole("listitem", { name }));
  for (const row of rows)
    await expect(row.getByRole("button", { name: "Import", exact: true })).toBeVisible();
  return rows;
}

async function storedCloses(page: Page, ticker: string): Promise<string[]> {
  const bars = `/api${new URL(page.url()).pathname}/bars?ticker=${ticker}`;
  const { content } = await (await page.request.get(bars)).json();
  return content.map(({ close }: { close: string }) => close);
}

const coverage = (page: Page) => page.getByRole("table", { name: "Coverage" });

test.beforeEach(async ({ page }) => {
  await signUp(page);
  await createDataset(page, "Banks");
});

test("two files of one ticker wait for an answer, and the others go ahead", async ({ page }) => {
  const [jpm, copy] = await addFiles(
    page,
    closes("NYSE_JPM, 1D.csv", 150),
    closes("JPM old.csv", 140),
    closes("NYSE_BAC, 1D.csv", 30),
  );
  await expect(copy).toContainText(
    "“NYSE_JPM, 1D.csv” also has prices of JPM for Mar 1, 2021 – Mar 2",
  );
  await page.getByRole("button", { name: "Import all" }).click();
  await expect(page.getByText("1 of 3 files imported · 2 need your answer below")).toBeVisible();
  await expect(coverage(page)).toContainText("BAC · Stock · USD");
  await expect(coverage(page)).not.toContainText("JPM");

  await jpm.getByRole("button", { name: "Import both, and use this file’s prices" }).click();
  await expect(page.getByText("3 of 3 files imported")).toBeVisible();
  expect(await storedCloses(page, "JPM")).toEqual(["150", "150"]);
});

test("the name, currency and kind follow a corrected ticker, unless they were typed", async ({
  page,
}) => {
  const [first, second] = await addFiles(page, closes("JPM 1.csv", 150), closes("JPM 2.csv", 180));
  const ticker = second.getByLabel("Ticker", { exact: true });
  await ticker.fill("spx");
  await ticker.press("Tab");
  await expect(second.getByLabel("Name", { exact: true })).toHaveValue("S&P 500");
  await expect(second.getByLabel("Kind")).toHaveValue("INDEX");
  await expect(page.getByText("also has prices")).toHaveCount(0);
  // Sent at once, before any proposal has come.
  await ticker.fill("BARC.L");
  await ticker.press("Enter");
  await expect(coverage(page)).toContainText(/Barclays\s*BARC.L · Stock · GBX/);

  await first.getByLabel("Name", { exact: true }).fill("My bank");
  await first.getByLabel("Currency", { exact: true }).fill("EUO");
  await first.getByLabel("Ticker", { exact: true }).fill("BAC");
  await first.getByRole("button", { name: "Import" }).click();
  await expect(first.getByRole("alert")).toContainText("No currency has this code");
  await first.getByLabel("Currency", { exact: true }).fill("DEM");
  await first.getByRole("button", { name: "Import" }).click();
  await expect(coverage(page)).toContainText(/My bank\s*BAC · Stock · DEM/);
});

test("dividends are put back into a yfinance file's prices", async ({ page }) => {
  const [file] = await addFiles(page, {
    ...caseFile("dividend-adjusted-close.csv"),
    name: "KO.csv",
  });
  await expect(file).toContainText("no splits · 1 dividend");
  await file.getByLabel("Put the dividends back into the prices").check();
  await expect(file).toContainText("were put back into the earlier prices");
  await file.getByRole("button", { name: "Import" }).click();
  await expect(file).toContainText("4 rows imported");
  expect(await storedCloses(page, "KO")).toEqual(["100", "100", "95", "95"]);
});

test("a dataset is renamed, and its rates are removed", async ({ page }) => {
  const [rates] = await addFiles(page, csvFile(["Date,USD", "2021-03-01,1.2"], "rates.csv"));
  await rates.getByRole("button", { name: "Import" }).click();
  await page.getByRole("button", { name: "Remove the exchange rates" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Remove" }).click();
  await expect(page.getByText("Import a price file, and its days show here.")).toBeVisible();

  await page.getByRole("button", { name: "Rename" }).click();
  const name = page.getByRole("dialog").getByLabel("Name");
  await expect(name).toBeFocused();
  await name.fill("Banks <2021>");
  await name.press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Banks <2021>");
});
