import { expect } from "@playwright/test";
import { generateEconomy } from "@/test/economy";
import { worldOf } from "@/test/economy-worlds";
import { signUp, succeeded } from "@/test/player";
import { openPage } from "./fixtures/pages";
import { screenFaults } from "./fixtures/screen-faults";
import { test } from "./fixtures/test";
import { signInAs } from "./fixtures/users";

const PLAN = { years: 12, period: "MONTH" };

test("on a phone, a pupil reads up on a company, follows it to its end, and sees a fund's fee", async ({
  page,
}) => {
  const world = worldOf(3, PLAN);
  const { ticker, last, facts } = world
    .listedAt(world.start + 3)
    .filter((stock) => stock.facts.end && stock.first === 0)
    .reduce((a, b) => (a.last < b.last ? a : b));
  const pupil = await signUp();
  const { id: datasetId } = await generateEconomy(pupil, { ...PLAN, seed: 3 });
  const form = { name: "Lesson", feed: "REPLAY", datasetId, currency: "USD", startingCash: 10_000 };
  const game = succeeded(await pupil.post("/games", form));
  const advance = async (steps) =>
    succeeded(await pupil.post(`/games/${game.id}/clock`, { advance: steps })).date;
  const read = async (path) => succeeded(await pupil.get(`${path}game=${game.id}`));
  const card = (name) => page.getByRole("region", { name, exact: true });
  await signInAs(page, pupil);
  await page.setViewportSize({ width: 360, height: 740 });
  await openPage(page, `/stocks/${ticker}?game=${game.id}`);

  const { about, reports } = await read(`/products/stocks/${ticker}/facts?`);
  await expect(page.getByText(about)).toBeInViewport();
  await expect(card("At a glance").getByText(/^expected /)).toBeInViewport();

  // A new style makes a new drawing, whose marks must work as well.
  await page.getByRole("radio", { name: "Candles" }).click();
  const marks = page.getByRole("radiogroup", { name: "What happened" }).getByRole("radio");
  await marks.first().click();
  await page.keyboard.press("ArrowRight");
  await expect(marks.nth(1)).toBeChecked();
  const [, text] = /: ([^;]+)/.exec(await marks.nth(1).getAttribute("aria-label"));
  await expect(page.getByRole("listitem").filter({ hasText: text }).first()).toBeVisible();

  const { quarter, year } = reports.at(-2);
  await card("Reports").getByRole("radio").last().press("ArrowLeft");
  await expect(card("Reports").getByRole("caption")).toContainText(`Quarter ${quarter} of ${year}`);
  await page.getByRole("button", { name: "What do they mean?" }).click();
  await expect(card("Key figures")).toContainText("a calm past does not rule out a sudden crash");
  expect(await screenFaults(page)).toEqual([]);

  await card("News").scrollIntoViewIfNeeded();
  const toTicket = page.getByRole("button", { name: "Buy or sell" }).last();
  await expect(toTicket).toBeInViewport();
  await toTicket.click();
  await expect(page.getByRole("textbox", { name: "Number of shares" })).toBeFocused();

  // A quarter brings a report and its headline, and the stream brings both.
  const asked = [];
  page.on("request", (request) => asked.push(new URL(request.url()).pathname));
  for (let month = 0; month < 3; month++) {
    const date = await advance(1);
    await expect(page.getByRole("time").first()).toHaveAttribute("datetime", date);
  }
  const [{ headline }] = (await read(`/news?ticker=${ticker}&about=COMPANY&`)).content;
  await expect(card("At a glance")).toContainText(headline);
  expect(asked.filter((path) => /\/(facts|news)$/.test(path))).toEqual([]);

  await advance(last - world.start - 3);
  const fate = { TAKEOVER: /was taken over on/, BANKRUPTCY: /went bankrupt on/ }[facts.end.reason];
  await expect(page.getByRole("status").filter({ hasText: fate }).first()).toBeVisible();
  await expect(page.getByRole("button", { name: "Buy or sell" })).toHaveCount(0);

  await openPage(page, `/stocks/GOLDLF?game=${game.id}`);
  await expect(card("What it costs").getByRole("definition")).toHaveText([
    "1.50%",
    "$150",
    "$3,645",
  ]);
  await expect(card("What it holds").getByRole("link")).toHaveCount(10);
  expect(await screenFaults(page)).toEqual([]);
});
