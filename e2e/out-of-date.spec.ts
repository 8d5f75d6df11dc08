import { expect, type Page } from "@playwright/test";
import { PASSWORD, signUp, succeeded, visitor } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { sendTicket, ticketOf } from "./fixtures/ticket";
import { signInAs } from "./fixtures/users";

/** Well short of the 20 seconds after which a game is read again anyway. */
const AT_ONCE = { timeout: 8_000 };

async function openLive(page: Page, path: string): Promise<void> {
  const stream = page.waitForResponse(/\/api\/stream/);
  await openPage(page, path);
  await stream;
}

test("a phone and the projector say that the server is gone, and catch up", async ({
  page,
  context,
}) => {
  const { client, game, clock, join } = await hostGame([stockX("100", "101", "102")]);
  await clock({ secondsPerDay: 3_600, running: true });
  const screens = [
    { user: (await join()).client, path: "/stocks/X", nextDay: "Jan 2, 2020" },
    { user: client, path: `/games/${game.id}/projector`, nextDay: "Jan 3, 2020" },
  ];
  const banner = page.getByRole("alert").filter({ hasText: "No connection to the server" });
  for (const { user, path, nextDay } of screens) {
    await signInAs(page, user);
    await openLive(page, `${path}?game=${game.id}`);
    await expect(page.getByText("Running")).toHaveCount(user === client ? 0 : 1);
    await context.setOffline(true);
    await expect(banner).toBeVisible(AT_ONCE);
    await expect(page.getByText("Running")).toBeHidden();
    await expect(page.getByText("Something went wrong")).toBeHidden();
    await clock({ advance: 1 });
    await context.setOffline(false);
    await expect(banner).toBeHidden(AT_ONCE);
    await expect(page.getByRole("time").first()).toHaveText(nextDay);
  }
});

test("a chart whose script is cut off waits, and leaves the price on screen", async ({ page }) => {
  let isCut = true;
  const cuts: string[] = [];
  await page.route("**/_next/static/**/*.js", async (route) => {
    const response = await route.fetch();
    if (!isCut || !(await response.text()).includes("tv-lightweight-charts"))
      return route.fulfill({ response });
    await route.abort();
    cuts.push(route.request().url());
  });
  await openPage(page, "/stocks/AAPL");
  await expect.poll(() => cuts.length).toBeGreaterThan(0);
  isCut = false;
  await expect(page.locator("canvas").first()).toBeVisible(AT_ONCE);
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Apple");
});

test("a new password takes the ended devices and tokens off the page", async ({ page }) => {
  const user = await signUp();
  succeeded(await visitor().post("/users/login", { id: user.id, password: PASSWORD }));
  succeeded(await user.post("/tokens", { name: "My bot", scope: "READ" }));
  await signInAs(page, user);
  await openLive(page, "/account");
  const ended = page.getByText("My bot").or(page.getByRole("button", { name: /^Sign out/ }));
  await expect(ended).toHaveCount(3);
  await page.getByLabel("Current password", { exact: true }).fill(PASSWORD);
  await page.getByLabel("New password", { exact: true }).fill("quite another password");
  await page.getByRole("button", { name: "Change password" }).click();
  await expect(ended).toHaveCount(0, AT_ONCE);
});

test("a details form left open keeps newer changes, and shows them", async ({ page }) => {
  const user = await signUp({ fullName: "Ada Old" });
  await signInAs(page, user);
  await openLive(page, "/account");
  const headline = page.getByRole("textbox", { name: "Headline" });
  const save = page.getByRole("button", { name: "Save changes" });
  const stored = async () => succeeded(await user.get("/users/me"));
  await headline.fill("Buys low");
  succeeded(await user.patch("/users/me", { fullName: "Ada New" }));
  await save.click();
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  expect(await stored()).toMatchObject({ fullName: "Ada New", headline: "Buys low" });
  const name = page.locator("[name=fullName]");
  await expect(name).toHaveValue("Ada New");

  // What was saved once is not sent again.
  succeeded(await user.patch("/users/me", { headline: "Sells high" }));
  await name.fill("Ada Old");
  await save.click();
  await expect(headline).toHaveValue("Sells high");
  expect(await stored()).toMatchObject({ fullName: "Ada Old", headline: "Sells high" });
});

test("a game's settings left open keep a newer change", async ({ page }) => {
  const { client, game } = await hostGame([]);
  await signInAs(page, client);
  await openLive(page, `/games/${game.id}?game=${game.id}`);
  await page.getByRole("button", { name: "Settings" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("textbox", { name: "Name" }).fill("10B");
  succeeded(await client.patch(`/games/${game.id}`, { allowComments: false }));
  await expect(dialog.locator("[name=allowComments]")).not.toBeChecked();
  await dialog.locator("[type=submit]").click();
  await expect(dialog).toBeHidden();
  const saved = succeeded(await client.get(`/games/${game.id}`));
  expect(saved).toMatchObject({ name: "10B", allowComments: false });
});

test("after Start over, another device trades in the new portfolio at once", async ({ page }) => {
  const user = await signUp();
  const [{ id }] = succeeded(await user.get("/portfolios")).content;
  await signInAs(page, user);
  await openLive(page, "/stocks/AAPL");
  await sendTicket(page, "Buy", "AAPL", "1");
  await expect(page.getByRole("heading", { name: "Bought 1 AAPL" })).toBeVisible();
  await openLive(page, "/stocks/AAPL");
  await expect(ticketOf(page).getByRole("button", { name: "Buy AAPL" })).toBeVisible();
  const { startingCash } = succeeded(await user.post(`/portfolios/${id}/reset`));
  const cash = Number(startingCash).toLocaleString("en", { minimumFractionDigits: 2 });
  await expect(ticketOf(page)).toContainText(cash, AT_ONCE);
});
