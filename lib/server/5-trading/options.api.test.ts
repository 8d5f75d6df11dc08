import { expect, test } from "vitest";
import { hostEconomy } from "@/test/economy-game";
import { contractOn, onWeekdays, quoteOf } from "@/test/options";
import { succeeded } from "@/test/player";
import { hostGame } from "@/test/replay";

const [PUT, CALL] = ["X-202001-P100", "X-202001-C100"];
const endingAt = (price) => [onWeekdays([...Array(9).fill(100), price, price, price])];
const withOptions = (price, rules = {}) =>
  hostGame(endingAt(price), { allowOptions: true, ...rules });
const refusalOf = ({ status, body }) => [status, body.i18nKey.replace("error.api.", "")];
const cents = (amount) => Math.round(100 * Number(amount));

test("a put costs its ask for 100 shares, and pays at the close of its last day", async () => {
  const play = await withOptions(80);
  const { ask } = await quoteOf(play, PUT);
  const { amount } = succeeded(await play.trade("BUY", 2, PUT));
  expect(cents(amount)).toBe(-200 * cents(ask));
  await play.clock({ to: "2020-01-17" });
  const { cash, positions } = await play.portfolio();
  expect([cents(cash), positions]).toEqual([cents(100_000 + 4_000) + cents(amount), []]);
  expect((await play.statement()).at(-1)).toMatchObject({ seriesEndReason: "EXPIRY" });
  expect((await play.performance()).curve.at(-1).equity).toBe(cash);
  expect(refusalOf(await play.trade("BUY", 1, PUT))).toEqual([422, "trade.option.expired"]);
});

test("a written call holds its shares, which are sold for what the cash cannot pay", async () => {
  const play = await withOptions(150, { startingCash: "10000" });
  expect(refusalOf(await play.trade("SHORT", 1, CALL))).toEqual([422, "trade.call.uncovered"]);
  succeeded(await play.trade("BUY", 100, "X"));
  const premium = Number(succeeded(await play.trade("SHORT", 1, CALL)).amount);
  expect((await play.trade("SELL", 1, "X")).body.error).toMatch(/behind a call/);
  await play.clock({ to: "2020-01-20" });
  // It owes 5,000.
  const sold = Math.ceil((5_000 - premium) / 150);
  const { cash, positions } = await play.portfolio();
  expect(positions).toMatchObject([{ ticker: "X", quantity: String(100 - sold) }]);
  expect(cents(cash)).toBe(cents(premium - 5_000 + 150 * sold));
});

test("a written put sets its strike aside, also where loans are allowed", async () => {
  const play = await withOptions(100, { startingCash: "15000", allowMargin: true });
  succeeded(await play.trade("SHORT", 1, PUT));
  expect(refusalOf(await play.trade("SHORT", 1, PUT))).toEqual([422, "trade.funds.insufficient"]);
  succeeded(await play.trade("BUY", 90, "X"));
  expect((await play.trade("BUY", 1, CALL)).body.error).toMatch(/with a loan/);
});

test("an unknown contract, a fraction and a stop each get their cause", async () => {
  const play = await withOptions(100, { allowFractions: true });
  for (const ticker of [
    "X-202001-P101",
    "X-202001-P200",
    "X-202005-P100",
    "X-180001-P100",
    "X-202001-P100-1",
    "Y-202001-P100",
  ])
    expect(refusalOf(await play.trade("BUY", 1, ticker))).toEqual([404, "trade.option.unknown"]);
  expect((await play.trade("BUY", 1.5, PUT)).body.fields).toMatchObject([
    { field: "quantity", i18nKey: "error.field.wholeContracts" },
  ]);
  const stop = { type: "BUY", kind: "STOP", ticker: PUT, quantity: 1, stopPrice: 50 };
  expect(refusalOf(await play.order(stop))).toEqual([422, "trade.option.order.kind"]);
  const plain = await hostGame(endingAt(100));
  expect(refusalOf(await plain.trade("BUY", 1, PUT))).toEqual([422, "trade.options.off"]);
});

test("the simulated market has options too", async () => {
  const play = await hostGame([], { allowOptions: true });
  const { last } = await quoteOf(play, "KO");
  const ticker = await contractOn(play, "KO", "CALL");
  const { price } = succeeded(await play.trade("BUY", 1, ticker));
  expect(price / last).toBeLessThan(0.15);
  expect((await play.performance()).curve.length).toBeGreaterThan(0);
});

test("a bond pays four coupons and 100, each once", async () => {
  const play = await hostEconomy({ years: 3, period: "MONTH" }, { allowBonds: true });
  expect((await quoteOf(play, "GOV2Y2050")).ask).toBe("100.0000");
  succeeded(await play.trade("BUY", 1000, "GOV2Y2050"));
  await play.clock({ advance: 7 });
  await play.clock({ advance: 20 });
  const [, , ...paid] = await play.statement();
  expect(paid.map(({ kind }) => kind)).toEqual([...Array(4).fill("COUPON"), "SERIES_END"]);
  expect(paid.at(-1)).toMatchObject({ amount: "100000.00", seriesEndReason: "MATURITY" });
  expect(refusalOf(await play.trade("BUY", 1, "GOV2Y2050"))).toEqual([422, "trade.bond.matured"]);
});
