import { readFile } from "node:fs/promises";
import { expect, type Page } from "@playwright/test";
import { admin, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { signInAs } from "./fixtures/users";

const DOWNLOAD = { name: "Download CSV", exact: true };

/** The file of each table on the page, by the table's name. */
async function filesOn(page: Page, count: number): Promise<Record<string, string>> {
  const links = page.getByRole("link", DOWNLOAD);
  await expect(links).toHaveCount(count);
  const files = {};
  for (const link of await links.all()) {
    const response = await page.request.get(await link.getAttribute("href"));
    expect(response.headers()["content-disposition"]).toMatch(/^attachment/);
    files[await link.getAttribute("aria-description")] = await response.text();
  }
  return files;
}

test("a table's download is the whole list, with its filters and sort", async ({ page }) => {
  await openPage(page, "/markets?market=US&sort=id,desc&page=1");
  const saving = page.waitForEvent("download");
  await page.getByRole("link", DOWNLOAD).click();
  const [, ...rows] = (await readFile(await (await saving).path(), "utf8")).trim().split("\r\n");
  const listed = await page.request.get("/api/products/stocks?market=US&sort=id,desc");
  const { content, page: paging } = await listed.json();
  expect(rows.length).toBeGreaterThan(20);
  expect(rows).toHaveLength(paging.totalElements);
  expect(rows[0].split(",")[0]).toBe(content[0].id);
});

test("so are those of a portfolio, a stock and the audit log", async ({ page }) => {
  const host = await hostGame([stockX(100, 110)], { execution: "IMMEDIATE" });
  succeeded(await host.trade("BUY", 7, "X"));
  const mistake = succeeded(await host.trade("BUY", 13, "X"));
  const headmaster = await admin();
  succeeded(await headmaster.delete(`/actions/transactions/${mistake.id}`));
  succeeded(
    await host.order({ type: "BUY", kind: "LIMIT", ticker: "X", quantity: 3, limitPrice: "42.5" }),
  );
  await signInAs(page, host.client);

  await openPage(page, `/portfolio?game=${host.game.id}`);
  const portfolio = await filesOn(page, 3);
  expect(portfolio.Holdings).toMatch(/\r\nX,.*,7,/);
  expect(portfolio.History).toMatch(/,BUY,.*\b7,/);
  expect(Object.values(portfolio).join()).toContain(",42.5,");

  await openPage(page, `/stocks/X?game=${host.game.id}`);
  await page.getByRole("button", { name: /table/ }).click();
  expect(Object.values(await filesOn(page, 3)).join()).toContain("2020-01-01,100,100,100,100");

  await signInAs(page, headmaster);
  await openPage(page, `/admin?tab=audit&user=${host.client.id}`);
  const [log] = Object.values(await filesOn(page, 1));
  expect(log).toMatch(/detail\.ticker,detail\.quantity.*\r\n.*,BUY,X,13,/);
});
