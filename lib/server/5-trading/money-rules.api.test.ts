import { describe, expect, test } from "vitest";
import { REAL_DATA_DIR } from "@/test/datasets";
import { generateEconomy } from "@/test/economy";
import { admin, succeeded } from "@/test/player";
import { hostGame, playing, stockX } from "@/test/replay";

const wiki = (ticker, file = ticker) => ({ ticker, real: `history/WIKI-${file}.csv` });
const interestOf = async (play) =>
  (await play.statement())
    .filter(({ kind }) => kind === "INTEREST")
    .map(({ date, amount }) => [date.slice(0, 10), amount]);

describe.skipIf(!REAL_DATA_DIR)("on real prices", () => {
  const saving = () => hostGame([wiki("KO")], { startDate: "2011-01-04", cashRatePercent: "3.65" });

  test("cash earns interest month by month", async () => {
    const play = await saving();
    await play.clock({ to: "2011-01-31" });
    expect(await play.portfolio()).toMatchObject({
      accruedInterest: "270.00",
      equity: "100000.00",
    });
    await play.clock({ to: "2011-03-01" });
    expect(await interestOf(play)).toEqual([
      ["2011-02-01", "280.00"],
      ["2011-03-01", "280.78"],
    ]);
    expect((await play.statement())[1].description).toBe("Interest for January 2011");
    expect(JSON.stringify(await play.performance())).toContain('"interest":"560.78"');
  });

  test("cash that the host adds earns from its day", async () => {
    const play = await saving();
    await play.clock({ to: "2011-01-18" });
    const member = `/games/${play.game.id}/members/${play.game.hostId}`;
    succeeded(await play.client.post(`${member}/cash`, { type: "ADD", amount: "10000" }));
    await play.clock({ to: "2011-02-01" });
    expect(await interestOf(play)).toEqual([["2011-02-01", "294.00"]]);
  });

  test("Citigroup on margin is called", async () => {
    const play = await hostGame([wiki("C")], { startDate: "2008-09-12", allowMargin: true });
    expect((await play.trade("BUY", 11_100, "C")).body.price).toBe("17.96");
    // 99,356 / (0.75 × 199,356) − 1
    expect(await play.portfolio()).toMatchObject({
      cash: "-99356.00",
      buyingPower: "644.00",
      margin: {
        loan: "99356.00",
        maintenanceMargin: "49839.00",
        moveBeforeCallPercent: "-33.55",
        called: false,
      },
    });
    await play.clock({ to: "2008-10-27" });
    expect(await play.portfolio()).toMatchObject({ equity: "30847.00", margin: { called: true } });
    const [call] = succeeded(
      await play.client.get(`/orders?portfolio=${play.portfolioId}&status=OPEN`),
    ).content;
    expect(call).toMatchObject({ origin: "MARGIN_CALL", type: "SELL", quantity: "5841" });
    expect((await play.client.delete(`/orders/${call.id}`)).status).toBe(409);
    await play.clock({ to: "2008-10-28" });
    expect((await play.transactions())[0]).toMatchObject({ quantity: "5841", price: "12.29" });
    expect((await play.portfolio()).cash).toBe("-27570.11");
  });

  test("AIG on margin goes bust", async () => {
    const play = await hostGame([wiki("AIG", "AIG-2008-quandl")], {
      startDate: "2008-09-12",
      allowMargin: true,
    });
    await play.trade("BUY", 16_000, "AIG");
    await play.clock({ to: "2008-09-16" });
    expect(await play.portfolio()).toMatchObject({
      cash: "-64640.00",
      positions: [],
      margin: { bust: true },
    });
    expect((await play.trade("BUY", 1, "AIG")).body.i18nKey).toBe("error.api.trade.bust");
  });
});

test("an admin's delete works interest out again, posted and accrued", async () => {
  const rules = { cashRatePercent: "3.65", borrowFeePercent: "7.3", allowShort: true };
  const prices = stockX(...Array.from({ length: 40 }, (_, day) => 100 + day));
  const [play, twin] = [await hostGame([prices], rules), await hostGame([prices], rules)];
  const mistake = succeeded(await play.trade("SHORT", 300, "X"));
  for (const one of [play, twin]) {
    await one.clock({ advance: 3 });
    await one.trade("SHORT", 100, "X");
    await one.clock({ advance: 33 });
  }
  const figures = async (one) =>
    (({ cash, accruedInterest }) => [cash, accruedInterest])(await one.portfolio());
  expect(await figures(play)).not.toEqual(await figures(twin));
  succeeded(await (await admin()).delete(`/actions/transactions/${mistake.id}`));
  expect(await figures(play)).toEqual(await figures(twin));
});

test("a delete in a portfolio that was reset leaves it the interest up to the reset", async () => {
  const play = await hostGame([stockX(...Array(30).fill(100))], { cashRatePercent: "3.65" });
  const mistake = succeeded(await play.trade("BUY", 500, "X"));
  await play.clock({ advance: 20 });
  succeeded(await play.client.post(`/games/${play.game.id}/members/${play.game.hostId}/reset`));
  succeeded(await (await admin()).delete(`/actions/transactions/${mistake.id}`));
  // 21 closing balances, at 10 each.
  expect(await play.portfolio()).toMatchObject({ cash: "100210.00", accruedInterest: "0.00" });
});

test("a rescue on the day of ruin does not spare the risk-adjusted return", async () => {
  const prices = stockX(100, 60, 45, 45, 45);
  const play = await hostGame([prices], { allowMargin: true, rankBy: "RISK_ADJUSTED" });
  await play.trade("BUY", 2000, "X");
  await play.clock({ advance: 2 });
  expect(Number((await play.portfolio()).equity)).toBeLessThan(0);
  const member = `/games/${play.game.id}/members/${play.game.hostId}`;
  succeeded(await play.client.post(`${member}/cash`, { type: "ADD", amount: "100000" }));
  await play.clock({ advance: 1 });
  expect((await play.performance()).riskAdjustedPercent).toBe("-100.00");
});

test("the end of a game posts what has accrued", async () => {
  const play = await hostGame([stockX(1, 1, 1)], { cashRatePercent: "3.65" });
  await play.clock({ advance: 2 });
  expect(await play.portfolio()).toMatchObject({ cash: "100030.00", accruedInterest: "0.00" });
});

test("floating rates follow an economy's short rate", async () => {
  const { client } = await hostGame([]);
  const { id: datasetId } = await generateEconomy(client, { period: "MONTH", seed: 1 });
  const form = {
    name: "Rates",
    feed: "REPLAY",
    datasetId,
    currency: "USD",
    startingCash: "365000",
  };
  const game = succeeded(
    await client.post("/games", { ...form, floatingRates: true, cashRatePercent: "-0.5" }),
  );
  const play = playing(client, game.portfolioId);
  const rate = Number((await play.portfolio()).interestRates.cashRatePercent);
  expect(rate).toBeGreaterThan(0);
  succeeded(await client.post(`/games/${game.id}/clock`, { advance: 1 }));
  // From 3 to 31 January, at 10 a day for each percent.
  expect(await interestOf(play)).toEqual([["2050-02-01", (290 * rate).toFixed(2)]]);
});
