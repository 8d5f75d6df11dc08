import { expect, test } from "vitest";
import { DAY_MS, dayOf } from "@/lib/domain/time/time";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { startApi } from "@/test/api-in-process";
import { generateEconomy } from "@/test/economy";
import { startLiveInstall } from "@/test/live-install";
import { signUp, succeeded, visitor } from "@/test/player";
import { hostGame } from "@/test/replay";

const dayAt = (place) => dayOf(Date.UTC(2019, 0, 1 + place));
const reader =
  (client, gameId) =>
  async (path, query = "") =>
    succeeded(await client.get(`${path}?game=${gameId}&${query}`));
const idsOf = ({ content }) => content.map(({ id }) => id).join(" ");

/** Up and down by `move` in turn. `paying` has a dividend of 2 on day 100, and splits in two on day 371. */
function rowsOf(move, { from = 0, until = 380, paying = false } = {}) {
  let price = 100;
  return Array.from({ length: until + 1 }, (_, day) => {
    price *= day % 2 ? 1 + move : 1 / (1 + move);
    if (paying && day === 100) price -= 2;
    if (paying && day === 371) price /= 2;
    const actions = [paying && day === 100 ? 2 : 0, paying && day === 371 ? 2 : 1];
    return [dayAt(day), ...Array(4).fill(price.toFixed(4)), 1000, ...actions].join();
  }).slice(from);
}

const SOURCES = [
  { ticker: "PAYS", rows: rowsOf(0.01, { paying: true }) },
  { ticker: "WILD", rows: rowsOf(0.04) },
  { ticker: "NEW", rows: rowsOf(0.02, { from: 365 }) },
  { ticker: "GONE", rows: rowsOf(0.02, { until: 370 }) },
  { ticker: "^ALL", kind: "INDEX", rows: rowsOf(0.02) },
];

test("a replay's figures follow its clock, and unknown ones sort last both ways", async () => {
  const play = await hostGame(SOURCES, { startDate: dayAt(370) });
  const read = reader(play.client, play.game.id);
  // The price swings between 100 / 1.01 and 100, and since the dividend between 97.0099 and 97.98.
  expect(await read("/products/stocks/PAYS")).toMatchObject({
    yearHigh: "100",
    yearLow: "97.0099",
    dividendYieldPercent: "2.06",
    beta: "0.50",
    priceEarnings: null,
    marketCap: null,
  });
  expect(idsOf(await read("/market-map"))).toContain("GONE");

  await play.clock({ advance: 1 });
  expect(await read("/products/stocks/PAYS")).toMatchObject({
    yearHigh: "50",
    dividendYieldPercent: "2.04",
    beta: "0.50",
  });
  expect(await read("/products/stocks/GONE")).toMatchObject({ ended: true, yearHigh: null });
  expect(idsOf(await read("/market-map"))).not.toContain("GONE");
  const list = (query) => read("/products/stocks", query);
  expect(idsOf(await list("ended=false&sort=beta,asc"))).toBe("PAYS WILD NEW");
  expect(idsOf(await list("ended=false&sort=beta,desc"))).toBe("WILD PAYS NEW");
  expect(idsOf(await list("ended=true"))).toBe("GONE");
  expect(idsOf(await list("question=wild"))).toBe("WILD");
  const payers = await list("question=STEADY_PAYERS");
  expect(idsOf(payers)).toBe("PAYS");
  expect(payers.questions).toEqual(["STEADY_PAYERS", "RISEN", "FALLEN", "CALM", "WILD"]);
  const refusal = await play.client.get(`/products/stocks?game=${play.game.id}&question=best`);
  expect(refusal.status).toBe(400);
});

test("a blind game has the same ratios, and a range in its own prices", async () => {
  const play = await hostGame([SOURCES[0], SOURCES[4]], { startDate: dayAt(370), blind: true });
  const [stock] = (await reader(play.client, play.game.id)("/products/stocks")).content;
  expect(stock).toMatchObject({ yearLow: stock.dailyLatestValue, dividendYieldPercent: "2.06" });
  expect(stock.beta).toBeCloseTo(0.5, 1);
  expect(stock.yearHigh / stock.yearLow).toBeCloseTo(100 / 97.0099, 2);
});

