import { expect, test } from "vitest";
import { getClassDebriefContract, getDebriefContract } from "@/lib/contract/debrief";
import { signUp, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";

const stock = (ticker, ...prices) => ({ ...stockX(...prices), ticker });
const MARKET = [
  // A dividend of 2 on the second day, and a 2:1 split on the third.
  stock("AAA", 100, "80,80,80,80,1,2,1", "55,55,55,55,1,0,2", 60, 60),
  stock("BBB", 50, 60, 45, 40, 40),
  stock("CCC", 10, 9),
  stock("^GSPC", 1000, 900, 1000, 1100, 1100),
];

async function debriefOf({ client, portfolioId }) {
  const body = succeeded(await client.get(`/portfolios/${portfolioId}/debrief`));
  return getDebriefContract.response.strict().parse(body);
}

async function classOf({ client }, { id }) {
  return getClassDebriefContract.response
    .strict()
    .parse(succeeded(await client.get(`/games/${id}/debrief`)));
}

async function trade(play, type, quantity, ticker, note?) {
  succeeded(await play.order({ kind: "MARKET", type, quantity, ticker, note }));
}

test("a debrief's figures, through a dividend, a split and a series' end", async () => {
  const play = await hostGame(MARKET, { startingCash: 10_000, commission: 10 });
  expect((await debriefOf(play)).findings).toEqual(["NO_TRADES"]);
  await trade(play, "BUY", 50, "AAA", "Looks cheap");
  await trade(play, "BUY", 100, "CCC");
  expect(await debriefOf(play)).toMatchObject({ luck: null, findings: ["NO_TIME"] });
  await play.clock({ advance: 1 });
  await trade(play, "SELL", 25, "AAA", "Panic");
  await play.clock({ advance: 2 });
  const debrief = await debriefOf(play);
  expect(debrief).toMatchObject({
    // Cash 3,980 + 100 + 1,990 + 900 for CCC's end, and 50 shares at 60.
    returnPercent: "-0.30",
    // Cash 3,980 + 100 + 900, and 100 shares at 60.
    untouchedPercent: "9.80",
    benchmark: { id: "^GSPC", returnPercent: "10.00" },
    // Equity is 9,980, 8,970, 9,720 and 9,970: 8,000 were traded on a mean of 9,660.
    maxDrawdownPercent: "10.30",
    turnoverPercent: "82.82",
    fees: "30.00",
    // −5,010 + 100 + 6,000; 1,990 − 3,000; −1,010 + 900. They add up to the loss of 30.
    best: [{ ticker: "AAA", type: "BUY", gain: "1090.00", note: "Looks cheap" }],
    worst: [
      { type: "SELL", gain: "-1010.00", note: "Panic" },
      { ticker: "CCC", gain: "-110.00", note: null },
    ],
    // In the first place AAA, BBB and CCC gain 100, 0 and −500; in the second 220, −200 and −100.
    // Of the six pairs, two make −100.
    luck: { portfolioCount: 1000, instrumentCount: 3, outcomeCount: 5 },
    findings: ["FEW_OUTCOMES", "BEHIND_BENCHMARK", "TRADING_HURT", "FEW_BASKETS"],
  });
  // A curve starts from 0, so the first day's fees fall into its first step.
  expect(debrief.curve.map((point) => point.untouchedPercent)).toEqual([
    "0.00",
    "-10.20",
    "4.80",
    "9.80",
  ]);
  expect((await play.performance()).returnPercent).toBe("-0.30");
  expect(await debriefOf(play)).toEqual(debrief);
});

test("added cash is no gain, for the player or for the random portfolios", async () => {
  const play = await hostGame(MARKET, { startingCash: 10_000 });
  await trade(play, "BUY", 100, "AAA");
  await play.clock({ advance: 1 });
  succeeded(
    await play.client.post(`/games/${play.game.id}/members/${play.client.id}/cash`, {
      type: "ADD",
      amount: 8200,
    }),
  );
  await play.clock({ advance: 2 });
  // 0.82 × 20,400 / 16,400. BBB gives 1.2 × (8,000 + 9,840 + 2,160) / 24,000, and CCC 0.9.
  expect(await debriefOf(play)).toMatchObject({
    returnPercent: "2.00",
    luck: { lowPercent: "-10.00", medianPercent: "0.00", highPercent: "2.00" },
  });
});

test("an order that fills at the open is compared from the open", async () => {
  const opened = (ticker, close) => stock(ticker, 5, `10,20,1,${close}`, close);
  const play = await hostGame([opened("AAA", 12), opened("BBB", 9), opened("CCC", 11)], {
    startingCash: 1000,
    execution: "NEXT_PRICE",
  });
  await trade(play, "BUY", 50, "AAA");
  await play.clock({ advance: 1 });
  expect(await debriefOf(play)).toMatchObject({
    benchmark: { id: null },
    luck: { lowPercent: "-5.00", medianPercent: "5.00", highPercent: "10.00" },
  });
});

test.each([false, true])(
  "with showHoldings %s, only hosts read others' decisions",
  async (showHoldings) => {
    const host = await hostGame(MARKET, { showHoldings });
    const [buyer, other] = [await host.join(), await host.join()];
    await trade(buyer, "BUY", 10, "BBB", "My secret");
    await host.clock({ advance: 1 });
    expect((await classOf(host, host.game)).players[0]).toMatchObject({
      rank: 1,
      best: { note: "My secret" },
    });
    const seen = await classOf(other, host.game);
    expect(seen).toMatchObject({ playerCount: 3, traderCount: 1, aheadOfBenchmark: 1 });
    expect(seen.players).toHaveLength(showHoldings ? 3 : 1);
    expect(JSON.stringify(seen)).not.toMatch(/My secret|BBB/);
    expect((await other.client.get(`/portfolios/${buyer.portfolioId}/debrief`)).status).toBe(404);
    expect((await (await signUp()).get(`/games/${host.game.id}/debrief`)).status).toBe(404);
  },
);

test("a trade that is undone at once leaves nothing to say about luck", async () => {
  const play = await hostGame(MARKET);
  await trade(play, "BUY", 10, "AAA");
  await trade(play, "SELL", 10, "AAA");
  await play.clock({ advance: 1 });
  const { luck, findings } = await debriefOf(play);
  expect([luck, findings[0]]).toEqual([null, "NO_DIFFERENCE"]);
});
