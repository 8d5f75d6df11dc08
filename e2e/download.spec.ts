import { expect } from "@playwright/test";
import { ADMIN, ADMIN_ENV } from "@/test/admin-account";
import { startInstall } from "@/test/start-install";
import { startYahooStandIn } from "@/test/yahoo-stand-in";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";

let yahoo, install;
test.afterEach(async () => {
  await install?.stop();
  await yahoo?.stop();
});

test("an admin turns on live prices, downloads, and sees the progress and what failed", async ({
  page,
}) => {
  yahoo = await startYahooStandIn();
  for (const ticker of ["AAPL", "GS"]) {
    yahoo.trade(ticker, Date.parse("2008-09-12T15:00Z"), 150);
    yahoo.trade(ticker, Date.parse("2008-09-15T15:00Z"), 140);
  }
  yahoo.fail("429", "GS", { times: 1, retryAfter: 4 });
  install = await startInstall({
    env: { ...ADMIN_ENV, YAHOO_BASE_URL: yahoo.url },
  });
  await page.request.post(`${install.url}/api/users/login`, { data: ADMIN });
  const created = await page.request.post(`${install.url}/api/datasets`, {
    data: { name: "2008" },
  });
  const datasetPage = `${install.url}/datasets/${(await created.json()).id}`;
  await openPage(page, datasetPage);
  await expect(page.getByText("an admin can turn on live prices")).toBeVisible();

  await openPage(page, `${install.url}/admin`);
  await page.getByRole("radio", { name: "Live prices" }).click();
  await expect(page.getByText("Yahoo Finance is an unofficial source")).toBeVisible();
  await page.getByRole("button", { name: "Turn on Yahoo Finance" }).click();
  await expect(page.getByRole("link", { name: "Create a live game" })).toBeVisible();

  await openPage(page, datasetPage);
  const card = page.getByRole("region", { name: "Download" });
  await card.getByRole("button", { name: "2008 financial crisis" }).click();
  await expect(card.getByLabel("Tickers")).toHaveValue(/\^GSPC .* GS /);
  await card.getByLabel("Tickers").fill("aapl, LEH GS");
  await card.getByRole("button", { name: "Download prices" }).click();
  await expect(card.getByText("Fetching GS (3 of 13)")).toBeVisible();
  await expect(card.getByRole("progressbar")).toHaveAttribute("aria-valuenow", "15");
  await expect(card.getByText("The last download stored 2 of 3 tickers.")).toBeVisible();
  await expect(card.getByRole("list", { name: "Not downloaded" })).toHaveText(
    /^LEH.*no longer listed/,
  );
  await expect(page.getByRole("row", { name: /GS Inc\./ })).toBeVisible();

  await openPage(page, `${install.url}/admin?tab=provider`);
  await expect(page.getByRole("region", { name: "Health" })).toContainText("refused the request");
});
