import { expect } from "@playwright/test";
import { hostGame, stockX } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { ticketOf } from "./fixtures/ticket";
import { signInAs, signUp } from "./fixtures/users";

async function openReplay(page, settings = {}) {
  const play = await hostGame([stockX(231, 220, 220)], settings);
  await signInAs(page, play.client);
  await openPage(page, `/stocks/X?game=${play.game.id}`);
  return play;
}

async function setLevel(ticket, kind, field, level) {
  await ticket.getByRole("button", { name: "More order options" }).click();
  await ticket.getByRole("combobox", { name: "Order type" }).selectOption(kind);
  await ticket.getByRole("textbox", { name: field }).fill(level);
}

test("a buy stop below the price warns, and spends no more than its amount", async ({ page }) => {
  const play = await openReplay(page);
  const ticket = ticketOf(page);
  await ticket.getByRole("radio", { name: "By amount" }).check();
  await ticket.getByRole("textbox", { name: "Amount in USD" }).fill("1000");
  await setLevel(ticket, "STOP", "Stop price", "100");
  await expect(ticket).toContainText("This order would fill at once: the price is $231.00 now.");
  await expect(ticket).toContainText("Your stop of $100.00 is far from the price of $231.00.");
  await ticket.getByRole("button", { name: "Buy X" }).click();
  await expect(ticket.getByRole("heading", { name: "Bought 4 X" })).toBeVisible();
  expect((await play.portfolio()).cash).toBe("99076.00");
});

test("all of the cash can be spent, with fractions and fees", async ({ page }) => {
  const play = await openReplay(page, {
    allowFractions: true,
    commission: 5,
    commissionPercent: 0.5,
  });
  const ticket = ticketOf(page);
  await ticket.getByRole("radio", { name: "By amount" }).check();
  await ticket.getByRole("button", { name: "All", exact: true }).click();
  await ticket.getByRole("button", { name: "Buy X" }).click();
  await expect(ticket.getByRole("heading", { name: "Bought 430.725151 X" })).toBeVisible();
  expect((await play.portfolio()).cash).toBe("0.00");
});

test("pounds typed for pence are pointed out", async ({ page }) => {
  await signUp(page);
  const stock = await (await page.request.get("/api/products/stocks/BARC.L")).json();
  const pounds = Math.round(stock.dailyLatestValue / 100);
  await openPage(page, "/stocks/BARC.L");
  await setLevel(ticketOf(page), "LIMIT", "Limit price", String(pounds));
  await expect(ticketOf(page)).toContainText(`priced in pence: for ${pounds} pounds, type`);
});

test("a waiting order is changed in a dialog, which warns and keeps what was refused", async ({
  page,
}) => {
  const play = await openReplay(page);
  await play.order({ type: "BUY", kind: "LIMIT", ticker: "X", amount: 1000, limitPrice: 200 });
  await openPage(page, `/portfolio?game=${play.game.id}`);
  await page.getByRole("button", { name: "Change: Buy X for up to $1,000.00" }).click();
  const dialog = page.getByRole("dialog");
  const limit = dialog.getByRole("textbox", { name: "Limit price" });
  const amount = dialog.getByRole("textbox", { name: "Amount in USD" });
  await limit.fill("240");
  await expect(dialog).toContainText("This order would fill at once");
  await limit.fill("225");
  await amount.fill("500000");
  await amount.press("Enter");
  await expect(dialog.getByRole("alert")).toContainText("you have $100,000.00 to spend");
  await amount.fill("2200");
  await dialog.getByRole("button", { name: "Save changes" }).click();
  await expect(page.getByRole("table", { name: "Waiting orders" })).toContainText(
    /up to \$2,200\.00.*\$225\.00 or lower/,
  );
  await page.getByRole("button", { name: "Next day" }).click();
  await expect(page.getByRole("table", { name: "Holdings" })).toContainText("10 × X");
});
