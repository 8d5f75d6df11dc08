import { expect, type Page } from "@playwright/test";
import { ADMIN_ENV } from "@/test/admin-account";
import { admin, signUp, succeeded } from "@/test/player";
import { enrolPupils } from "@/test/pupils";
import { hostGame, playing, stockX } from "@/test/replay";
import { sql } from "@/test/sql";
import { startInstall } from "@/test/start-install";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { ticketOf } from "./fixtures/ticket";
import { signInAs } from "./fixtures/users";

async function openAs(page: Page, { client }, path: string): Promise<void> {
  await signInAs(page, client);
  await openPage(page, path);
}

const end = async ({ client, game }) => succeeded(await client.post(`/games/${game.id}/end`));

test("the projector and the debrief give one count, and each says its measure", async ({
  page,
}) => {
  const days = Array.from({ length: 23 }, (_, day) => day);
  const host = await hostGame(
    [
      stockX(...days.map((day) => (day < 1 ? 100 : 200))),
      { ...stockX(...days.map((day) => 1000 + 10 * day + (day % 2))), ticker: "^GSPC" },
    ],
    { rankBy: "SHARPE", startingCash: 1000 },
  );
  await host.join();
  // One leap of 100% beats the index's 21% by return, but not its steady climb by Sharpe ratio.
  succeeded(await host.trade("BUY", 10, "X"));
  await host.clock({ advance: 21 });
  await end(host);
  const byReturn = "By return, 1 of the 1 who traded did better than simply holding";
  await openAs(page, host, `/games/${host.game.id}/projector`);
  const result = page.getByRole("region", { name: "Final result" });
  await expect(result).toContainText(byReturn);
  await expect(result).toContainText("By Sharpe ratio, 0 of the 1 who traded");
  await openPage(page, `/games/${host.game.id}/debrief`);
  await expect(page.getByRole("main")).toContainText(byReturn);
  await expect(page.getByRole("main")).toContainText("The leaderboard goes by Sharpe ratio");
});

