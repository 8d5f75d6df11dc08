import { expect } from "@playwright/test";
import { priceCase } from "@/test/datasets";
import { hostGame } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { sendTicket, ticketOf } from "./fixtures/ticket";
import { signInAs } from "./fixtures/users";

async function openCase(page, name, settings = {}) {
  const play = await hostGame([{ ticker: "X", rows: priceCase(name).slice(1) }], settings);
  await play.trade("BUY", 1000, "X");
  await signInAs(page, play.client);
  await openPage(page, `/stocks/X?game=${play.game.id}`);
  return play;
}

test("a game on weekly prices speaks of weeks", async ({ page }) => {
  const { game, portfolioId } = await openCase(page, "weekly.csv", { rankBy: "SHARPE" });
  await page.getByRole("button", { name: "+13 weeks" }).click();
  await expect(page.getByRole("heading", { name: "This week’s prices" })).toBeVisible();
  await expect(page.getByRole("img", { name: /Chart of X: .* on Jun 4, 2021/ })).toBeVisible();
  await page.getByRole("button", { name: "High", exact: true }).click();
  await expect(page.getByText("The highest price of the week.")).toBeVisible();

  for (const [path, text] of [
    ["/portfolio", "13 of 20 weeks so far"],
    [`/games/${game.id}`, "needs 20 weeks of play"],
    [`/portfolios/${portfolioId}/debrief`, "No trades after the first week"],
  ]) {
    await openPage(page, `${path}?game=${game.id}`);
    await expect(page.getByRole("main")).toContainText(text);
  }
});

test("a halted stock says so, and so does the order that waits for it", async ({ page }) => {
  await openCase(page, "halted-zero-volume.csv");
  await page.getByRole("button", { name: "Next day" }).click();
  await expect(page.getByRole("button", { name: "Not trading" })).toBeVisible();
  await sendTicket(page, "Sell", "X", "10");
  await expect(ticketOf(page)).toContainText("Your order is waiting");
  await expect(ticketOf(page)).toContainText("X was not traded today");
});
