import { expect } from "@playwright/test";
import { hostGame, stockX } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { sendTicket, ticketOf } from "./fixtures/ticket";
import { signInAs, signUp } from "./fixtures/users";

test("a player borrows, is warned, is called, and reads why", async ({ page }) => {
  const rules = { allowMargin: true, loanRatePercent: "6" };
  const play = await hostGame([stockX(100, 64, 55, 56, 56)], rules);
  const main = page.getByRole("main");
  await signInAs(page, play.client);
  await openPage(page, `/stocks/X?game=${play.game.id}`);
  const ticket = ticketOf(page);
  await ticket.getByRole("radio", { name: "By amount" }).check();
  await ticket.getByRole("button", { name: "All", exact: true }).click();
  await expect(ticket).toContainText("This trade borrows $100,000.00.");
  await ticket.getByRole("radio", { name: "By shares" }).check();
  await ticket.getByRole("textbox", { name: "Number of shares" }).fill("1800");
  // 80,000 × 6% / 12, and 1 − 80,000 / (0.75 × 180,000).
  await expect(ticket).toContainText(
    "This trade borrows $80,000.00. That costs about $400.00 a month. A fall of 40.7% in all",
  );
  await sendTicket(page, "Buy", "X", "1800");
  await ticket.getByRole("link", { name: "View portfolio" }).click();
  const card = page.getByRole("region", { name: "Interest and margin" });
  await expect(card).toContainText("Loan$80,000.00");
  await expect(main).not.toContainText("close to a margin call");

  await play.clock({ advance: 1 });
  await expect(main).toContainText("You are close to a margin call.");
  await expect(card).toContainText("A fall of 7.4% in all");
  await expect(card).toContainText(/Accrued interest.*13\.16/);

  // Equity of 19,000 is below a quarter of 99,000, so 1 − 38,000 / 99,000 of the shares must go.
  await play.clock({ advance: 1 });
  await expect(page.getByText("You have a margin call")).toBeVisible();
  await expect(main.getByRole("alert")).toContainText("your equity fell below 25% of what you own");
  const waiting = page.getByRole("region", { name: "Waiting orders" });
  await expect(waiting).toContainText("Sell 1,110 X");
  await expect(waiting.getByRole("button", { name: /^Cancel/ })).toHaveCount(0);
  await waiting.getByRole("button", { name: "Margin call" }).click();
  await expect(page.getByRole("dialog")).toContainText("below 25% of the shares owned plus 30%");
  await page.keyboard.press("Escape");

  await play.clock({ advance: 1 });
  await expect(page.getByText("Closed by a margin call: your equity fell")).toBeVisible();
  await expect(main).toContainText("You had a margin call on Jan 3, 2020");

  // Three days of 80,000 and two of 17,840, at 6%, are posted as the game ends.
  await play.clock({ advance: 1 });
  await page.getByRole("radio", { name: "Statement" }).click();
  await expect(main).toContainText("Margin call: Sold 1,110 X at $56.00");
  await expect(page.getByRole("row", { name: /Interest for January 2020/ })).toContainText("45.32");
  await expect(main).toContainText(/Fees.{0,20}Interest.{0,10}45\.32/);
  await openPage(page, `/community?game=${play.game.id}`);
  await expect(page.getByRole("article").filter({ hasText: "Margin call" })).toHaveText([
    /sold 1,110 X/,
  ]);
});

test("a bust player is told what can be done", async ({ page }) => {
  const play = await hostGame([stockX(100, 40, 40, 40)], { allowMargin: true });
  await play.trade("BUY", 2000, "X");
  await play.clock({ advance: 2 });
  await signInAs(page, play.client);
  await openPage(page, `/portfolio?game=${play.game.id}`);
  await expect(page.getByRole("main").getByRole("alert")).toContainText("You are bust");
  await openPage(page, `/stocks/X?game=${play.game.id}`);
  await expect(ticketOf(page)).toContainText("Ask the host to add cash");
});

test("a lecturer's preset makes a game with margin and floating rates", async ({ page }) => {
  await signUp(page);
  await openPage(page, "/games/new");
  await page.getByRole("radio", { name: /A finance course/ }).check();
  await page.getByText("Interest and margin").click();
  await expect(page.getByRole("checkbox", { name: "Floating rates" })).toBeChecked();
  const cashRate = page.getByRole("textbox", { name: "Rate on cash" });
  await cashRate.fill("-11");
  await page.getByRole("button", { name: "Create game" }).click();
  await expect(cashRate).toHaveAttribute("aria-invalid", "true");
  await cashRate.fill("-0.5");
  await page.getByRole("button", { name: "Create game" }).click();
  const rules = page.getByRole("region", { name: "Rules" });
  await expect(rules).toContainText("Buying on marginAllowed");
  await expect(rules).toContainText(/Rate on cashShort-term rate .0\.5%/);
  await expect(rules).toContainText("Rate on loansShort-term rate +3%");
  await expect(rules).toContainText("Borrow fee1% a year");
});
