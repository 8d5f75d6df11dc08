import { expect, test } from "vitest";
import { hostEconomy } from "@/test/economy-game";
import { onWeekdays } from "@/test/options";
import { succeeded } from "@/test/player";
import { hostGame } from "@/test/replay";

const [PUT, CALL] = ["X-202001-P100", "X-202001-C100"];
const withOptions = (prices, rules = {}) =>
  hostGame([onWeekdays(prices)], { allowOptions: true, ...rules });
const held = async (play, id) =>
  (await play.portfolio()).positions.find(({ ticker }) => ticker === id);
const lastLine = async (play) => (await play.statement()).at(-1).description;
const cents = (amount) => Math.round(100 * Number(amount));

test("written options tell their terms, what they would owe and what stands behind them", async () => {
  const play = await withOptions([100, ...Array(11).fill(90)]);
  succeeded(await play.trade("BUY", 100, "X"));
  succeeded(await play.trade("SHORT", 1, CALL));
  succeeded(await play.trade("SHORT", 2, PUT));
  expect(await lastLine(play)).toMatch(/^Wrote 2 × X put 100, Jan 2020 at \$[\d.]+ a share$/);
  succeeded(
    await play.order({ type: "BUY", kind: "LIMIT", ticker: "X", quantity: 10, limitPrice: 50 }),
  );
  await play.clock({ to: "2020-01-14" });

  const put = await held(play, PUT);
  expect(put).toMatchObject({ kind: "OPTION", quantity: "-2", bond: null });
  expect(put.option).toMatchObject({
    ...{ underlying: "X", type: "PUT", strike: "100", expiry: "2020-01-17", daysLeft: 3 },
    ...{ shares: "200", payoff: "-2000.00", reservedCash: "20000.00", reservedShares: "0" },
  });
  expect(Number(put.option.delta)).toBeLessThan(-0.5);
  expect(Number(put.value)).toBeCloseTo(-200 * put.price, 1);
  expect((await held(play, CALL)).option).toMatchObject({
    payoff: "0.00",
    reservedCash: "0.00",
    reservedShares: "100",
  });
  expect(await held(play, "X")).toMatchObject({
    kind: "STOCK",
    option: null,
    availableQuantity: "0",
  });
  const { cash, reservedCash, cashBehindPuts, buyingPower } = await play.portfolio();
  expect([reservedCash, cashBehindPuts]).toEqual(["500.00", "20000.00"]);
  expect(cents(cash) - cents(buyingPower)).toBe(cents(20_500));
});

test("after a split, the position, a trade and the statement have the new strike", async () => {
  // The last two columns are the dividend and the split.
  const play = await hostGame(
    [
      {
        ticker: "X",
        rows: [
          "2020-01-06,100,100,100,100,1000,0,1",
          "2020-01-07,50,50,50,50,1000,0,2",
          "2020-01-08,50,50,50,50,1000,0,1",
        ],
      },
    ],
    { allowOptions: true },
  );
  expect(succeeded(await play.trade("BUY", 1, CALL)).strike).toBe("100");
  await play.clock({ advance: 1 });
  expect(await held(play, CALL)).toMatchObject({
    quantity: "2",
    option: { strike: "50", shares: "200" },
  });
  expect(await lastLine(play)).toBe(
    "The stock split 2 for 1, so your contracts are now X call 50, Jan 2020",
  );
  succeeded(await play.trade("SELL", 1, CALL));
  expect(await lastLine(play)).toMatch(/^Sold 1 × X call 50, Jan 2020/);
  expect((await play.transactions()).map(({ strike }) => strike).sort()).toEqual(["100", "50"]);
});

test("a stock's trades can be listed with those of its options", async () => {
  const prices = [100, 100, 100];
  const play = await hostGame([onWeekdays(prices), onWeekdays(prices, "X-B")], {
    allowOptions: true,
  });
  for (const ticker of ["X", PUT, "X-B", "X-B-202001-P100"])
    succeeded(await play.trade("BUY", 1, ticker));
  const { content } = succeeded(
    await play.client.get(`/actions/transactions?portfolio=${play.portfolioId}&underlying=x`),
  );
  expect(content.map(({ ticker }) => ticker).sort()).toEqual(["X", PUT]);
});

test("an option can be watched and given an alert, and its end breaks neither list", async () => {
  const play = await withOptions([100, ...Array(11).fill(90)]);
  const { client, game } = play;
  succeeded(await client.post("/watchlist", { gameId: game.id, ticker: PUT }));
  succeeded(
    await client.post("/alerts", { gameId: game.id, ticker: PUT, direction: "ABOVE", price: "8" }),
  );
  await play.clock({ to: "2020-01-20" });
  const listOf = async (path) => succeeded(await client.get(`${path}?game=${game.id}`)).content;
  expect(await listOf("/watchlist")).toMatchObject([{ ticker: PUT }]);
  expect(await listOf("/alerts")).toMatchObject([{ ticker: PUT, status: "TRIGGERED" }]);
});

test("a bond tells its coupon, its maturity and the interest in its value", async () => {
  const play = await hostEconomy({ years: 3, period: "MONTH" }, { allowBonds: true });
  const { date } = succeeded(await play.trade("BUY", 100, "GOV2Y2050"));
  expect(await lastLine(play)).toBe("Bought 100 × 2-year bond, due 2052 at $100.00");
  const { date: today } = await play.clock({ advance: 3 });
  const { kind, bond } = await held(play, "GOV2Y2050");
  expect([kind, bond.maturity]).toEqual(["BOND", date.replace("2050", "2052")]);
  const since = (day) => Date.parse(day) - Date.parse(date);
  expect(since(bond.nextCouponDate) / 86_400_000).toBeCloseTo(182, -1);
  const earned = ((100 * bond.couponPercent) / 2) * (since(today) / since(bond.nextCouponDate));
  expect(Number(bond.accruedInterest)).toBeCloseTo(earned, 1);
});
