import { expect, test } from "vitest";
import { hostEconomy } from "@/test/economy-game";
import { tryAsking } from "@/test/forecasts";
import { contractOn } from "@/test/options";
import { hostGame } from "@/test/replay";

test("no forecast or plan is about a bond or an option", async () => {
  const play = await hostEconomy({}, { allowBonds: true, allowOptions: true });
  for (const ticker of ["GOV10Y2050", await contractOn(play, "PAPERF", "CALL")]) {
    const { status, body } = await tryAsking(play.client, play.game.id, { ticker });
    expect([status, body.i18nKey]).toEqual([409, "error.api.forecast.not.stock"]);
    const plan = { targets: [{ ticker, percent: "100" }], rebalance: "NEVER" };
    const refused = await play.client.put(`/portfolios/${play.portfolioId}/plan`, plan);
    expect(refused.body.i18nKey).toBe("error.api.plan.needs.income");
  }
});

test("a contract is no benchmark, and cannot be among the allowed tickers", async () => {
  const play = await hostGame([], { allowOptions: true });
  const ticker = await contractOn(play, "KO", "CALL");
  const form = {
    name: "Lesson",
    feed: "SIMULATED",
    currency: "USD",
    startingCash: "1000",
    allowOptions: true,
  };
  for (const [field, value] of [
    ["benchmarkTicker", ticker],
    ["allowedTickers", [ticker]],
  ]) {
    const { status, body } = await play.client.post("/games", { ...form, [field]: value });
    expect([status, body.fields]).toMatchObject([400, [{ field }]]);
  }
});
