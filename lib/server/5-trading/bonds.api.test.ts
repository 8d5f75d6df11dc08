import { describe, expect, test } from "vitest";
import { Decimal } from "@/lib/domain/money/decimal";
import { hostBonds, readStocks, WITH_BONDS } from "@/test/bonds";
import { createHistory } from "@/test/long-run";
import { signUp, succeeded } from "@/test/player";
import { hostGameAs } from "@/test/replay";

const TWO = "GOV2Y2050";
const cents = (amount) => Math.round(100 * Number(amount));
/** Of 2,000 bonds, whose half coupon is whole cents. */
const couponCents = ({ couponPercent }) => cents(1_000 * couponPercent);
const RICH = { startingCash: "1000000" };
const couponsOf = async (player) =>
  (await player.statement())
    .filter(({ kind }) => kind === "COUPON")
    .map(({ date, amount }) => [date.slice(0, 10), cents(amount)]);

async function hostHistory(span) {
  const host = await signUp();
  const datasetId = await createHistory(host);
  return hostGameAs(host, { feed: "REPLAY", ...WITH_BONDS, ...RICH, ...span(datasetId) });
}

describe.each([
  ["daily bars", 262, () => hostBonds("DAY", RICH)],
  ["monthly bars", 13, () => hostBonds("MONTH", RICH)],
  [
    "real history",
    13,
    () =>
      hostHistory((datasetId) => ({ datasetId, startDate: "1966-01-01", endDate: "1970-01-01" })),
  ],
  ["a blind era", 13, () => hostHistory(() => ({ era: { startYear: 1966 } }))],
])("on %s", (_, steps, host) => {
  test.each([
    ["in one jump", steps],
    ["in single steps", 1],
  ])(
    "the last two coupons and the 100 come once, %s",
    async (_, advance) => {
      const play = await host();
      const year = Number(play.game.startDate.slice(0, 4));
      const ticker = `GOV2Y${year - 1}`;
      const { bond } = await readStocks(play, `/${ticker}`);
      const paid = cents(succeeded(await play.trade("BUY", 2_000, ticker)).amount);
      for (let done = 0; done < steps; done += advance) await play.clock({ advance });
      await play.clock({ advance: 1 });

      const day = bond.issueDate.slice(-2);
      const dates = [`${year}-07-${day}`, `${year + 1}-01-${day}`];
      // A blind game may begin a day or two before the coupon of the bond's first birthday.
      if (`${year}-01-${day}` > play.game.startDate) dates.unshift(`${year}-01-${day}`);
      expect(await couponsOf(play)).toEqual(dates.map((date) => [date, couponCents(bond)]));
      const ends = (await play.statement()).filter(
        ({ seriesEndReason }) => seriesEndReason === "MATURITY",
      );
      expect(ends.map(({ amount }) => Number(amount))).toEqual([200_000]);
      const { cash, positions } = await play.portfolio();
      expect([cents(cash), positions]).toEqual([
        cents(1_200_000) + paid + dates.length * couponCents(bond),
        [],
      ]);
      expect((await play.performance()).curve.at(-1).equity).toBe(cash);
      expect((await play.trade("BUY", 1, ticker)).body.error).toMatch(/was repaid on/);
    },
    60_000,
  );
});

test("a seller before a coupon gets the accrued interest, and only the buyer the coupon", async () => {
  const seller = await hostBonds("DAY", RICH);
  const [buyer, late] = [await seller.join(), await seller.join()];
  succeeded(await seller.trade("BUY", 2_000, TWO));
  await seller.clock({ to: "2050-07-01" });
  const before = (await readStocks(seller, `/${TWO}`)).bond;
  expect(before.accruedInterest).toBe(((before.couponPercent / 2) * (179 / 181)).toFixed(4));
  const full = cents(2_000 * (Number(before.cleanPrice) + Number(before.accruedInterest)));
  expect(cents(succeeded(await seller.trade("SELL", 2_000, TWO)).amount)).toBe(full);
  expect(cents(succeeded(await buyer.trade("BUY", 2_000, TWO)).amount)).toBe(-full);

  // The coupon falls on the Sunday between.
  await seller.clock({ advance: 1 });
  const after = await readStocks(seller, `/${TWO}`);
  expect(after.bond.accruedInterest).toBe((before.couponPercent / 2 / 184).toFixed(4));
  succeeded(await late.trade("BUY", 2_000, TWO));
  succeeded(await buyer.trade("SELL", 2_000, TWO));
  expect(await Promise.all([seller, buyer, late].map(couponsOf))).toEqual([
    [],
    [["2050-07-03", couponCents(before)]],
    [],
  ]);
  // Catching the coupon earns only the day's move, which is measured without it.
  const gain = cents((await buyer.portfolio()).cash) - cents(1_000_000);
  expect(gain).toBe(cents(2_000 * after.dailyLatestChange));
  expect(Math.abs(gain)).toBeLessThan(couponCents(before) / 3);
});

test("a short pays each coupon, and the 100", async () => {
  const play = await hostBonds("MONTH", { ...RICH, allowShort: true });
  const { bond } = await readStocks(play, "/GOV2Y2049");
  const got = cents(succeeded(await play.trade("SHORT", 2_000, "GOV2Y2049")).amount);
  await play.clock({ advance: 13 });
  expect(await couponsOf(play)).toEqual(
    ["2050-07-01", "2051-01-01"].map((date) => [date, -couponCents(bond)]),
  );
  const { cash, positions } = await play.portfolio();
  expect([cents(cash), positions]).toEqual([cents(800_000) + got - 2 * couponCents(bond), []]);
});

test("a coupon lowers a waiting limit, and sets off no order", async () => {
  const play = await hostBonds("DAY");
  await play.clock({ to: "2050-07-01" });
  const { dailyLatestValue, bond } = await readStocks(play, `/${TWO}`);
  const coupon = new Decimal(bond.couponPercent).div(2);
  const limit = new Decimal(dailyLatestValue).minus(coupon.div(2)).toDecimalPlaces(2);
  const terms = {
    type: "BUY",
    kind: "LIMIT",
    ticker: TWO,
    quantity: 1,
    limitPrice: limit.toString(),
  };
  const { id } = succeeded(await play.order(terms));
  await play.clock({ advance: 1 });
  expect(limit.gt((await readStocks(play, `/${TWO}`)).dailyLatestValue)).toBe(true);
  const order = succeeded(await play.client.get(`/orders/${id}`));
  expect([order.status, Number(order.limitPrice)]).toEqual([
    "OPEN",
    limit.minus(coupon).toNumber(),
  ]);
});

test("an order that fills on a coupon's day pays the price without it, and does not get it", async () => {
  const play = await hostBonds("DAY", { execution: "NEXT_PRICE" });
  await play.clock({ to: "2050-06-30" });
  succeeded(await play.order({ type: "BUY", kind: "MARKET", ticker: "GOV2Y2049", quantity: 10 }));
  await play.clock({ advance: 1 });
  const { bond } = await readStocks(play, "/GOV2Y2049");
  expect(Number(bond.accruedInterest)).toBe(0);
  expect(Number((await play.transactions())[0].price)).toBe(Number(bond.cleanPrice));
  expect(await couponsOf(play)).toEqual([]);
});
