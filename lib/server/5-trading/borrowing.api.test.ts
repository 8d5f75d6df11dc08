import { expect, test } from "vitest";
import { createDataset } from "@/test/datasets";
import { signUp, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";

const TWO_STOCKS = [stockX(100, 100), { ...stockX(50, 50), ticker: "Y" }];
const RATES = { allowShort: true, loanRatePercent: "6", borrowFeePercent: "1.2" };

async function borrowingOf({ client, portfolioId }, terms) {
  const order = { portfolioId, kind: "MARKET", type: "BUY", ticker: "Y", ...terms };
  return succeeded(await client.post("/orders/previews", order)).borrowing;
}

test("a preview says what a trade borrows, costs and risks, beside what is held", async () => {
  const play = await hostGame(TWO_STOCKS, { ...RATES, allowMargin: true });
  expect(await borrowingOf(play, { quantity: 2000 })).toBeNull();
  // 100,000 short beside 200,000 of cash: 200,000 / 130,000 − 1.
  expect(await borrowingOf(play, { type: "SHORT", quantity: 2000 })).toEqual({
    borrowed: "0.00",
    monthlyCost: "100.00",
    moveBeforeCallPercent: "53.85",
  });
  succeeded(await play.trade("BUY", 1200, "X"));
  // 20,000 are owed already: 60,000 / (0.75 × 160,000) − 1. A waiting order counts at its limit.
  const expected = { borrowed: "40000.00", monthlyCost: "200.00", moveBeforeCallPercent: "-50.00" };
  expect(await borrowingOf(play, { quantity: 800 })).toEqual(expected);
  expect(await borrowingOf(play, { kind: "LIMIT", limitPrice: 40, quantity: 1000 })).toEqual(
    expected,
  );
  expect(await borrowingOf(play, { type: "SELL", ticker: "X", quantity: 1 })).toBeNull();
  expect((await play.trade("BUY", 1601, "Y")).status).toBe(422);
  succeeded(await play.trade("BUY", 1600, "Y"));
  expect((await play.portfolio()).buyingPower).toBe("0.00");
});

test("without margin a preview tells only of a borrow fee", async () => {
  const short = { type: "SHORT", quantity: 1000 };
  expect(await borrowingOf(await hostGame(TWO_STOCKS, RATES), short)).toEqual({
    borrowed: "0.00",
    monthlyCost: "50.00",
    moveBeforeCallPercent: null,
  });
  expect(await borrowingOf(await hostGame(TWO_STOCKS, { allowShort: true }), short)).toBeNull();
});

test("rules that contradict each other are refused at their field", async () => {
  const host = await signUp();
  const replay = { feed: "REPLAY", datasetId: await createDataset(host, stockX(1, 2)) };
  const form = { name: "Rates", feed: "SIMULATED", currency: "USD", startingCash: "1000" };
  for (const [rules, field, violation] of [
    [{ floatingRates: true }, "floatingRates", "needsShortRate"],
    [{ ...replay, floatingRates: true }, "floatingRates", "needsShortRate"],
    [{ borrowFeePercent: "1" }, "borrowFeePercent", "needsShorts"],
  ] as const) {
    const { status, body } = await host.post("/games", { ...form, ...rules });
    expect(status).toBe(400);
    expect(body.fields).toMatchObject([{ field, i18nKey: `error.field.${violation}` }]);
  }
  succeeded(await host.post("/games", { ...form, loanRatePercent: "5" }));
});
