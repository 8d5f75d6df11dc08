import { expect } from "@playwright/test";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { signUp } from "./fixtures/users";

test("a host is warned of a doubt, settles it, and undoes a repair", async ({ page }) => {
  await signUp(page);
  await openPage(page, "/datasets");
  await page.getByLabel("Name").fill("Doubtful");
  await page.getByRole("button", { name: "Create dataset" }).click();
  for (const [name, ticker] of [
    ["dividend-100x", "PAYER"],
    ["100x-switch", "PENCE"],
  ]) {
    await page.getByLabel("Choose files").setInputFiles(`test/price-cases/${name}.csv`);
    const file = page.getByRole("listitem", { name: `${name}.csv` });
    await expect(file).toContainText("1 doubt");
    await file.getByLabel("Ticker").fill(ticker);
    await file.getByLabel("Currency").fill("USD");
    await file.getByRole("button", { name: "Import", exact: true }).click();
    await expect(file).toContainText("rows imported");
  }
  await page.reload();
  const datasetUrl = page.url();

  await page.getByRole("link", { name: "Host a game on it" }).click();
  const warning = page.getByRole("status").filter({ hasText: "could decide the game" });
  await expect(warning).toContainText("PAYER: On Mar 3, 2021 a dividend of 180");
  await page.getByLabel("Start date").fill("2021-03-04");
  await expect(warning).toHaveCount(0);

  await page.goto(datasetUrl);
  const dividend = page.getByRole("listitem", { name: "PAYER: Unlikely dividend" });
  await expect(dividend.getByRole("img")).toHaveAccessibleName(/between 199.8 and 378/);
  await dividend.getByRole("button", { name: "Repair" }).click();
  await expect(dividend).toContainText("Each share is paid 1.8");
  await expect(dividend.getByRole("heading", { name: "Repaired" })).toBeFocused();
  await expect(page.getByRole("radio", { name: "Open (0)" })).toBeVisible();

  const slip = page.getByRole("listitem", { name: "PENCE: Wrong unit" });
  await slip.getByRole("button", { name: "Undo" }).click();
  await slip.getByRole("button", { name: "Leave out" }).click();
  await expect(slip).toContainText("Left out");
  await expect(
    page.getByRole("row", { name: "PENCE" }).getByRole("cell", { name: "3", exact: true }),
  ).toBeVisible();
});
