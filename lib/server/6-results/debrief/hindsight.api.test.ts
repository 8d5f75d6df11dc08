import { expect, test } from "vitest";
import { getDebriefContract } from "@/lib/contract/debrief";
import { getHindsightContract } from "@/lib/contract/hindsight";
import { seededRandom, seededSample } from "@/lib/domain/chance/seeded-random";
import { Decimal, sum } from "@/lib/domain/money/decimal";
import { hostEconomy } from "@/test/economy-game";
import { worldOf } from "@/test/economy-worlds";
import { admin, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { distanceFromUniform } from "@/test/uniformity";

const read = async ({ client }, path) => succeeded(await client.get(path));
const debriefOf = async (player, reader = player) =>
  getDebriefContract.response.parse(
    await read(reader, `/portfolios/${player.portfolioId}/debrief`),
  );
const total = (sources) => sum(Object.values(sources).map((amount) => new Decimal(amount)));

test("players see sources, fair values and pundits' scores only after the end", async () => {
  const host = await hostEconomy({ seed: "hidden" }, { commission: 5 });
  const [player, path] = [await host.join(), `/games/${host.game.id}`];
  await host.clock({ advance: 40 });
  const [stock] = await host.stocks();
  const { date } = (await read(host, path)).clock;
  const news = await read(player, `/news?game=${host.game.id}&ticker=${stock.id}`);
  const { companies } = await read(host, `${path}/hindsight`);
  const fairValue = companies.find(({ ticker }) => ticker === stock.id).fairValues.at(-1);
  // It fills on the next day, but was decided on this one.
  const limitPrice = (stock.dailyLatestValue * 1.2).toFixed(2);
  succeeded(
    await player.order({ type: "BUY", kind: "LIMIT", ticker: stock.id, quantity: 100, limitPrice }),
  );
  await host.clock({ advance: 120 });
  const knownIn = ({ best, worst }) => [best, worst].flat().find(Boolean).known;
  const rowFor = async (reader) =>
    (await read(reader, `${path}/debrief`)).players.find(({ tradeCount }) => tradeCount > 0);

  const [forHost, forPlayer] = [await debriefOf(player, host), await debriefOf(player)];
  expect(forPlayer.sources).toBeNull();
  expect(knownIn(forPlayer)).toEqual({ ...knownIn(forHost), fairValue: null });
  expect(knownIn(await rowFor(host))).toEqual(knownIn(forHost));
  expect(knownIn(await rowFor(player))).toEqual(knownIn(forPlayer));
  expect((await player.client.get(`${path}/hindsight`)).status).toBe(403);
  expect((await read(player, path)).links.map(({ rel }) => rel)).not.toContain("hindsight");
  expect(knownIn(forPlayer)).toMatchObject({
    date: date.slice(0, 10),
    priceEarnings: stock.priceEarnings,
  });
  expect(Number(knownIn(forPlayer).price)).toBe(Number(stock.dailyLatestValue));
  expect(knownIn(forPlayer).headlines.length).toBeGreaterThan(0);
  expect(news.content).toEqual(expect.arrayContaining(knownIn(forPlayer).headlines));
  expect(knownIn(forHost).fairValue / fairValue).toBeCloseTo(1, 4);
  expect(forHost.sources.costs).toBe("-5.00");

  const early = await read(host, `${path}/hindsight`);
  succeeded(await host.client.post(`${path}/end`));
  const ended = await debriefOf(player);
  expect([ended.sources, knownIn(ended)]).toEqual([forHost.sources, knownIn(forHost)]);
  expect(await read(player, `${path}/hindsight`)).toEqual(early);
  expect(early.sources).toEqual(forHost.sources);
  expect(early.companies[0]).toMatchObject({ ticker: stock.id, lastDate: early.date });
  expect(early.allPundits.calls).toBeGreaterThan(10);
});

test("over twenty monthly years the sources add up, and luck percentiles stay uniform", async () => {
  const host = await hostEconomy(
    { seed: "long", period: "MONTH", years: 20 },
    { commission: 2, allowShort: true, allowFractions: true, hostPlays: true },
  );
  const path = `/games/${host.game.id}`;
  const random = seededRandom("guessers");
  const buy = async (player, ticker, amount, type = "BUY") =>
    succeeded(await player.order({ type, kind: "MARKET", ticker, amount }));
  const guessers = await Promise.all(Array.from({ length: 30 }, () => host.join()));
  const guess = async () => {
    const ids = (await host.stocks()).map(({ id }) => id);
    for (const player of guessers)
      await buy(player, seededSample(ids, 1, String(random()))[0], 10_000);
  };
  for (const [place, { id }] of (await host.stocks()).entries())
    await buy(host, id, place % 8 === 0 ? 100 : 1000, place % 8 === 0 ? "SHORT" : "BUY");
  await guess();
  await host.clock({ advance: 120 });
  await guess();
  const [late, undone] = [await host.join(), await host.join()];
  await buy(late, "GOLDLF", 50_000);
  await buy(undone, "PAPERF", 50_000);
  await host.clock({ advance: 1 });
  const [mistake] = await undone.transactions();
  succeeded(await (await admin()).delete(`/actions/transactions/${mistake.id}`));
  const bought = Number((await late.portfolio()).equity);
  const firstMonth = (await debriefOf(late, host)).sources;
  // The fund takes 1.5% a year, and the purchase cost 2.
  expect(Math.abs(Number(firstMonth.costs) + (50_000 * 0.015) / 12 + 2)).toBeLessThan(6);
  expect(total(firstMonth).toNumber()).toBeCloseTo(bought - 100_000, 6);
  await host.clock({ advance: 100 });
  succeeded(await host.client.post(`${path}/end`));

  expect((await host.statement()).length).toBeGreaterThan(100);
  expect(Object.values((await debriefOf(undone)).sources)).toEqual(Array(5).fill("0.00"));
  const hindsight = getHindsightContract.response.parse(await read(late, `${path}/hindsight`));
  const everybody = [host, late, undone, ...guessers];
  const debriefs = [];
  for (const player of everybody) {
    const debrief = await debriefOf(player);
    const { sources, userId, returnPercent } = debrief;
    expect(total(sources).plus(100_000).toFixed(2)).toBe((await player.portfolio()).equity);
    const row = hindsight.players.find((one) => one.userId === userId);
    const earned = (Number(sources.edge) + Number(sources.costs)) / 1000;
    expect(Math.abs(row.earnedPercent - earned)).toBeLessThan(0.0051);
    expect(row.returnPercent).toBe(returnPercent);
    const ahead = hindsight.players.filter((one) => +one.earnedPercent > +row.earnedPercent);
    expect(row.earnedRank).toBe(ahead.length + 1);
    debriefs.push(debrief);
  }
  expect(sum(debriefs.map(({ sources }) => new Decimal(sources.luck))).toFixed(2)).toBe(
    hindsight.sources.luck,
  );
  const world = worldOf("long", { period: "MONTH", years: 20 });
  const fund = world.byTicker.GOLDLF;
  const [{ quantity }] = await late.transactions();
  for (const [place, source] of ["interest", "market", "edge", "luck", "costs"].entries()) {
    let expected = source === "costs" ? -2 : 0;
    for (let step = world.start + 120; step < world.start + 221; step++)
      expected += quantity * fund.barAt(step).close * fund.hindsight.parts[step][place];
    expect(Math.abs(debriefs[1].sources[source] - expected), source).toBeLessThan(0.05);
  }
  // The draws are seeded by new ids each time: 30 uniform ones pass this bound all but once in 10,000.
  const percentiles = debriefs.slice(3).map(({ luck }) => Number(luck.percentile));
  expect(distanceFromUniform(percentiles)).toBeLessThan(0.4);

  const { companies, date, allPundits } = hindsight;
  expect(companies.some(({ lastDate }) => lastDate < date)).toBe(true);
  expect(companies.some(({ firstDate }) => firstDate > "2051")).toBe(true);
  // Both ends of both lines, against the generator's own figures and its splits.
  const ratios = companies.map(({ ticker, firstDate, lastDate, prices, fairValues }) => {
    const { bars, hindsight: truth } = world.byTicker[ticker];
    const [from, to] = [firstDate, lastDate].map((day) => bars.findIndex((bar) => bar.day === day));
    const ratio = bars
      .slice(from + 1, to + 1)
      .reduce((all, { split }) => all * (split ? split.newShares / split.oldShares : 1), 1);
    for (const [shown, real] of [
      [prices[0], bars[from].close / ratio],
      [fairValues[0], truth.fairValues[from] / ratio],
      [prices.at(-1), bars[to].close],
      [fairValues.at(-1), truth.fairValues[to]],
    ])
      expect(shown / real).toBeCloseTo(1, 4);
    return ratio;
  });
  expect(Math.max(...ratios)).toBeGreaterThan(1);
  expect(Math.abs(allPundits.right / allPundits.calls - 0.5)).toBeLessThan(0.06);
}, 90_000);

test("other games know no sources", async () => {
  const host = await hostGame([stockX(10, 11, 12)]);
  await host.trade("BUY", 1, "X");
  await host.clock({ advance: 2 });
  expect(await debriefOf(host)).toMatchObject({ sources: null, best: [{ known: null }] });
  expect((await host.client.get(`/games/${host.game.id}/hindsight`)).status).toBe(404);
});
