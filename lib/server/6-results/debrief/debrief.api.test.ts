import { describe, expect, test } from "vitest";
import { seededRandom } from "@/lib/domain/chance/seeded-random";
import { succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { distanceFromUniform } from "@/test/uniformity";

const stock = (ticker, ...prices) => ({ ...stockX(...prices), ticker });
const debriefOf = async ({ client, portfolioId }) =>
  succeeded(await client.get(`/portfolios/${portfolioId}/debrief`));
const trade = async ({ client, portfolioId }, type, quantity, ticker, note?) =>
  succeeded(
    await client.post("/actions/transactions", { type, quantity, ticker, portfolioId, note }),
  );

describe("a debrief worked out by hand", () => {
  async function played() {
    const sources = [
      stock("A", 100, 80, "50,50,50,50,1,2,2"),
      stock("B", 50, 50, 40),
      stock("^I", 200, 190, 210),
    ];
    const host = await hostGame(sources, { startingCash: 1000, commission: 1 });
    const [player, other] = [await host.join(), await host.join()];
    expect((await debriefOf(player)).findings).toEqual(["NO_TRADES"]);
    await trade(player, "BUY", 5, "A", "It is famous");
    expect((await debriefOf(player)).findings).toEqual(["NO_TIME"]);
    await trade(other, "BUY", 1, "B", "A secret");
    await host.clock({ advance: 1 });
    await trade(player, "SELL", 5, "A", "I panicked");
    await trade(player, "BUY", 10, "B");
    await host.clock({ advance: 1 });
    return { host, player, other };
  }

  test("for a player", async () => {
    const debrief = await debriefOf((await played()).player);
    // Cash 1,000 − 501 + 399 − 501 = 397, and 10 B at 40. Equity by day: 999, 897, 797.
    // Untouched: cash 499, and A splits 2:1 and pays 2: 10 × 50 + 20 makes 1,019.
    expect(debrief).toMatchObject({
      returnPercent: "-20.30",
      untouchedPercent: "1.90",
      benchmark: { id: "^I", returnPercent: "5.00" },
      maxDrawdownPercent: "20.30",
      // 500 + 400 + 500 over 2,693 / 3.
      turnoverPercent: "155.96",
      fees: "3.00",
      best: [{ type: "BUY", ticker: "A", gain: "19.00", note: "It is famous" }],
      worst: [
        { type: "SELL", gain: "-121.00", note: "I panicked" },
        { ticker: "B", gain: "-101.00", note: null },
      ],
      findings: ["FEW_OUTCOMES", "BEHIND_BENCHMARK", "TRADING_HURT", "FEW_BASKETS", "DEEP_FALL"],
    });
    // The only other plan is B then A, which does better; about half the draws tie with the player.
    expect(debrief.luck).toMatchObject({
      portfolioCount: 1000,
      outcomeCount: 2,
      lowPercent: "-20.30",
    });
    expect(Math.abs(debrief.luck.percentile - 25)).toBeLessThan(5);
  });

  test("for the class, whose reasons only the host sees", async () => {
    const { host, player } = await played();
    const path = `/games/${host.game.id}/debrief`;
    const forHost = succeeded(await host.client.get(path));
    expect(forHost).toMatchObject({
      playerCount: 3,
      traderCount: 2,
      aheadOfBenchmark: 0,
      tradingHurt: 1,
      fees: "4.00",
    });
    // Halfway between −20.30 and −1.10.
    expect(forHost.medians.returnPercent).toBe("-10.70");
    expect(forHost.players.map(({ rank, worst }) => [rank, worst?.note])).toEqual([
      [1, undefined],
      [2, "A secret"],
      [3, "I panicked"],
    ]);
    expect(succeeded(await player.client.get(path)).players).toMatchObject([
      { userId: player.client.id },
    ]);
    succeeded(await host.client.patch(`/games/${host.game.id}`, { showHoldings: true }));
    const shown = await player.client.get(path);
    expect(shown.body.players).toHaveLength(3);
    expect(shown.bytes.toString()).not.toContain("A secret");
  });
});

test("random pickers get uniform luck percentiles, and foresight lands at the top", async () => {
  const random = seededRandom("a class of guessers");
  const below = (count) => Math.floor(random() * count);
  const paths = Array.from({ length: 24 }, () => {
    let price = 50;
    return Array.from({ length: 7 }, () => (price *= 0.85 + 0.3 * random()).toFixed(2));
  });
  const host = await hostGame(
    paths.map((prices, place) => stock(`S${place}`, ...prices)),
    { commission: 5 },
  );
  const guessers = await Promise.all(Array.from({ length: 40 }, () => host.join()));
  const buyAtRandom = (player, day) => {
    const place = below(24);
    return trade(player, "BUY", Math.ceil((2000 + below(20_000)) / paths[place][day]), `S${place}`);
  };
  const foreseen = [...paths.keys()].sort(
    (a, b) => paths[b][6] / paths[b][0] - paths[a][6] / paths[a][0],
  );
  for (const place of foreseen.slice(0, 3)) await trade(host, "BUY", 400, `S${place}`);
  for (const day of [0, 3]) {
    for (const player of guessers) {
      for (let picks = day === 0 ? 1 + below(2) : below(3); picks > 0; picks--)
        await buyAtRandom(player, day);
    }
    await host.clock({ advance: 3 });
  }
  const { players } = succeeded(await host.client.get(`/games/${host.game.id}/debrief`));
  const percentilesOf = (isHost) =>
    players
      .filter(({ userId }) => (userId === host.client.id) === isHost)
      .map(({ luckPercentile }) => Number(luckPercentile));
  // The Kolmogorov-Smirnov bound at 1% for 40 values.
  expect(distanceFromUniform(percentilesOf(false))).toBeLessThan(0.252);
  expect(percentilesOf(true)[0]).toBeGreaterThan(99);
  expect((await debriefOf(host)).luck.percentile).toBe(percentilesOf(true)[0].toFixed(2));
});

test("a simulated game has a debrief from its first minutes, and the open game one for each player", async () => {
  const play = await hostGame([]);
  await trade(play, "BUY", 10, "AAPL");
  expect(await debriefOf(play)).toMatchObject({ tradeCount: 1, benchmark: { id: "^GSPC" } });
  expect((await debriefOf({ ...play, portfolioId: play.client.portfolioId })).findings).toContain(
    "NO_TRADES",
  );
  expect((await play.client.get("/games/open/debrief")).status).toBe(404);
});
