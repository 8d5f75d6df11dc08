import { expect, type Page } from "@playwright/test";
import { signUp, succeeded } from "@/test/player";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { sendTicket } from "./fixtures/ticket";
import { signInAs } from "./fixtures/users";

const MARKUP = `<img src=x onerror="document.title='ran'"><script>document.title='ran'</script>`;

/** A private game, so that no other test's trades are in its feed. */
async function gameOfTwo() {
  const [host, guest] = [await signUp({ fullName: "Host" }), await signUp({ fullName: "Guest" })];
  const rules = { feed: "SIMULATED", currency: "USD", startingCash: "100000", showHoldings: true };
  const game = succeeded(await host.post("/games", { name: "Club", ...rules }));
  succeeded(await guest.post("/games/join", { joinCode: game.joinCode }));
  return { host, guest, game };
}

function purchaseOn(page: Page) {
  return page.getByRole("article", { name: /^Host bought 7 AAPL at \$/ });
}

test("one user trades, and another sees it, likes it and comments, with no reload", async ({
  page: hostPage,
  browser,
}) => {
  const { host, guest, game } = await gameOfTwo();
  const guestPage = await browser.newPage();
  await signInAs(hostPage, host);
  await signInAs(guestPage, guest);
  await openPage(guestPage, `/community?game=${game.id}`);
  await expect(guestPage.getByRole("article", { name: "Guest joined Club" })).toBeVisible();
  await openPage(hostPage, `/stocks/AAPL?game=${game.id}`);
  let loads = 0;
  for (const page of [hostPage, guestPage]) page.on("load", () => loads++);
  const [own, seen] = [purchaseOn(hostPage), purchaseOn(guestPage)];

  await sendTicket(hostPage, "Buy", "AAPL", "7");
  await expect(seen).toBeVisible();
  await hostPage.getByRole("link", { name: "Community" }).click();
  await own.getByRole("button", { name: "Comments 0" }).click();

  await seen.getByRole("button", { name: "Like 0" }).click();
  await expect(seen.getByRole("button", { name: "Like 1", pressed: true })).toBeVisible();
  await expect(own.getByRole("button", { name: "Like 1", pressed: false })).toBeVisible();

  await seen.getByRole("button", { name: "Comments 0" }).click();
  const draft = seen.getByRole("textbox", { name: "Your comment" });
  // Also in a browser that cannot fit a box to its text, three lines are in sight.
  await draft.evaluate((box) => box.style.setProperty("field-sizing", "fixed"));
  await draft.fill("One\nTwo\nThree");
  expect(await draft.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
  await draft.fill("x".repeat(2_001));
  await expect(seen).toContainText("2,001 of 2,000 characters");
  await seen.getByRole("button", { name: "Send" }).click();
  await expect(seen.getByRole("alert")).toContainText(/2,?000/);
  await expect(draft).toHaveValue("x".repeat(2_001));

  // A new item waits while the guest is writing.
  await draft.fill(MARKUP);
  const order = { type: "BUY", ticker: "MSFT", quantity: "1", portfolioId: game.portfolioId };
  succeeded(await host.post("/actions/transactions", order));
  const showNew = guestPage.getByRole("button", { name: "Show 1 new" });
  await expect(showNew).toBeVisible();
  await expect(guestPage.getByRole("article").first()).toContainText("AAPL");
  await showNew.click();
  await expect(guestPage.getByRole("article").first()).toContainText("MSFT");

  await seen.getByRole("button", { name: "Send" }).click();
  await expect(draft).toHaveValue("");
  await expect(own.getByText(MARKUP, { exact: true })).toBeVisible();
  await expect(own.getByRole("button", { name: "Comments 1" })).toBeVisible();
  await expect(own.locator("img, script")).toHaveCount(0);

  await own.getByRole("button", { name: "Remove the comment by Guest" }).click();
  await hostPage.getByRole("button", { name: "Remove", exact: true }).click();
  await expect(seen.getByRole("button", { name: "Comments 0" })).toBeVisible();
  await expect(seen.getByText(MARKUP)).toHaveCount(0);

  await seen.getByRole("button", { name: "Like 1" }).click();
  await expect(own.getByRole("button", { name: "Like 0" })).toBeVisible();

  await own.getByRole("link", { name: "Club" }).click();
  await hostPage.getByRole("button", { name: "Settings" }).click();
  await hostPage.getByRole("checkbox", { name: "Comments" }).uncheck();
  await hostPage.getByRole("button", { name: "Save" }).click();
  await expect(seen).toContainText("The host has turned comments off.");
  await expect(draft).toHaveCount(0);
  expect(loads).toBe(0);
  await guestPage.close();
});
