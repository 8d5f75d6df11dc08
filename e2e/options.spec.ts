import { expect, type Page } from "@playwright/test";
import { onWeekdays, quoteOf } from "@/test/options";
import { succeeded } from "@/test/player";
import { hostVote } from "@/test/proposals";
import { hostGame } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { screenFaults } from "./fixtures/screen-faults";
import { ticketOf } from "./fixtures/ticket";
import { signInAs } from "./fixtures/users";

/** It falls from 100 to 60 in its third week. February's options end on the 35th day. */
const CRASH = [onWeekdays([...Array(12).fill(100), ...Array(28).fill(60)])];
const dollars = (sum) => sum.toLocaleString("en", { style: "currency", currency: "USD" });
const optionsOf = (page: Page) => page.getByRole("region", { name: "Options", exact: true });

test("a player insures a holding with a put through a crash, and sees it pay", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const play = await hostGame(CRASH, { allowOptions: true, commission: "5", requireNote: true });
  const shares = { kind: "MARKET", type: "BUY", ticker: "X", quantity: 200, note: "It is cheap" };
  succeeded(await play.order(shares));
  const cost = 200 * Number((await quoteOf(play, "X-202002-P95")).ask) + 5;
  await signInAs(page, play.client);
  await openPage(page, `/stocks/X?game=${play.game.id}`);
  const options = optionsOf(page);
  await expect(options).toContainText("a model’s prices");
  await options.getByRole("radio", { name: "Insure my shares" }).check();
  await expect(options).toContainText("If X closes below $95.00 on Feb 21, 2020");
  await expect(options.getByLabel("Number of contracts")).toHaveValue("2");
  // The shares can lose 5 each before the put pays.
  await expect(options).toContainText(`Most you can lose${dollars(1_000 + cost)}`);
  await expect(options).toContainText(/Break-even\$10\d\.\d\d/);
  expect(await screenFaults(page)).toEqual([]);
  await options.getByRole("button", { name: "Buy the put" }).click();
  await expect(options).toContainText("This game asks for a reason");
  await options.getByLabel("Reason").fill("In case it crashes");
  await options.getByRole("button", { name: "Buy the put" }).click();
  await expect(options).toContainText(`Total paid${dollars(cost)}`);
  await expect(options).toContainText("Contracts2");

  await options.getByRole("link", { name: "View portfolio" }).click();
  const main = page.getByRole("main");
  await play.clock({ to: "2020-02-21" });
  await expect(main).toContainText(dollars(100_000 - 5 - 1_000 - cost));
  await page.getByRole("radio", { name: "Statement" }).click();
  await expect(main.getByRole("row").filter({ hasText: "+$7,000.00" })).toContainText(
    "Feb 21, 2020",
  );
  await openPage(page, `/stocks/X-202002-P95?game=${play.game.id}`);
  await expect(main).toContainText(
    "This option ended on Feb 21, 2020. Each contract paid $3,500.00.",
  );
});

test("a call is written from the chain, and bought back on its own page", async ({ page }) => {
  const play = await hostGame(CRASH, { allowOptions: true });
  succeeded(await play.trade("BUY", 150, "X"));
  await signInAs(page, play.client);
  await openPage(page, `/stocks/X?game=${play.game.id}`);
  await page.getByRole("button", { name: "write the call at $100.00" }).click();
  const options = optionsOf(page);
  await expect(options.getByRole("radio", { name: "Covered call" })).toBeChecked();
  const count = options.getByLabel("Number of contracts");
  await count.fill("1.5");
  await expect(options).toContainText("whole contracts");
  await count.fill("2");
  await expect(options).toContainText(/uncovered/);
  await count.fill("1");
  await options.getByLabel("Order type").selectOption("LIMIT");
  await options.getByLabel("Limit price").fill("9");
  await expect(options).toContainText(
    "Most you can lose$9,100.00Most you can gain$900.00Break-even$91.00",
  );
  await options.getByLabel("Order type").selectOption("MARKET");
  await options.getByRole("button", { name: "Write the call" }).click();
  await expect(options).toContainText("Total received");

  await openPage(page, `/stocks/X-202001-C100?game=${play.game.id}`);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("X call 100, Jan 2020");
  await expect(page.getByRole("main")).toContainText("Contracts written1");
  expect(await screenFaults(page)).toEqual([]);
  await ticketOf(page).getByRole("button", { name: "Buy back the call" }).click();
  await expect(ticketOf(page)).toContainText("Total paid");
  await ticketOf(page).getByRole("button", { name: "New trade" }).click();
  await ticketOf(page).getByRole("button", { name: "Buy the call" }).waitFor();
  await ticketOf(page).getByLabel("Order type").selectOption("LIMIT");
  await ticketOf(page).getByLabel("Limit price").fill("0.01");
  await ticketOf(page).getByRole("button", { name: "Buy the call" }).click();
  await expect(ticketOf(page)).toContainText("Your order is waiting");
  expect((await play.portfolio()).positions.map(({ ticker }) => ticker)).toEqual(["X"]);
});

test("a team that votes proposes an option", async ({ page }) => {
  const { members, host } = await hostVote(3, { allowOptions: true }, CRASH);
  await signInAs(page, members[0].client);
  await openPage(page, `/stocks/X?game=${host.game.id}`);
  const options = optionsOf(page);
  await options.getByRole("radio", { name: "Bet on a rise" }).check();
  await expect(options).toContainText("Most you can gainNo limit");
  await options.getByRole("textbox").last().fill("It will rise");
  await options.getByRole("button", { name: /^Propose/ }).click();
  await expect(options.getByRole("heading", { name: "Proposed to your team" })).toBeVisible();
});

test("a game without options shows no trace of them", async ({ page }) => {
  const play = await hostGame(CRASH);
  await signInAs(page, play.client);
  await openPage(page, `/stocks/X?game=${play.game.id}`);
  await expect(ticketOf(page).getByRole("button", { name: "Buy X" })).toBeVisible();
  await expect(optionsOf(page)).toHaveCount(0);
});
