import { expect, test } from "vitest";
import { getDebriefContract } from "@/lib/contract/debrief";
import { succeeded } from "@/test/player";
import { hostGame } from "@/test/replay";

const DAYS = ["2020-01-29", "2020-01-30", "2020-01-31", "2020-02-03", "2020-02-04"];
const stock = (ticker, ...prices) => ({
  ticker,
  rows: prices.map((price, day) => `${DAYS[day]},${price}`),
});
const MARKET = [
  stock("FALLS", 100, 90, 60, "55,80,55,80", 100),
  stock("FLAT", 100, 100, 100, 100, 100),
  stock("RUIN", 100, 70, 45, 40, 40),
];
const MARGIN = { startingCash: 10_000, allowMargin: true };

async function debriefOf({ client, portfolioId }) {
  const body = succeeded(await client.get(`/portfolios/${portfolioId}/debrief`));
  return getDebriefContract.response.strict().parse(body);
}

test("who stops after the first day still earns interest and pays for a short", async () => {
  const rates = { cashRatePercent: "36.5", borrowFeePercent: "73", allowShort: true };
  const play = await hostGame(MARKET, { startingCash: 10_000, ...rates });
  succeeded(await play.trade("SHORT", 10, "FLAT"));
  await play.clock({ advance: 1 });
  succeeded(await play.trade("COVER", 10, "FLAT"));
  await play.clock({ advance: 2 });
  // A day earns 10, and with the short 8. January has three.
  expect(await debriefOf(play)).toMatchObject({ returnPercent: "0.28", untouchedPercent: "0.24" });
  await play.clock({ advance: 1 });
  // The end posts four days of February: 4 × 10.028, and 2 × 8 + 2 × 8.024.
  expect(await debriefOf(play)).toMatchObject({ returnPercent: "0.68", untouchedPercent: "0.56" });
});

test("a margin call is no decision, and comes to the untouched and the random portfolios too", async () => {
  const called = await hostGame(MARKET, MARGIN);
  const seller = await called.join();
  for (const player of [called, seller]) succeeded(await player.trade("BUY", 200, "FALLS"));
  await called.clock({ advance: 1 });
  succeeded(await seller.trade("SELL", 200, "FALLS"));
  await called.clock({ advance: 3 });
  // At 60 equity is 2,000 of 12,000, so 134 shares go at 55: −10,000 + 7,370 + 6,600.
  const debrief = await debriefOf(called);
  expect(debrief).toMatchObject({
    returnPercent: "-60.30",
    untouchedPercent: "-60.30",
    best: [],
    worst: [],
    // RUIN is called at 45 and sold at 40. A random portfolio sells exactly two thirds of FALLS.
    luck: { lowPercent: "-120.00", medianPercent: "-60.00", highPercent: "0.00" },
  });
  expect(debrief.findings.join()).not.toMatch(/TRADING/);
  expect(await debriefOf(seller)).toMatchObject({
    returnPercent: "-20.00",
    untouchedPercent: "-60.30",
    findings: expect.arrayContaining(["TRADING_HELPED"]),
  });
});

test("cash that lets a bust player start again is no gain", async () => {
  const play = await hostGame(MARKET, MARGIN);
  succeeded(await play.trade("BUY", 200, "RUIN"));
  await play.clock({ advance: 3 });
  expect(await debriefOf(play)).toMatchObject({ returnPercent: "-120.00" });
  const member = `/games/${play.game.id}/members/${play.client.id}`;
  succeeded(await play.client.post(`${member}/cash`, { type: "ADD", amount: 30_000 }));
  // 12,000 are lost of the 40,000 that were paid in.
  for (const figures of [await play.portfolio(), await play.performance(), await debriefOf(play)])
    expect(figures.returnPercent).toBe("-30.00");
});