test("price files without any dividend give no yield", async () => {
  const play = await hostGame([SOURCES[1]], { startDate: dayAt(370) });
  const { content, figures } = await reader(play.client, play.game.id)("/products/stocks");
  expect(content).toMatchObject([{ dividendYieldPercent: null, beta: null, yearHigh: "100" }]);
  expect(figures).toEqual([
    "monthReturnPercent",
    "yearReturnPercent",
    "yearLow",
    "yearHigh",
    "volatilityPercent",
  ]);
});

test("the simulated market's real companies have figures from their prices only", async () => {
  const read = reader(visitor(), "open");
  const { content, questions } = await read(
    "/products/stocks",
    "sort=volatilityPercent,desc&size=200",
  );
  const volatilities = content.map(({ volatilityPercent }) => Number(volatilityPercent));
  expect(volatilities).toEqual(volatilities.toSorted((a, b) => b - a));
  expect(volatilities.at(-1)).toBeGreaterThan(5);
  for (const stock of content) {
    expect(stock).toMatchObject({ priceEarnings: null, marketCap: null, beta: expect.any(String) });
    expect(Number(stock.yearLow)).toBeLessThanOrEqual(Number(stock.dailyLatestValue));
  }
  expect(questions).not.toContain("CHEAP");
});

test.each(["DAY", "MONTH"])("a generated economy of %s bars has every figure", async (period) => {
  const host = await signUp();
  const { id: datasetId } = await generateEconomy(host, { seed: 1, years: 1, period });
  const form = { name: "Economy", feed: "REPLAY", datasetId, currency: "USD", startingCash: 1000 };
  const read = reader(host, succeeded(await host.post("/games", form)).id);
  const { content, figures, questions } = await read(
    "/products/stocks",
    "sort=priceEarnings&size=200",
  );
  expect([figures.length, questions.length]).toEqual([13, 8]);
  expect(figures.filter((name) => content[0][name] === null)).toEqual([]);
  expect(content.find(({ id }) => id === "PAPERF")).toMatchObject({
    beta: "1.00",
    marketCap: null,
  });
  const sizes = (rows) => Object.fromEntries(rows.map(({ id, marketCap }) => [id, marketCap]));
  expect(sizes((await read("/market-map")).content)).toEqual(
    sizes(content.filter(({ kind, ended }) => kind === "STOCK" && !ended)),
  );
});

test("the live feed uses the history that a chart fetched, and asks for none itself", async () => {
  const live = await startLiveInstall(startApi, { LIVE_POLL_SECONDS: "900" });
  try {
    const daysAgo = (days) => clock.nowMs() - days * DAY_MS;
    for (const ticker of ["AAPL", "MSFT"]) {
      live.list(ticker, 102, { lastMs: daysAgo(367) });
      live.yahoo.dividend(ticker, daysAgo(100), 2);
      for (const days of [100, 31, 2]) live.yahoo.trade(ticker, daysAgo(days), 100);
      live.list(ticker, 110);
    }
    const play = await live.host();
    succeeded(await play.stock("AAPL", "/histo?i=DAY"));
    succeeded(await play.stock("MSFT", "/quote"));
    live.yahoo.requests.length = 0;
    expect(succeeded(await play.stock("AAPL"))).toMatchObject({
      dividendYieldPercent: "1.82",
      yearReturnPercent: "10.00",
      yearLow: "100",
    });
    expect(succeeded(await play.stock("MSFT")).yearLow).toBeNull();
    const read = reader(play.client, play.game.id);
    expect(idsOf(await read("/products/stocks", "sort=yearLow"))).toBe("AAPL MSFT");
    expect((await read("/market-map")).content).toHaveLength(2);
    expect(live.yahoo.requests).toEqual([]);
  } finally {
    await live.stop();
  }
});