test("the trophy goes to somebody who traded, and a copy gets a name of its own", async ({
  page,
}) => {
  const host = await hostGame([stockX(100, 50, 50)]);
  const trader = await host.join();
  succeeded(await trader.trade("BUY", 10, "X"));
  await host.clock({ advance: 1 });
  await end(host);
  await openAs(page, host, `/games/${host.game.id}/projector`);
  const result = page.getByRole("region", { name: "Final result" });
  await expect(result).toContainText(trader.client.id);
  await expect(result).toContainText("1 player who never traded ranks higher");
  await expect(result).not.toContainText(host.client.id);
  await expect(page.getByRole("listitem").first()).toContainText("No trades");

  succeeded(await host.client.post(`/games/${host.game.id}/copies`, { name: "Lesson (2)" }));
  await openPage(page, `/games/${host.game.id}`);
  await page.getByRole("button", { name: "Copy game" }).click();
  await expect(page.getByRole("dialog").getByLabel("Name")).toHaveValue("Lesson (3)");
  await page.getByRole("dialog").getByRole("button", { name: "Create game" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Lesson (3)");
  await page
    .getByRole("region", { name: "Current game" })
    .getByRole("button", { name: /Lesson/ })
    .click();
  await expect(page.getByRole("menuitemradio", { name: /Ended/ })).toHaveText(/^LessonReplay/);
});

test("a bracket's receipt has its exits, and its deletion is told as one", async ({
  page,
  browser,
}) => {
  const host = await hostGame([stockX(100, 100, 100)], { execution: "IMMEDIATE" });
  await openAs(page, host, `/stocks/X?game=${host.game.id}`);
  const ticket = ticketOf(page);
  await ticket.getByRole("button", { name: "More order options" }).click();
  await ticket.getByRole("textbox", { name: "Number of shares" }).fill("10");
  await ticket.getByRole("textbox", { name: /^Take-profit/ }).fill("120");
  await ticket.getByRole("textbox", { name: /^Stop-loss/ }).fill("90");
  await ticket.getByRole("button", { name: "Buy X" }).click();
  const exits = /Take-profit\s*\$120\.00\s*Stop-loss\s*\$90\.00/;
  await expect(ticket).toContainText(exits);
  const [{ id }] = await host.transactions();
  await openPage(page, `/transactions/${id}?game=${host.game.id}`);
  await expect(page.getByRole("region", { name: "Receipt" })).toContainText(exits);

  const office = await browser.newPage();
  await openAs(office, { client: await admin() }, `/admin?user=${host.client.id}`);
  await expect(office.getByRole("link", { name: "Lesson", exact: true })).toBeVisible();
  await office.getByRole("button", { name: /^Delete: Bought 10 X/ }).click();
  await expect(office.getByRole("alertdialog").or(office.getByRole("dialog"))).toContainText(
    /Game\s*Lesson/,
  );
  await office.getByRole("button", { name: "Delete transaction" }).click();
  await expect(page.getByText("Trade deleted: Bought 10 X")).toBeVisible();
  await expect(page.getByText("Not filled")).toHaveCount(0);
});

test("a short, an exchange rate and a restated alert say what they are", async ({ page }) => {
  const host = await hostGame(
    [
      stockX(400, "100,100,100,100,1000,0,4", "50,50,50,50,1000,0,2", 50),
      { ...stockX(70, 70, 70, 70), ticker: "L", currency: "GBP" },
      { rates: ["Date,USD,GBP,", "2020-01-01,1.1,0.7,"] },
    ],
    { execution: "IMMEDIATE", allowShort: true },
  );
  const inGame = `?game=${host.game.id}`;
  const { id } = succeeded(await host.trade("SHORT", 10, "L"));
  await openAs(page, host, `/transactions/${id}${inGame}`);
  // 1.1 / 0.7 = 1.571428571429.
  await expect(page.getByText("1 GBP = 1.57143 USD")).toBeVisible();
  await openPage(page, `/stocks/L${inGame}`);
  await expect(page.getByRole("main")).toContainText(
    /Shares you owe10Average received per share\$110\.00Received for them\$1,100\.00/,
  );

  const alert = { ticker: "X", direction: "ABOVE", price: 480, gameId: host.game.id };
  succeeded(await host.client.post("/alerts", alert));
  await host.clock({ advance: 1 });
  await host.clock({ advance: 1 });
  await openPage(page, `/alerts${inGame}`);
  await expect(page.getByRole("row").last()).toContainText(
    /\$60\.00 or above.*Set at \$480\.00, then adjusted for 2 splits \(4:1, 2:1\)/,
  );

  await openPage(page, `/alerts${inGame}&page=9`);
  await expect(page.getByText("Nothing on this page")).toBeVisible();
  await expect(page.getByText("Page 10")).toHaveCount(0);
  await page.getByRole("button", { name: "Go to the last page" }).click();
  await expect(page.getByText("$60.00 or above")).toBeVisible();
});

test("a pupil is not offered to host, and a disabled name is no link", async ({ page }) => {
  const host = await hostGame([stockX(100, 100)]);
  const gone = await host.join();
  const [pupil] = await enrolPupils(host.client, host.game.id, ["Ana Silva"]);
  await openAs(page, playing(pupil, pupil.portfolioId), "/games/new");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(
    "A class account cannot host games",
  );
  await expect(page.getByRole("button", { name: "Create game" })).toHaveCount(0);

  succeeded(await (await admin()).put(`/users/${gone.client.id}/disabled`, { disabled: true }));
  await openPage(page, "/");
  await expect(page.getByRole("main").getByRole("link", { name: "Ana Silva" })).toBeVisible();
  await expect(page.getByText(gone.client.id, { exact: true })).toBeVisible();
  await expect(page.getByRole("link", { name: gone.client.id })).toHaveCount(0);
});

test("an admin who plays a blind game is told why datasets are missing", async ({ page }) => {
  const host = await hostGame([stockX(100, 101, 102)], { blind: true, name: "Mystery" });
  const client = await signUp();
  succeeded(await (await admin()).put(`/users/${client.id}/role`, { role: "ADMIN" }));
  succeeded(await client.post(`/games/${host.game.id}/members`, { joinCode: host.game.joinCode }));
  await openAs(page, { client }, "/datasets");
  await expect(page.getByText("a blind game that you joined: Mystery")).toBeVisible();
  await expect(page.getByText("No datasets yet")).toHaveCount(0);
  await end(host);
  expect(succeeded(await client.get("/datasets")).hiddenBy).toEqual([]);
  succeeded(await (await admin()).put(`/users/${client.id}/role`, { role: "USER" }));
});

test("with sign-up closed, no page invites it, even before its scripts run", async ({ page }) => {
  const install = await startInstall({ env: ADMIN_ENV });
  try {
    await sql(`UPDATE "Install" SET "signUpOpen" = false`, [], install.databaseUrl);
    expect(await (await page.request.get(install.url)).text()).not.toContain(`href="/sign-up`);
    await openPage(page, install.url);
    await expect(page.getByText("gives you an account")).toBeVisible();
    await expect(page.getByText("Create an account")).toHaveCount(0);
    await openPage(page, `${install.url}/stocks/AAPL`);
    await expect(ticketOf(page)).toContainText("Sign in to trade");
  } finally {
    await install.stop();
  }
});
