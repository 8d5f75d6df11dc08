import { expect } from "@playwright/test";
import { hostGame, stockX } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { ticketOf } from "./fixtures/ticket";
import { signInAs, signUp } from "./fixtures/users";

test("a host types limits, and is told of a ticker that the market lacks", async ({ page }) => {
  await signUp(page);
  await openPage(page, "/games/new");
  await page.getByRole("textbox", { name: "Name" }).fill("Limited");
  await page.getByText("Number of trades, lowest price").click();
  await page.getByRole("textbox", { name: "Trades per player" }).fill("20");
  await page.getByRole("textbox", { name: "Lowest share price (USD)" }).fill("5");
  await page.getByRole("textbox", { name: "Share of daily volume" }).fill("1");
  const tickers = page.getByRole("textbox", { name: "Allowed tickers" });
  await tickers.fill("spy, aapl nope");
  await tickers.press("Tab");
  const submit = page.locator("main button[type=submit]");
  await submit.click();
  await expect(page.getByText("This market has no such stock or fund: NOPE")).toBeVisible();
  await tickers.fill("spy, aapl");
  await submit.click();
  await expect(page.getByText("Only these can be bought: AAPL, SPY.")).toBeVisible();
});

test("the list and the ticket tell a player the limits before a trade", async ({ page }) => {
  const stock = (ticker, price) => ({
    ...stockX(...Array(3).fill(`${price},${price},${price},${price},1000`)),
    ticker,
  });
  const { client, game } = await hostGame([stock("X", 100), stock("CHEAP", 4), stock("BAN", 50)], {
    maxTrades: 1,
    minPrice: 5,
    maxVolumePercent: 10,
    maxPositionPercent: 25,
    allowedTickers: ["X", "CHEAP"],
  });
  await signInAs(page, client);
  const open = (path) => openPage(page, `${path}?game=${game.id}`);
  await open("/markets");
  const rows = page.getByRole("table").last().getByRole("row");
  await expect(rows).toHaveCount(3);
  await page.getByRole("checkbox", { name: "Only those on this game’s list" }).click();
  await expect(rows).toHaveCount(4);

  const ticket = ticketOf(page);
  await open("/stocks/BAN");
  await expect(ticket).toContainText("BAN is not on this game’s list");
  await open("/stocks/CHEAP");
  await expect(ticket).toContainText("CHEAP costs less than $5.00");
  await open("/stocks/X");
  await expect(ticket).toContainText("Trades left: 1 of 1.");
  await ticket.getByRole("radio", { name: "By amount" }).check();
  await ticket.getByRole("button", { name: "Max" }).click();
  await ticket.getByRole("button", { name: "Buy X" }).click();
  await expect(ticket.getByRole("heading", { name: "Bought 100 X" })).toBeVisible();
  await open("/stocks/X");
  await expect(ticket).toContainText("You have no trades left.");
});
