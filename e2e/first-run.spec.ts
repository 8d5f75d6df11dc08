import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect } from "@playwright/test";
import config from "@/playwright.config";
import { startInstall } from "@/test/start-install";
import { openPage } from "./fixtures/pages";
import { screenFaults } from "./fixtures/screen-faults";
import { test } from "./fixtures/test";
import { sendTicket, ticketOf } from "./fixtures/ticket";
import { PASSWORD } from "./fixtures/users";

// Under this name the browser treats loopback as it does a classroom's address: as not secure.
const HOST = "classroom.test";
const { launchOptions } = config.use;
test.use({
  launchOptions: {
    ...launchOptions,
    args: [...launchOptions.args, `--host-resolver-rules=MAP ${HOST} 127.0.0.1`],
  },
});

let dataDir, install;
test.afterEach(async () => {
  await install?.stop();
  await rm(dataDir, { recursive: true, force: true });
});

test("from the printed link to a first trade and a game, over plain HTTP; all is there after a restart", async ({
  page,
}) => {
  dataDir = await mkdtemp(path.join(tmpdir(), "paperstreet test-"));
  install = await startInstall({ dataDir });
  const { port } = new URL(install.url);
  const site = `http://${HOST}:${port}`;
  const [setupPath] = /\/setup\?token=\S+/.exec(install.output());

  await openPage(page, site + setupPath);
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await page.getByLabel("Username").fill("teacher");
  await page.getByLabel("Email").fill("teacher@example.org");
  await page.getByLabel("Password", { exact: true }).fill(PASSWORD);
  expect(await screenFaults(page)).toEqual([]);
  await page.getByRole("button", { name: "Create the admin account" }).click();
  await expect(page.getByRole("link", { name: "Equity $100,000.00" })).toBeVisible();

  await openPage(page, `${site}/stocks/MSFT`);
  await sendTicket(page, "Buy", "MSFT", "2");
  await expect(ticketOf(page).getByRole("heading", { name: "Bought 2 MSFT" })).toBeVisible();

  await openPage(page, `${site}/games/new`);
  await page.getByLabel("Name", { exact: true }).fill("Club");
  await page.getByText("Fees, position cap, ranking, reasons, short selling").click();
  await page.getByLabel("Short selling").check();
  await page.getByRole("button", { name: "Create game" }).click();
  await expect(page.getByRole("region", { name: "Rules" })).toContainText(
    /Short selling\s*Allowed/,
  );

  await openPage(page, `${site}/account`);
  await page.getByLabel("Name (optional)").fill("The teacher");
  await page.getByRole("button", { name: "Save changes" }).click();
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  const pastPrices = async () =>
    (
      await fetch(
        `${install.url}/api/products/stocks/MSFT/histo?i=MONTH&td=${new Date().getFullYear() - 1}-06-30`,
      )
    ).text();
  const before = await pastPrices();

  expect(await install.stop()).toBe(0);
  install = await startInstall({ dataDir, env: { PORT: port } });
  expect(install.output()).not.toContain("/setup");
  expect([JSON.parse(before).content.length > 12, await pastPrices()]).toEqual([true, before]);
  await openPage(page, `${site}/portfolio?game=open`);
  await expect(page.getByRole("table", { name: "Holdings" })).toContainText("2 × MSFT");
  await openPage(page, `${site}/account`);
  await expect(page.getByLabel("Name (optional)")).toHaveValue("The teacher");
  await openPage(page, site + setupPath);
  await expect(
    page.getByRole("heading", { name: "This set-up link is wrong or has been used" }),
  ).toBeVisible();
});
