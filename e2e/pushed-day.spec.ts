import { expect, type Page } from "@playwright/test";
import { createDataset } from "@/test/datasets";
import { signUp, succeeded } from "@/test/player";
import { playing } from "@/test/replay";
import { clockOf, openPage } from "./fixtures/pages";
import { test } from "./fixtures/test";
import { signInAs } from "./fixtures/users";

const TICKS = 4;
const dayAt = (place) => new Date(Date.UTC(2020, 0, 1 + place)).toISOString().slice(0, 10);

/** The three stocks overtake one another from day to day. The first pays a dividend every third. */
function rowsOf(stock) {
  return Array.from({ length: 300 }, (_, day) => {
    const price = (100 + day / 10 + 5 * Math.sin(day * 2 + stock * 2)).toFixed(2);
    return `${dayAt(day)},${Array(4).fill(price).join()},1000,${stock === 0 && day % 3 === 1 ? 0.5 : 0},1`;
  });
}

async function openLesson() {
  const [teacher, pupil] = [await signUp(), await signUp()];
  const stocks = ["AAA", "BBB", "CCC"].map((ticker, stock) => ({ ticker, rows: rowsOf(stock) }));
  const index = { ticker: "^ALL", kind: "INDEX", rows: rowsOf(5) };
  const datasetId = await createDataset(teacher, ...stocks, index);
  const rules = { currency: "USD", startingCash: 100_000, rankBy: "SHARPE", startDate: dayAt(200) };
  const game = succeeded(
    await teacher.post("/games", { name: "Lesson", feed: "REPLAY", datasetId, ...rules }),
  );
  const { portfolioId } = succeeded(await pupil.post("/games/join", { joinCode: game.joinCode }));
  const { trade, order } = playing(pupil, portfolioId);
  for (const { ticker } of stocks) succeeded(await trade("BUY", 100, ticker));
  succeeded(
    await order({
      type: "SELL",
      kind: "TRAILING_STOP",
      ticker: "AAA",
      quantity: 1,
      trailPercent: 40,
    }),
  );
  succeeded(await pupil.post("/watchlist", { gameId: game.id, ticker: "BBB" }));
  const step = async () =>
    succeeded(await teacher.post(`/games/${game.id}/clock`, { advance: 1 })).date;
  return { teacher, pupil, game, portfolioId, order, step };
}

/** Notes the page's GETs to the API. The function waits until they cease, and hands them over. */
function watchRequests(page: Page) {
  const asked = [];
  page.on("request", (request) => {
    const { pathname } = new URL(request.url());
    // A host's page asks for this by a timer, whether or not a day has passed.
    if (pathname.endsWith("/presence")) return;
    if (request.method() === "GET" && pathname.startsWith("/api/")) asked.push(pathname);
  });
  return async () => {
    for (let count = -1; count !== asked.length; await page.waitForTimeout(500))
      count = asked.length;
    return asked.splice(0);
  };
}

/** With the charts' own words for their points, and without what the wall clock or other tests change. */
const shownOn = async (page: Page) =>
  (await page.getByRole("main").ariaSnapshot()).replace(
    /\d+ (second|minute)s? ago|now|\d+ players/g,
    "",
  );

test("a day costs each page at most one GET, and leaves it as a reload would", async ({ page }) => {
  const { teacher, pupil, game, portfolioId, step } = await openLesson();
  const settled = watchRequests(page);
  const pupilsPages = [
    "/",
    "/markets",
    "/markets?view=map",
    "/markets?view=compare&compare=AAA,BBB",
    "/markets/indices/%5EALL",
    "/stocks/AAA",
    "/portfolio",
    `/games/${game.id}`,
    "/games",
    "/community",
    "/alerts",
  ];
  const teachersPages = [
    `/games/${game.id}`,
    `/games/${game.id}/projector`,
    `/portfolios/${portfolioId}`,
    `/portfolios/${portfolioId}?view=statement`,
  ];
  for (const [user, paths] of [
    [pupil, pupilsPages],
    [teacher, teachersPages],
  ]) {
    await signInAs(page, user);
    for (const path of paths) {
      await openPage(page, `${path}${path.includes("?") ? "&" : "?"}game=${game.id}`);
      await settled();
      for (let tick = 0; tick < TICKS; tick++) {
        const date = await step();
        await expect(page.getByRole("time").first()).toHaveAttribute("datetime", date);
        const asked = await settled();
        expect(asked.length, `${path} asked for ${asked.join(", ")}`).toBeLessThanOrEqual(1);
        expect(asked, path).not.toContain("/api/stream");
      }
      const pushed = await shownOn(page);
      await page.reload();
      await expect.poll(() => shownOn(page), { message: path }).toBe(pushed);
    }
  }
});

test("an order that the clock fills costs one GET, and missed days a full reread", async ({
  page,
}) => {
  const { pupil, game, order, step } = await openLesson();
  succeeded(
    await order({
      type: "SELL",
      kind: "TRAILING_STOP",
      ticker: "BBB",
      quantity: 7,
      trailPercent: 0.1,
    }),
  );
  const settled = watchRequests(page);
  await signInAs(page, pupil);
  await openPage(page, `/portfolio?game=${game.id}`);
  await settled();
  while (
    !(await page
      .getByText(/Sold 7/)
      .first()
      .isVisible())
  ) {
    await step();
    expect((await settled()).length).toBeLessThanOrEqual(1);
  }

  // A hidden tab closes its stream.
  const setHidden = (value) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, value);
  await setHidden(true);
  await step();
  const date = await step();
  await setHidden(false);
  await expect(clockOf(page)).toHaveAttribute("datetime", date);
  await settled();
  const caughtUp = await shownOn(page);
  await page.reload();
  await expect.poll(() => shownOn(page)).toBe(caughtUp);
});
