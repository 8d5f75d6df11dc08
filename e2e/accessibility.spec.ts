import { expect, type Locator, type Page } from "@playwright/test";
import { succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { screenFaults } from "./fixtures/screen-faults";
import { test } from "./fixtures/test";
import { ticketOf } from "./fixtures/ticket";
import { signInAs, signUp } from "./fixtures/users";

const MOST_TABS = 40;

async function tabTo(page: Page, target: Locator): Promise<void> {
  await expect(target).toBeVisible();
  for (let tabs = 0; tabs < MOST_TABS; tabs++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    await page.keyboard.press("Tab");
  }
  await expect(target).toBeFocused();
  await expect(target).toBeInViewport();
}

/** From now on, notes each change of text that a screen reader would read out unasked. */
async function listen(page: Page): Promise<() => Promise<string[]>> {
  const heard = await page.evaluateHandle(() => {
    const texts = [];
    const LIVE = "[aria-live], [role=status], [role=alert], [role=log], output";
    new MutationObserver((changes) => {
      for (const { target, addedNodes } of changes) {
        const elements = [target, ...addedNodes].map((node) =>
          node instanceof Element ? node : node.parentElement,
        );
        const regions = elements.flatMap((element, at) => [
          element?.closest(LIVE),
          at > 0 && element?.querySelector(LIVE),
        ]);
        const region = regions.find((found) => found && found.ariaLive !== "off");
        if (region) texts.push(region.textContent);
      }
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
    return texts;
  });
  return () => heard.jsonValue();
}

async function expectToChange(locator: Locator): Promise<void> {
  await expect(locator).not.toHaveText(await locator.textContent());
}

test("a player finds a stock, buys and sells it by keyboard alone", async ({ page }) => {
  await signUp(page);
  await openPage(page, "/");
  const { keyboard } = page;
  await keyboard.press("/");
  await keyboard.type("msft");
  await expect(page.getByRole("option", { name: /MSFT/ })).toHaveAttribute("aria-selected", "true");
  await keyboard.press("Enter");

  const ticket = ticketOf(page);
  const shares = ticket.getByRole("textbox", { name: "Number of shares" });
  await tabTo(page, shares);
  await keyboard.type("5");
  const buy = ticket.getByRole("button", { name: "Buy MSFT" });
  await tabTo(page, buy);
  await expect(buy).toHaveCSS("outline-style", "solid");
  await keyboard.press("Enter");
  await expect(ticket.getByRole("status").filter({ hasText: "Bought 5 MSFT" })).toBeFocused();
  expect(await screenFaults(page)).toEqual([]);

  await tabTo(page, ticket.getByRole("button", { name: "New trade" }));
  await keyboard.press("Space");
  await expect(shares).toBeFocused();
  for (const key of ["2", "Shift+Tab", "Shift+Tab", "ArrowRight"]) await keyboard.press(key);
  await tabTo(page, shares);
  await keyboard.press("Enter");
  await expect(ticket.getByRole("heading", { name: "Sold 2 MSFT" })).toBeVisible();
  await tabTo(page, ticket.getByRole("link", { name: "View portfolio" }));
  await keyboard.press("Enter");
  await expect(page.getByRole("table", { name: "Holdings" })).toContainText("3 × MSFT");
});

test("moving prices are not read out, and a refused preview only once", async ({ page }) => {
  const { client, game, clock } = await hostGame([stockX(100, 101, 102, 103)]);
  await signInAs(page, client);
  await openPage(page, `/stocks/X?game=${game.id}`);
  const ticket = ticketOf(page);
  await ticket.getByRole("textbox", { name: "Number of shares" }).fill("2000");
  await expect(ticket.getByRole("status")).toContainText("200,000");
  await expect(page.getByRole("img", { name: /^Chart of X/ }).locator("canvas")).not.toHaveCount(0);
  const inReplay = await listen(page);
  await clock({ advance: 1 });
  await expect(ticket.getByRole("status")).toContainText("202,000");
  // A step is the host's doing, and its date is all that is said.
  expect(await inReplay()).toEqual(["Jan 2, 2020"]);

  await openPage(page, "/stocks/AAPL?game=open");
  await ticket.getByRole("textbox", { name: "Number of shares" }).fill("100");
  const preview = ticket.getByRole("group", { name: "Preview" });
  await expect(preview).toHaveAttribute("aria-busy", "false");
  await expect(page.getByRole("status").filter({ hasText: "Loading" })).toHaveCount(0);
  const inRealTime = await listen(page);
  await expectToChange(page.getByRole("group", { name: "Latest price" }));
  await expectToChange(preview);
  expect(await inRealTime()).toEqual([]);
});

test("the ranking glides, unless the device asks for less motion", async ({ page }) => {
  const { client, game, clock, join } = await hostGame([stockX(100, 110, 90, 110)]);
  succeeded(await (await join()).trade("BUY", 500, "X"));
  await clock({ advance: 1 });
  await signInAs(page, client);
  await openPage(page, `/games/${game.id}/projector`);
  const first = page.getByRole("list", { name: "Leaderboard" }).getByRole("listitem").first();
  await expect(first).toContainText("+");
  const glides = await page.evaluateHandle(() => {
    const seen = { count: 0 };
    const { animate } = Element.prototype;
    Element.prototype.animate = function (...terms) {
      seen.count++;
      return animate.apply(this, terms);
    };
    return seen;
  });

  await page.emulateMedia({ reducedMotion: "reduce" });
  await clock({ advance: 1 });
  await expect(first).toContainText(client.id);
  expect((await glides.jsonValue()).count).toBe(0);
  await expect(page.getByRole("button", { name: "Next day" })).toHaveCSS(
    "transition-duration",
    "0s",
  );

  await page.emulateMedia({ reducedMotion: "no-preference" });
  await clock({ advance: 1 });
  await expect(first).not.toContainText(client.id);
  expect((await glides.jsonValue()).count).toBeGreaterThan(0);
});

test("the ticket's button stays put while a preview or a refusal comes", async ({ page }) => {
  await signUp(page);
  await openPage(page, "/stocks/SAP.DE");
  const ticket = ticketOf(page);
  const shares = ticket.getByRole("textbox", { name: "Number of shares" });
  const button = ticket.getByRole("button", { name: "Buy SAP.DE" });
  const place = () => button.evaluate((element) => element.getBoundingClientRect().top + scrollY);
  const before = await place();
  await shares.fill("3");
  await expect(ticket.getByRole("group", { name: "Preview" })).toContainText("1 EUR =");
  expect(await place()).toBe(before);
  await shares.fill("900000");
  await expect(ticket.getByRole("status")).toContainText("100,000");
  expect(await place()).toBe(before);
});

test("a game that has not begun shows no progress", async ({ page }) => {
  const year = new Date().getFullYear() + 1;
  const dates = { startDate: `${year}-09-01`, endDate: `${year}-12-20` };
  const { client, game } = await hostGame([], dates);
  await signInAs(page, client);
  await openPage(page, `/games/${game.id}`);
  const bar = page.getByRole("progressbar", { name: "Progress of the game" });
  await expect(bar).toHaveAttribute("aria-valuenow", "0");
  await expect(bar.locator("div")).toHaveCSS("width", "0px");
});
