import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect } from "@playwright/test";
import { listen, LOOPBACK } from "@/bin/process/ports";
import { ADMIN, ADMIN_ENV } from "@/test/admin-account";
import { longRunLines } from "@/test/long-run";
import { startInstall } from "@/test/start-install";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";

let install;
let file = "<html>Blocked</html>";
const standIn = createServer((_request, response) => response.end(file));
test.afterEach(async () => {
  await install?.stop();
  standIn.close();
});

test("an admin downloads real history, and an era of it is credited and revealed", async ({
  page,
}) => {
  await listen(standIn, 0, LOOPBACK);
  const HISTORY_URL = `http://${LOOPBACK}:${(standIn.address() as AddressInfo).port}/data.csv`;
  install = await startInstall({ env: { ...ADMIN_ENV, HISTORY_URL } });
  const post = async (path, data) =>
    (await page.request.post(`${install.url}/api${path}`, { data })).json();
  await post("/users/login", ADMIN);

  await openPage(page, `${install.url}/datasets`);
  const card = page.getByRole("region", { name: "Real history" });
  await card.getByRole("button", { name: "Download real history" }).click();
  await expect(card.getByRole("alert")).toContainText("Nothing was stored. The answer lacks");
  file = longRunLines().join("\n");
  await card.getByRole("button", { name: "Download real history" }).click();
  await expect(card).toContainText("any year from 1872 to 1993");
  await page.getByRole("link", { name: "US history since 1871" }).click();
  await expect(page.getByText("Prices are monthly averages")).toBeVisible();

  const rules = { name: "Era", feed: "REPLAY", currency: "EUR", startingCash: "1000" };
  const game = await post("/games", { ...rules, income: "100", era: { startYear: 1929 } });
  await post(`/games/${game.id}/clock`, { advance: 200 });
  await openPage(page, `${install.url}/economy?game=${game.id}`);
  await expect(page.getByRole("region", { name: "Savings rate" })).toBeVisible();
  await expect(page.getByText("The savings rate is an estimate")).toBeVisible();
  await expect(page.getByText("recession")).toHaveCount(0);

  await openPage(page, `${install.url}/games/${game.id}`);
  await page.getByRole("button", { name: "Show the years" }).click();
  await expect(page.getByRole("region", { name: "The reveal" })).toContainText(
    "1929 to 1959The Great Depression",
  );
});
