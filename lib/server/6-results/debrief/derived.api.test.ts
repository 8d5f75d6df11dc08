import { expect, test } from "vitest";
import { getDebriefContract } from "@/lib/contract/debrief";
import { hostEconomy } from "@/test/economy-game";
import { contractOn, onWeekdays, quoteOf } from "@/test/options";
import { succeeded } from "@/test/player";
import { hostGame } from "@/test/replay";

const [PUT, CALL] = ["X-202001-P100", "X-202001-C100"];
const endingAt = (price, ticker?) =>
  onWeekdays([...Array(9).fill(100), price, price, 2 * price], ticker);
const cents = (amount) => Math.round(100 * Number(amount));
const debriefOf = async ({ portfolioId }, { client }) =>
  getDebriefContract.response.parse(
    succeeded(await client.get(`/portfolios/${portfolioId}/debrief`)),
  );

test("an option is a decision that gains its payout, and alone it gives no luck percentile", async () => {
  const play = await hostGame([endingAt(80), endingAt(90, "Y")], { allowOptions: true });
  const bought = succeeded(await play.trade("BUY", 2, PUT));
  const written = succeeded(await play.trade("SHORT", 1, "X-202001-P105"));
  await play.clock({ to: "2020-01-20" });
  const { best, worst, ...debrief } = await debriefOf(play, play);
  expect([...best, ...worst].map(({ gain }) => cents(gain))).toEqual([
    cents(4_000) + cents(bought.amount),
    cents(-2_500) + cents(written.amount),
  ]);
  expect(debrief).toMatchObject({ luck: null, uncopiedTradeCount: 2, instrumentCount: 1 });
  expect(debrief.findings.filter((finding) => /^(NO_|LUCK)/.test(finding))).toEqual([]);
});

test("random portfolios get the player's result from options, and differ by their stocks", async () => {
  const play = await hostGame([endingAt(80), endingAt(90, "Y")], { allowOptions: true });
  succeeded(await play.trade("BUY", 10, PUT));
  succeeded(await play.trade("BUY", 10, "X-202003-P100"));
  succeeded(await play.trade("BUY", 100, "X"));
  await play.clock({ to: "2020-01-20" });
  const { luck, returnPercent, uncopiedTradeCount } = await debriefOf(play, play);
  expect([uncopiedTradeCount, luck.outcomeCount]).toEqual([2, 2]);
  // With Y, a tenth of the money loses 10% and not 20%.
  expect(Number(luck.lowPercent)).toBeCloseTo(Number(returnPercent), 1);
  expect(Number(luck.highPercent)).toBeCloseTo(Number(returnPercent) + 1, 1);
});

test("a sale that pays for a call is no decision, and the untouched portfolio makes it too", async () => {
  const host = await hostGame([endingAt(150)], { allowOptions: true, startingCash: "10000" });
  const busy = await host.join();
  for (const player of [host, busy]) {
    succeeded(await player.trade("BUY", 100, "X"));
    succeeded(await player.trade("SHORT", 1, CALL));
  }
  await host.clock({ to: "2020-01-20" });
  succeeded(await busy.trade("SELL", 10, "X"));
  await host.clock({ advance: 1 });
  const { best, worst, tradeCount, returnPercent, untouchedPercent } = await debriefOf(host, host);
  expect([tradeCount, [...best, ...worst].map(({ type }) => type)]).toEqual([3, ["BUY", "SHORT"]]);
  expect([untouchedPercent, (await debriefOf(busy, host)).untouchedPercent]).toEqual([
    returnPercent,
    returnPercent,
  ]);
});

async function sourcesOf(player, host) {
  const { sources } = await debriefOf(player, host);
  const total = Object.values(sources).reduce((sum, amount) => sum + cents(amount), 0);
  expect(total).toBe(cents((await player.portfolio()).equity) - cents(host.game.startingCash));
  return Object.fromEntries(
    Object.entries(sources).map(([name, amount]) => [name, Number(amount)]),
  );
}

test.each([
  ["DAY", 600],
  ["MONTH", 28],
])("a bond earns interest and the market's return, by the %s", async (period, advance) => {
  const host = await hostEconomy({ years: 3, period, seed: "sources" }, { allowBonds: true });
  const [short, long, fund] = [host, await host.join(), await host.join()];
  succeeded(await short.trade("BUY", 500, "GOV2Y2050"));
  succeeded(await long.trade("BUY", 500, "GOV30Y2050"));
  succeeded(await fund.order({ type: "BUY", kind: "MARKET", ticker: "PAPERF", amount: "50000" }));
  await host.clock({ advance: 1 });
  // On the same sum, all earn the same short rate.
  expect(
    (await sourcesOf(long, host)).interest / (await sourcesOf(fund, host)).interest,
  ).toBeCloseTo(1, 1);
  await host.clock({ advance });
  for (const player of [short, long]) {
    const { interest, market, edge, luck, costs } = await sourcesOf(player, host);
    expect([interest > 0, market !== 0, edge, costs]).toEqual([true, true, 0, 0]);
    expect(Math.abs(luck)).toBeLessThan(0.05);
  }
});

test("a call and a written put earn from the market what 100 shares do, and their spread is a cost", async () => {
  const host = await hostEconomy(
    { seed: "delta" },
    { allowOptions: true, startingCash: "1000000" },
  );
  const holder = await host.join();
  const [{ id }] = await host.stocks();
  const [call, put] = [await contractOn(host, id, "CALL", 0), await contractOn(host, id, "PUT", 0)];
  const [bought, written] = [await quoteOf(host, call), await quoteOf(host, put)];
  succeeded(await host.trade("BUY", 10, call));
  succeeded(await host.trade("SHORT", 10, put));
  succeeded(await holder.trade("BUY", 1000, id));
  await host.clock({ advance: 8 });
  const [options, shares] = [await sourcesOf(host, host), await sourcesOf(holder, host)];
  for (const source of ["interest", "market", "edge"])
    expect(options[source] / shares[source], source).toBeCloseTo(1, 1);
  expect(options.costs).toBeCloseTo(
    -1000 * (bought.ask - bought.last + (written.last - written.bid)),
    2,
  );

  await host.clock({ advance: 30 });
  const [expired, held] = [await sourcesOf(host, host), await sourcesOf(holder, host)];
  const { sources } = succeeded(await host.client.get(`/games/${host.game.id}/hindsight`));
  expect(cents(sources.market)).toBe(cents(expired.market) + cents(held.market));
  await host.clock({ advance: 5 });
  expect(await sourcesOf(host, host)).toEqual(expired);
});
