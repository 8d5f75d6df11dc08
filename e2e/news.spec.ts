import { expect } from "@playwright/test";
import { generateEconomy } from "@/test/economy";
import { worldOf } from "@/test/economy-worlds";
import { signUp, succeeded } from "@/test/player";
import { playing } from "@/test/replay";
import { openPage } from "./fixtures/pages";
import { screenFaults } from "./fixtures/screen-faults";
import { test } from "./fixtures/test";
import { signInAs } from "./fixtures/users";

test("a host reads the news, and has the clock stop for big news", async ({ page }) => {
  const plan = { years: 1, period: "DAY", scenario: "BUBBLE" };
  const { news, closes, days, start } = worldOf(1, plan);
  const big = closes.indexOf(news.find((item) => item.big && item.timeMs > closes[start]).timeMs);
  const host = await signUp();
  const { id: datasetId } = await generateEconomy(host, { ...plan, seed: 1 });
  const form = { name: "Lesson", feed: "REPLAY", currency: "USD", startingCash: "10000" };
  const game = succeeded(await host.post("/games", { ...form, datasetId }));
  succeeded(await playing(host, game.portfolioId).trade("BUY", 5, "FIZZLE"));
  succeeded(await host.post(`/games/${game.id}/clock`, { to: days[big - 1] }));
  await signInAs(page, host);

  await openPage(page, "/?game=open");
  const toEconomy = page.getByRole("navigation").getByRole("link", { name: "Economy" });
  await expect(toEconomy).toBeHidden();

  await openPage(page, `/?game=${game.id}`);
  const own = page.getByRole("region", { name: "News of your holdings" }).getByRole("listitem");
  await expect(own).toHaveText(Array(4).fill(/Fizzlebrook Drinks/));

  await toEconomy.click();
  await expect(page.getByRole("img", { name: /^Inflation from Jan 2048/ })).toBeVisible();
  await page.getByLabel("Topic").selectOption("Big news");
  await page.getByRole("button", { name: /2s$/ }).click();
  await page.getByRole("menuitemradio", { name: "Pause the clock" }).click();
  await page.getByRole("button", { name: "Run", exact: true }).click();
  const banner = page.getByRole("status").filter({ hasText: "The clock has paused" });
  await expect(banner).toBeVisible();
  const [latest] = succeeded(await host.get(`/news?game=${game.id}`)).content;
  expect(latest).toMatchObject({ date: days[big], big: true });
  await expect(banner).toContainText(latest.headline);
  await expect(page.getByRole("main").getByRole("listitem").first()).toContainText(latest.headline);

  await openPage(page, `/games/${game.id}/projector`);
  const headline = page.getByRole("region", { name: "Latest news" });
  await expect(headline).toContainText(`The clock has paused. ${latest.headline}`);

  // With a sixth place, French has the widest navigation.
  succeeded(await host.patch("/users/me", { language: "FR" }));
  await openPage(page, `/economy?game=${game.id}`);
  await expect(page.getByRole("img", { name: /^Inflation de/ })).toBeVisible();
  for (const width of [768, 1024]) {
    await page.setViewportSize({ width, height: 800 });
    expect(await screenFaults(page)).toEqual([]);
  }
});
