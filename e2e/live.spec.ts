import { expect } from "@playwright/test";
import { startLiveInstall } from "@/test/live-install";
import { admin } from "@/test/player";
import { startInstall } from "@/test/start-install";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { sendTicket, ticketOf } from "./fixtures/ticket";
import { PASSWORD } from "./fixtures/users";

let live;
test.beforeAll(async () => {
  live = await startLiveInstall(startInstall);
});
test.afterAll(() => live?.stop());

test("a new user lands in the admin's live game, and their order waits for a later price", async ({
  page,
  browser,
}) => {
  const { url } = live.install;
  live.list("AAPL", 200);
  const [name, value] = (await admin(url)).cookie().split("=");
  const adminPage = await browser.newPage();
  await adminPage.context().addCookies([{ name, value, url }]);
  await openPage(adminPage, `${url}/games/new`);
  await adminPage.getByLabel("Name", { exact: true }).fill("Whole school");
  await adminPage.getByRole("radio", { name: "A contest on live prices" }).check();
  await adminPage.getByText("Who may join, and what they see").click();
  await adminPage.getByLabel("Make it everyone’s game").check();
  await adminPage.getByRole("button", { name: "Create game" }).click();
  await expect(adminPage.getByRole("heading", { level: 1 })).toHaveText("Whole school");
  await adminPage.close();

  await openPage(page, `${url}/sign-up`);
  await page.getByLabel("Username").fill("pupil");
  await page.getByLabel("Email").fill("pupil@example.org");
  await page.getByLabel("Password", { exact: true }).fill(PASSWORD);
  await page.getByRole("button", { name: "Create my account" }).click();
  await expect(page.getByRole("region", { name: "Current game" })).toContainText(
    /Whole school.*Live prices/,
  );

  // The provider knows none of the first page's stocks.
  await openPage(page, `${url}/markets`);
  await expect(page.getByText("No prices here yet")).toBeVisible();

  await openPage(page, `${url}/stocks/AAPL`);
  await expect(page.getByText("Exchange open")).toBeVisible();
  await sendTicket(page, "Buy", "AAPL", "2");
  await expect(ticketOf(page)).toContainText(/Your order is waiting.*Waiting for the next price/);
  live.yahoo.trade("AAPL", Date.now() + 1000, 201.5);
  await expect(ticketOf(page)).toContainText(/Bought 2 AAPL.*\$403\.00/);

  live.yahoo.fail("html");
  await expect(page.getByRole("button", { name: "Old price" }).first()).toBeVisible();
  await expect(page.getByRole("group", { name: "Latest price" })).toContainText("$201.50");
});
