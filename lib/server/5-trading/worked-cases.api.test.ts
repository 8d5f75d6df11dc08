import { describe, expect, test } from "vitest";
import { REAL_DATA_DIR } from "@/test/datasets";
import { hostGame } from "@/test/replay";

const wiki = (ticker, file = ticker) => ({ ticker, real: `history/WIKI-${file}.csv` });
const AIG = wiki("AIG", "AIG-2008-quandl");

describe.skipIf(!REAL_DATA_DIR)("on real prices", () => {
  test("Lehman", async () => {
    const play = await hostGame([wiki("AAPL"), wiki("JPM")], { startDate: "2008-09-12" });
    expect((await play.trade("BUY", 100, "AAPL")).body).toMatchObject({
      price: "148.94",
      date: "2008-09-12",
    });
    expect((await play.trade("BUY", 200, "JPM")).body.price).toBe("41.17");
    expect((await play.portfolio()).cash).toBe("76872.00");

    expect(await play.clock({ advance: 11 })).toEqual({
      date: "2008-09-29",
      running: false,
      secondsPerDay: 2,
      ended: false,
    });
    expect((await play.portfolio()).equity).toBe("95598.00");

    expect((await play.trade("SELL", 40, "AAPL")).body.price).toBe("105.26");
    const portfolio = await play.portfolio();
    expect(portfolio).toMatchObject({ cash: "81082.40", realizedProfit: "-1747.20" });
    expect(portfolio.positions[0]).toMatchObject({
      ticker: "AAPL",
      quantity: "60",
      cost: "8936.40",
    });
  });

  test("split", async () => {
    const play = await hostGame([wiki("AAPL")], { startDate: "2014-05-01" });
    expect((await play.trade("BUY", 10, "AAPL")).body.price).toBe("591.48");
    const lastClose = async (day) =>
      (
        await play.client.get(
          `/products/stocks/AAPL/histo?game=${play.game.id}&fd=${day}&td=${day}`,
        )
      ).body.content[0].close;
    await play.clock({ to: "2014-06-06" });
    expect(await lastClose("2014-05-01")).toBe("591.48");

    await play.clock({ to: "2014-06-09" });
    const { cash, positions } = await play.portfolio();
    expect([cash, positions[0]]).toMatchObject([
      "94118.10",
      { quantity: "70", cost: "5914.80", value: "6559.00" },
    ]);
    expect((await play.statement()).slice(2)).toMatchObject([
      {
        kind: "DIVIDEND",
        date: "2014-05-08",
        amount: "32.90",
        description: "Dividend of $3.29 a share on 10 AAPL",
      },
      { kind: "SPLIT", date: "2014-06-09", quantity: "60", amount: "0.00", balance: "94118.10" },
    ]);
    // The chart is restated only now, and the past equity never.
    expect(await lastClose("2014-05-01")).toBe("84.497143");
    expect((await play.performance()).curve[0]).toMatchObject({
      date: "2014-05-01",
      equity: "100000.00",
    });
  });

  test("reverse split", async () => {
    const play = await hostGame([wiki("C")], { startDate: "2011-05-06" });
    expect((await play.trade("BUY", 1005, "C")).body.price).toBe("4.52");
    await play.clock({ advance: 1 });
    const { cash, positions } = await play.portfolio();
    expect([cash, positions[0]]).toMatchObject(["95480.00", { quantity: "100", cost: "4520.00" }]);
    expect((await play.statement()).at(-1)).toMatchObject({
      amount: "22.60",
      description: "C split 1 for 10; the 0.5 of a share left over was sold at $45.20",
    });
  });

  test("gap", async () => {
    const play = await hostGame([AIG], { startDate: "2008-09-12" });
    expect((await play.trade("BUY", 100, "AIG")).body.price).toBe("12.14");
    await play.order({ type: "SELL", kind: "STOP", ticker: "AIG", quantity: 100, stopPrice: 10 });
    await play.clock({ advance: 1 });
    expect((await play.transactions())[0]).toMatchObject({
      type: "SELL",
      price: "7.12",
      fillRule: "BAR_GAP",
      date: "2008-09-15",
    });
    expect(await play.portfolio()).toMatchObject({ realizedProfit: "-502.00", positions: [] });
  });

  test("short", async () => {
    const play = await hostGame([AIG], { startDate: "2008-09-12", allowShort: true });
    await play.trade("SHORT", 100, "AIG");
    expect(await play.portfolio()).toMatchObject({ cash: "101214.00", buyingPower: "99393.00" });
    await play.clock({ advance: 1 });
    expect(await play.portfolio()).toMatchObject({
      equity: "100738.00",
      positions: [
        { quantity: "-100", price: "4.76", value: "-476.00", unrealizedProfit: "738.00" },
      ],
    });
  });

  test("pence", async () => {
    const barclays = { ticker: "BARC.L", currency: "GBX", real: "history/BARC.L.csv" };
    const play = await hostGame([barclays, { real: "fx/eurofxref-hist.csv" }], {
      currency: "EUR",
      startDate: "2020-02-19",
    });
    expect((await play.trade("BUY", 1000, "BARC.L")).body).toMatchObject({
      price: "176.740005",
      amount: "-2125.61",
    });
    await play.clock({ to: "2020-03-23" });
    expect((await play.portfolio()).positions).toMatchObject([
      { cost: "2125.61", value: "911.05" },
    ]);
  });
});
