import { expect } from "@playwright/test";
import { hostBonds, readStocks } from "@/test/bonds";
import { openPage } from "./fixtures/pages";
import { screenFaults } from "./fixtures/screen-faults";
import { test } from "./fixtures/test";
import { ticketOf } from "./fixtures/ticket";
import { signInAs } from "./fixtures/users";

const TEN = "GOV10Y2050";
const dollars = (amount) =>
  Math.abs(amount).toLocaleString("en", { style: "currency", currency: "USD" });

test("on a phone, a pupil finds a bond, pays its accrued interest, and sees what a rise would cost", async ({
  page,
}) => {
  const play = await hostBonds();
  await play.clock({ advance: 3 });
  const card = (name) => page.getByRole("region", { name, exact: true });
  await signInAs(page, play.client);
  await page.setViewportSize({ width: 360, height: 740 });
  await openPage(page, `/markets?game=${play.game.id}`);
  await page.getByRole("radio", { name: "Bonds" }).click();
  await expect(card("Yield curve").getByRole("img")).toHaveAccessibleName(
    /^Today: .* A year ago: /,
  );
  await page.getByRole("button", { name: "Duration" }).click();
  await expect(card("Government bonds").getByRole("link").first()).toContainText("GOV30Y");
  expect(await screenFaults(page)).toEqual([]);
  await page.getByRole("link", { name: TEN }).click();

  const { bond, bondOutlook, dailyLatestValue } = await readStocks(play, `/${TEN}`);
  const ticket = ticketOf(page);
  await ticket.getByRole("textbox", { name: "Number of bonds" }).fill("100");
  await expect(ticket.getByRole("group", { name: "Preview" })).toContainText(
    `accrued interest${dollars(100 * bond.accruedInterest)}`,
  );
  await ticket.getByRole("button", { name: `Buy ${TEN}` }).click();
  const { price } = bondOutlook.yieldMoves.find(({ points }) => points === 1);
  await expect(page.getByRole("listitem").filter({ hasText: "Up 1 point" })).toContainText(
    `Your position−${dollars(100 * (price - dailyLatestValue))}`,
  );
  await card("Payments to come").getByRole("button", { name: "Show the 15 in between" }).click();
  await expect(card("Payments to come").getByRole("row")).toHaveCount(21);
  await expect(page.getByRole("main")).not.toContainText(/share/i);
  expect(await screenFaults(page)).toEqual([]);

  await openPage(page, `/stocks/GOV2Y2048?game=${play.game.id}`);
  await expect(page.getByText("This bond matured on Jan 1, 2050.")).toBeVisible();
});

test("a game without bonds does not offer them", async ({ page }) => {
  const play = await hostBonds("MONTH", { allowBonds: false });
  await signInAs(page, play.client);
  await openPage(page, `/markets?view=bonds&game=${play.game.id}`);
  await expect(page.getByRole("radio", { name: "Stocks" })).toBeChecked();
  await expect(page.getByRole("radio", { name: "Bonds" })).toHaveCount(0);
});
