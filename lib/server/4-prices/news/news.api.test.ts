import { beforeAll, describe, expect, test } from "vitest";
import { generateEconomy } from "@/test/economy";
import { worldOf } from "@/test/economy-worlds";
import { signUp, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";

const PLAN = { years: 1, period: "DAY", scenario: "BUBBLE" };
const world = worldOf(1, PLAN);
const dayOf = ({ timeMs }) => new Date(timeMs).toISOString().slice(0, 10);
const bigSteps = world.closes.flatMap((closeMs, step) =>
  step > world.start && world.news.some(({ timeMs, big }) => big && timeMs === closeMs) ? step : [],
);
let owner, datasetId;

async function host(settings = {}) {
  const form = { name: "Lesson", feed: "REPLAY", datasetId, currency: "USD", startingCash: "1000" };
  const game = succeeded(await owner.post("/games", { ...form, ...settings }));
  return {
    game,
    read: async () => succeeded(await owner.get(`/games/${game.id}`)),
    clock: async (move) => succeeded(await owner.post(`/games/${game.id}/clock`, move)),
    news: async (query) => succeeded(await owner.get(`/news?game=${game.id}&${query}`)),
  };
}

beforeAll(async () => {
  owner = await signUp();
  datasetId = (await generateEconomy(owner, { ...PLAN, seed: 1 })).id;
});

describe("30 days into a game", () => {
  const nowMs = world.closes[world.start + 30];
  const soFar = world.news.filter(({ timeMs }) => timeMs <= nowMs);
  let lesson;

  beforeAll(async () => {
    lesson = await host();
    await lesson.clock({ advance: 30 });
  });

  test("the news is all that has come out, newest first, led by what matters most", async () => {
    const { content, page } = await lesson.news("size=200");
    expect(page.totalElements).toBe(soFar.length);
    expect(content.map(({ date }) => date)).toEqual(soFar.map(dayOf).reverse().slice(0, 200));
    const lastDay = soFar.filter(({ timeMs }) => timeMs === soFar.at(-1).timeMs);
    const [lead] = lastDay.toSorted((a, b) => b.weight - a.weight);
    expect(content[0]).toMatchObject({ kind: lead.kind, ticker: lead.ticker ?? null });
  });

  test.each([
    ["ticker=fizzle,WOBBLE", ({ ticker }) => ticker === "FIZZLE" || ticker === "WOBBLE"],
    ["about=tip,FORECAST", ({ pundit }) => pundit],
    ["about=INDUSTRY&industry=ENERGY", (item) => !item.ticker && item.industryId === "ENERGY"],
    ["big=false", ({ big }) => !big],
    [
      "fd=2050-01-19&td=2050-02-01",
      (item) => dayOf(item) >= "2050-01-19" && dayOf(item) <= "2050-02-01",
    ],
    ["fd=2050-01-01&td=2051-01-01", (item) => dayOf(item) >= "2050-01-01"],
  ])("%s filters it", async (query, fits) => {
    const { totalElements } = (await lesson.news(query)).page;
    expect(totalElements).toBeGreaterThan(0);
    expect(totalElements).toBe(soFar.filter(fits).length);
  });

  test.each(["about=GOSSIP", "ticker=A,,B", "big=very", `ticker=${"A,".repeat(400)}A`])(
    "a bad filter is refused at its field (%#)",
    async (query) => {
      expect(await owner.get(`/news?game=${lesson.game.id}&${query}`)).toMatchObject({
        status: 400,
        body: { fields: [{ field: query.split("=")[0], message: expect.any(String) }] },
      });
    },
  );

  test("a tip names its pundit and company in the reader's language", async () => {
    const reader = await signUp({ language: "FR" });
    succeeded(await reader.post("/games/join", { joinCode: lesson.game.joinCode }));
    const path = `?game=${lesson.game.id}`;
    const [english] = (await lesson.news("about=TIP")).content;
    const [french] = succeeded(await reader.get(`/news${path}&about=TIP`)).content;
    const { name } = succeeded(await reader.get(`/products/stocks/${french.ticker}${path}`));
    for (const { headline, pundit } of [english, french]) {
      expect(headline).toContain(name);
      expect(headline).toContain(pundit);
    }
    expect(french.pundit).not.toBe(english.pundit);
  });

  test("the economy is the months that have been published", async () => {
    const { content } = succeeded(await owner.get(`/economy?game=${lesson.game.id}`));
    const months = world.months.filter(({ timeMs }) => timeMs <= nowMs);
    expect(content.at(-1).date).toBe("2050-02-01");
    expect(content.map((month) => [month.date, Number(month.shortRatePercent)])).toEqual(
      months.map((month) => [dayOf(month), month.shortRatePercent]),
    );
  });
});

test("another feed has no news, no economy, no link to either, and never pauses", async () => {
  const { client, game, clock } = await hostGame([stockX(1, 2, 3)], { pauseAtBigNews: true });
  for (const path of ["/news", "/economy"])
    expect(succeeded(await client.get(`${path}?game=${game.id}`)).content).toEqual([]);
  expect(game.links.filter(({ rel }) => rel === "news" || rel === "economy")).toEqual([]);
  expect(await clock({ advance: 1 })).not.toHaveProperty("pausedFor");
});

describe("a running clock", () => {
  const [big] = bigSteps;
  async function runUpToBigNews(settings, move = {}) {
    const lesson = await host(settings);
    await lesson.clock({ to: world.days[big - 2] });
    await lesson.clock({ secondsPerDay: 0.5, ...move });
    return lesson;
  }
  const clockOf = (lesson) =>
    expect.poll(async () => (await lesson.read()).clock, { timeout: 15_000 });

  test.each([
    ["the game's form", { pauseAtBigNews: true }, {}],
    ["a move of the clock", {}, { pauseAtBigNews: true }],
  ])("stops on the day of big news if %s says so, until it is run", async (_, settings, move) => {
    const lesson = await runUpToBigNews(settings, move);
    await clockOf(lesson).toMatchObject({ running: false });
    expect((await lesson.read()).clock).toMatchObject({
      date: world.days[big],
      pausedFor: { news: true },
    });
    expect((await lesson.news("size=1")).content).toMatchObject([
      { date: world.days[big], big: true },
    ]);
    // Neither a new speed nor the setting itself starts it.
    for (const change of [{ secondsPerDay: 60, running: false }, { pauseAtBigNews: false }])
      expect(await lesson.clock(change)).toMatchObject({
        running: false,
        pausedFor: { news: true },
      });
    expect((await lesson.read()).pauseAtBigNews).toBe(false);
    expect(await lesson.clock({ running: true })).toEqual({
      date: world.days[big],
      running: true,
      ended: false,
      secondsPerDay: 60,
    });
    await lesson.clock({ running: false });
  });

  test("runs past it unless asked", async () => {
    const lesson = await runUpToBigNews({});
    await clockOf(lesson).toSatisfy(({ date, running }) => running && date > world.days[big]);
    await lesson.clock({ running: false });
  });

  test("a host's jump goes to its day, and a copy keeps the setting", async () => {
    const lesson = await host({ pauseAtBigNews: true });
    const quiet = world.days.find((_, step) => step > big && !bigSteps.includes(step));
    const clock = await lesson.clock({ to: quiet });
    expect([clock.date, clock.pausedFor]).toEqual([quiet, undefined]);
    const copy = await owner.post(`/games/${lesson.game.id}/copies`, { name: "Again" });
    expect(copy.body.pauseAtBigNews).toBe(true);
  });
});
