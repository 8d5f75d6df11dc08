import { expect, type Browser, type Page } from "@playwright/test";
import { answer, ask } from "@/test/forecasts";
import { succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { sql } from "@/test/sql";
import { answerForecast, askForecast, forecastBannerOf } from "./fixtures/forecasts";
import { openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { signInAs } from "./fixtures/users";

const days = Array.from({ length: 120 }, (_, day) => day);
// In the first week X gains 7%, and the index 0.7%.
const MARKET = [
  { ...stockX(...days.map((day) => 100 + day)), name: "Acme Anvils" },
  { ...stockX(...days.map((day) => 1000 + day)), ticker: "^GDAXI", name: "DAX" },
];

async function openPhone(browser: Browser, client, path: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 360, height: 740 } });
  await signInAs(page, client);
  await openPage(page, path);
  return page;
}

test("the projector asks, phones answer, the clock decides and the debriefs score", async ({
  page,
  browser,
}) => {
  const host = await hostGame(MARKET);
  const { id } = host.game;
  const [ann, ben, cem] = [await host.join(), await host.join(), await host.join()];
  succeeded(await ben.client.patch("/users/me", { language: "DE" }));
  await sql(`INSERT INTO "PlayerSection" VALUES ($1, $2, '7A')`, [id, ann.client.id]);
  const phone = await openPhone(browser, ann.client, `/stocks/X?game=${id}`);
  const german = await openPhone(browser, ben.client, `/games/${id}?game=${id}`);
  await expect(german.getByRole("main")).not.toContainText("Prognose");
  await signInAs(page, host.client);
  await openPage(page, `/games/${id}/projector?game=${id}`);

  await askForecast(page, { horizon: "Week" });
  const slide = page.getByRole("region", { name: "Forecast", exact: true });
  const question = "Will Acme Anvils beat the index (DAX) over the next week?";
  await expect(slide).toContainText(question);
  await expect(slide).toContainText("0 of 3 answered");
  await expect(forecastBannerOf(phone)).toContainText(question);
  await phone.mouse.wheel(0, 600);
  await expect(forecastBannerOf(phone)).toBeInViewport({ ratio: 1 });
  await answerForecast(phone, 70);
  await phone.keyboard.press("ArrowRight");
  await expect(forecastBannerOf(phone)).toContainText("Saved: 80%.");
  const banner = german.getByRole("region", { name: "Deine Prognose" });
  await expect(banner).toContainText("Schlägt Acme Anvils in den nächsten sieben Tagen den Index");
  await banner.getByRole("radio", { name: /^20\s%$/ }).click();
  const [forecast] = succeeded(await cem.client.get(`/games/${id}/forecasts`)).content;
  succeeded(await answer(cem.client, forecast, 80));
  await expect(slide).toContainText("3 of 3 answered · Average: 60%");
  await expect(slide.getByRole("img")).toHaveAccessibleName(/1 said 20%. 2 said 80%./);

  await forecastBannerOf(phone).getByRole("button", { name: "Done" }).click();
  await phone.getByRole("link", { name: "Your forecast is saved" }).click();
  await expect(phone.getByText("What the others said appears here once")).toBeVisible();
  await host.clock({ advance: 1 });
  await expect(banner).toBeHidden();
  await expect(slide).toBeHidden();
  await expect(phone.getByText("Average: 60%")).toBeVisible();
  await expect(phone.getByRole("radiogroup", { name: "How likely is it?" })).toBeHidden();

  await host.clock({ advance: 6 });
  await expect(slide).toContainText("Yes, it did");
  await expect(slide).toContainText("Acme Anvils +7.00% · DAX +0.70%");
  await page.getByRole("button", { name: "Show the forecasts" }).click();
  await expect(slide).toBeHidden();
  await expect(phone.getByText("You said 80%. That scores 0.04")).toBeVisible();

  await openPage(phone, `/portfolios/${ann.portfolioId}/debrief?game=${id}`);
  const own = phone.getByRole("region", { name: "Your forecasts" });
  await expect(own.getByRole("definition")).toHaveText(["0.04", "0.25"]);
  await expect(own).toContainText("One question is too few");
  await expect(own.getByRole("img")).toHaveAccessibleName(/Answers near 80% came true 100%/);
  await openPage(page, `/games/${id}/debrief?game=${id}`);
  const overall = page.getByRole("region", { name: "The class’s forecasts" });
  // (0.04 + 0.64 + 0.04) / 3
  await expect(overall.getByRole("definition").first()).toHaveText("0.24");
  await openPage(page, `/games/${id}/forecasts?game=${id}`);

  await page.getByRole("combobox", { name: "Section" }).selectOption("7A");
  await expect(page.getByText("1 of 1 answered · Average: 80%")).toBeVisible();
  await expect(overall.getByRole("definition").first()).toHaveText("0.04");
  await page.getByRole("button", { name: "Who said what" }).click();
  await expect(page.getByRole("dialog").getByRole("cell")).toHaveText([ann.client.id, "80%"]);
  await Promise.all([phone.close(), german.close()]);
});

test("asking pauses a running clock, questions come in turn, and the end makes them void", async ({
  page,
  browser,
}) => {
  const host = await hostGame(MARKET);
  const { id } = host.game;
  const phone = await openPhone(browser, (await host.join()).client, `/?game=${id}`);
  await host.clock({ secondsPerDay: 60 });
  await signInAs(page, host.client);
  await openPage(page, `/games/${id}?game=${id}`);
  await askForecast(page, { stock: "X", kind: "Fall" });
  expect(succeeded(await host.client.get(`/games/${id}`)).clock.running).toBe(false);
  await ask(host.client, id);
  await expect(page.getByText("0 of 1 answered")).toHaveCount(2);
  await expect(forecastBannerOf(page)).toBeHidden();

  const banner = forecastBannerOf(phone);
  await expect(banner).toContainText("fall by more than 10% over the next three months?");
  await answerForecast(phone, 0);
  await banner.getByRole("button", { name: "Next" }).click();
  await expect(banner).toContainText("Will Acme Anvils rise over the next week?");
  await banner.getByRole("button", { name: "Later" }).click();
  await phone.getByRole("link", { name: "1 question is waiting" }).click();
  await expect(phone.getByRole("radiogroup", { name: "How likely is it?" })).toHaveCount(2);
  succeeded(await host.client.post(`/games/${id}/end`));
  await expect(phone.getByText("The game ended before this could be decided")).toHaveCount(2);

  await page.getByRole("link", { name: "All forecasts and scores" }).click();
  await page.getByRole("button", { name: "Delete question" }).first().click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete question" }).click();
  await expect(phone.getByText("The game ended before this could be decided")).toHaveCount(1);
  await phone.close();
});
