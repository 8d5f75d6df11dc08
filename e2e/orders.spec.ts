import { expect } from "@playwright/test";
import { hostGame, stockX } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { sendTicket, ticketOf, trade } from "./fixtures/ticket";
import { signInAs, signUp } from "./fixtures/users";

const PRICES = [100, "99,101,94,96", "96,97,95,95,1,1,1", "120,125,119,124", 124];

async function openReplay(page, settings = {}) {
  const play = await hostGame(
    [stockX(...PRICES), { ...stockX(10, 11, 12, 13, 14), ticker: "^GSPC" }],
    settings,
  );
  await signInAs(page, play.client);
  await openPage(page, `/stocks/X?game=${play.game.id}`);
  return play;
}

async function chooseKind(page, kind) {
  await ticketOf(page).getByRole("button", { name: "More order options" }).click();
  await ticketOf(page).getByRole("combobox", { name: "Order type" }).selectOption({ label: kind });
}

const nextDay = (page) => page.getByRole("button", { name: "Next day" }).click();
const noticesOf = (page) => page.getByRole("region", { name: /Notifications/ });

test("a limit order waits, fills when the clock moves, and leaves a notice, a receipt and a holding", async ({
  page,
}) => {
  await openReplay(page, { commission: 2 });
  await chooseKind(page, "Limit order");
  await ticketOf(page).getByRole("textbox", { name: "Limit price" }).fill("95");
  await expect(page.getByRole("img", { name: /Lines mark: Limit 95\.00/ })).toBeVisible();
  await sendTicket(page, "Buy", "X", "10");
  await expect(ticketOf(page)).toContainText("Waiting for a price of $95.00 or lower.");

  await page.getByRole("link", { name: "View portfolio" }).click();
  await expect(page.getByRole("table", { name: "Waiting orders" })).toContainText("Buy 10 X");
  await expect(page.getByRole("region", { name: "Summary" })).toContainText("$952.00 set aside");
  await nextDay(page);

  await expect(noticesOf(page)).toContainText("Bought 10 X");
  await expect(page.getByRole("table", { name: "Holdings" })).toContainText(
    /10 × X.*\$952\.00.*\$960\.00/,
  );
  await expect(page.getByRole("table", { name: "Waiting orders" })).toBeHidden();
  await noticesOf(page).getByRole("button", { name: "Receipt" }).click();
  const receipt = page.getByRole("region", { name: "Receipt" });
  await expect(receipt).toContainText(/\$95\.00.*\$2\.00.*\$952\.00/);
  await expect(receipt).toContainText("Filled at the limit, because the price fell below it.");
  await expect(page.getByRole("region", { name: "Details" })).toContainText("Low$94.00");
});

test("a misplaced exit is refused at its field; a bracket then takes its profit, and the portfolio explains it", async ({
  page,
}) => {
  const play = await openReplay(page);
  await chooseKind(page, "Market order");
  const takeProfit = ticketOf(page).getByRole("textbox", { name: "Take-profit" });
  await takeProfit.fill("99");
  await sendTicket(page, "Buy", "X", "10");
  await expect(takeProfit).toHaveAccessibleDescription(
    "The take-profit must be above the entry price of 100",
  );
  await takeProfit.fill("110");
  await ticketOf(page).getByRole("textbox", { name: "Stop-loss" }).fill("90");
  await ticketOf(page).getByRole("button", { name: "Buy X" }).click();
  await expect(
    page.getByRole("table", { name: "Waiting orders" }).getByRole("button", { name: "Cancel" }),
  ).toHaveCount(2);

  await play.clock({ advance: 3 });
  await expect(noticesOf(page)).toContainText("the price reached your take-profit");
  await page.getByRole("link", { name: "View portfolio" }).click();
  await expect(page.getByRole("region", { name: "Where your profit came from" })).toContainText(
    /\+\$200\.00.*\+\$10\.00.*\+\$210\.00/,
  );
  await expect(page.getByRole("region", { name: "Performance" })).toContainText(
    /\+0\.21%.*\+30\.00%/,
  );
  await page.getByRole("radio", { name: "Statement" }).click();
  await expect(page.getByRole("table", { name: "Statement" })).toContainText(
    "Dividend of $1.00 a share on 10 X",
  );
  await page.getByRole("radio", { name: "Orders" }).click();
  await expect(page.getByRole("table", { name: "Past orders" })).toContainText(
    "the other exit of this trade filled",
  );
});

test("a short is opened and covered, and a waiting cover can be cancelled", async ({ page }) => {
  await openReplay(page, { allowShort: true });
  await sendTicket(page, "Short", "X", "5");
  await ticketOf(page).getByRole("button", { name: "New trade" }).click();
  await chooseKind(page, "Stop order");
  await ticketOf(page).getByRole("textbox", { name: "Stop price" }).fill("150");
  await sendTicket(page, "Cover", "X", "5");
  await page.getByRole("button", { name: "Cancel: Cover 5 X" }).click();
  await expect(ticketOf(page)).toContainText("You cancelled it.");

  await nextDay(page);
  await expect(page.getByRole("region", { name: "Your holding" })).toContainText("+$20.00");
  await ticketOf(page).getByRole("button", { name: "New trade" }).click();
  await sendTicket(page, "Cover", "X", "5");
  await expect(ticketOf(page)).toContainText(/Covered 5 X.*\$480\.00/);
});

test("a reset starts afresh, is counted, and leaves the old portfolio readable", async ({
  page,
}) => {
  await signUp(page);
  await trade(page, "Buy", "KO", "3");
  await page.getByRole("link", { name: "View portfolio" }).click();
  await page.getByRole("button", { name: "Start over" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Start over" }).click();
  await expect(page.getByText("Started over once")).toBeVisible();
  await expect(page.getByText("You own no shares right now")).toBeVisible();
  await page.getByRole("combobox", { name: "Portfolio to show" }).selectOption({ index: 1 });
  await expect(page.getByRole("table", { name: "Holdings" })).toContainText("3 × KO");
  await expect(page.getByText("This portfolio was closed")).toBeVisible();
});
