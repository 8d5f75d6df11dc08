import { describe, expect, test } from "vitest";
import { strikesAround } from "@/lib/domain/options/strikes";
import { REAL_DATA_DIR } from "@/test/datasets";
import { generateEconomy } from "@/test/economy";
import { worldOf } from "@/test/economy-worlds";
import { onWeekdays, quoteOf } from "@/test/options";
import { signUp, succeeded } from "@/test/player";
import { hostGame, hostGameAs } from "@/test/replay";

const host = (sources, rules = {}) => hostGame(sources, { allowOptions: true, ...rules });
const flat = (count, price) => Array(count).fill(price);
/** A flat day with a dividend or a split. */
const withAction = (price, dividend, split) => `${flat(4, price).join()},1000,${dividend},${split}`;
const lastPosting = async (play) => (await play.statement()).at(-1);
const holdings = async (play) =>
  (await play.portfolio()).positions.map(({ ticker, quantity }) => `${quantity} ${ticker}`);

/** The first seed in which a company that has never split leaves for this reason. */
function firstEnding(reason, plan) {
  for (let seed = 0; ; seed++) {
    const world = worldOf(seed, plan);
    const stock = world.stocks.find(
      ({ facts, bars, last }) =>
        facts.end?.reason === reason &&
        last > world.start + 1 &&
        last < world.end - 1 &&
        !bars.some(({ split }) => split),
    );
    if (stock) return { seed, world, stock };
  }
}

describe.skipIf(!REAL_DATA_DIR)("on AAPL's real prices", () => {
  const apple = [{ real: "history/WIKI-AAPL.csv", ticker: "AAPL" }];

  test("a put at 150, held to 2008-10-17, pays 5,260", async () => {
    const play = await host(apple, { startDate: "2008-09-02" });
    succeeded(await play.trade("BUY", 1, "AAPL-200810-P150"));
    await play.clock({ to: "2008-10-16" });
    expect(await holdings(play)).toEqual(["1 AAPL-200810-P150"]);
    await play.clock({ advance: 1 });
    expect(await lastPosting(play)).toMatchObject({ seriesEndReason: "EXPIRY", amount: "5260.00" });
  });

  test("a call at 630 becomes 700 shares at 90 in the split of 2014, and pays 637", async () => {
    const play = await host(apple, { startDate: "2014-06-02" });
    succeeded(await play.trade("BUY", 1, "AAPL-201406-C630"));
    await play.clock({ to: "2014-06-09" });
    expect(await holdings(play)).toEqual(["7 AAPL-201406-C630"]);
    await play.clock({ to: "2014-06-20" });
    expect(await lastPosting(play)).toMatchObject({ seriesEndReason: "EXPIRY", amount: "637.00" });
  });
});

describe("a split of 7 for 1", () => {
  const prices = [onWeekdays([630, 630, withAction(90, 0, 7), ...flat(6, 90), 90.91, 95])];

  test("leaves a contract's worth as it was, and its payoff is on 700 shares", async () => {
    const [split, whole] = [await host(prices), await host([onWeekdays(flat(11, 630))])];
    const worths = [];
    for (const play of [split, whole]) {
      succeeded(await play.trade("BUY", 1, "X-202001-C630"));
      await play.clock({ advance: 2 });
      worths.push(Number((await play.portfolio()).equity));
    }
    // Half a cent on each of 700 shares, and on each of 100.
    expect(Math.abs(worths[0] - worths[1])).toBeLessThanOrEqual(4);
    expect(await holdings(split)).toEqual(["7 X-202001-C630"]);
    await split.clock({ to: "2020-01-17" });
    expect(await lastPosting(split)).toMatchObject({ amount: "637.00" });
  });

  test("is followed by new contracts, which no earlier day knows", async () => {
    const play = await host(prices);
    const statusOf = async (id) => (await play.trade("BUY", 1, id)).status;
    expect(await statusOf("X-202001-C90-1")).toBe(404);
    await play.clock({ advance: 2 });
    const [old, fresh] = [
      await quoteOf(play, "X-202001-C630"),
      await quoteOf(play, "X-202001-C90-1"),
    ];
    expect([fresh.bid, fresh.ask]).toEqual([old.bid, old.ask]);
    expect([await statusOf("X-202001-C630"), await statusOf("X-202001-C90")]).toEqual([404, 404]);
    succeeded(await play.trade("BUY", 1, "X-202001-C90-1"));
    await play.clock({ to: "2020-01-17" });
    expect(await lastPosting(play)).toMatchObject({ amount: "91.00" });
  });
});

test("a large payout comes off the strike, so a put gains nothing from it", async () => {
  const play = await host([onWeekdays([100, 100, withAction(70, 30, 1), ...flat(6, 70), 68, 68])]);
  succeeded(await play.trade("BUY", 1, "X-202001-P100"));
  await play.clock({ to: "2020-01-17" });
  expect(await lastPosting(play)).toMatchObject({ seriesEndReason: "EXPIRY", amount: "200.00" });
});

test("when the third Friday is a holiday, contracts end on the Thursday", async () => {
  const { ticker, rows } = onWeekdays([...flat(8, 100), 93, 0, 80, 80]);
  const play = await host([{ ticker, rows: rows.filter((row) => !row.startsWith("2020-01-17")) }]);
  succeeded(await play.trade("BUY", 1, "X-202001-P100"));
  await play.clock({ to: "2020-01-16" });
  expect(await lastPosting(play)).toMatchObject({ seriesEndReason: "EXPIRY", amount: "700.00" });
});

test("a delisting settles contracts of any month at the last price, and not before it is known", async () => {
  const play = await host([onWeekdays([100, 100, 88]), onWeekdays(flat(6, 50), "Y")]);
  succeeded(await play.trade("BUY", 1, "X-202006-P100"));
  await play.clock({ advance: 2 });
  expect(Number((await quoteOf(play, "X-202006-C100")).bid)).toBeGreaterThan(1);
  await play.clock({ advance: 1 });
  expect(await lastPosting(play)).toMatchObject({ kind: "SERIES_END", amount: "1200.00" });
  expect(await holdings(play)).toEqual([]);
  expect((await play.trade("BUY", 1, "X-202006-P90")).status).toBe(422);
});

test.each([
  ["TAKEOVER", "C", 1],
  ["BANKRUPTCY", "P", -1],
])("a %s settles contracts at the last price", async (reason, letter, direction) => {
  const plan = { years: 2, period: "DAY" };
  const { seed, world, stock } = firstEnding(reason, plan);
  const client = await signUp();
  const { id: datasetId } = await generateEconomy(client, { ...plan, seed });
  const startDate = world.days[stock.last - 1];
  const rules = { feed: "REPLAY", datasetId, startDate, allowOptions: true };
  const play = await hostGameAs(client, rules);
  const [before, last] = stock.bars.slice(-2).map(({ close }) => close);
  const strike = strikesAround(before).find((one) => Number(one) >= before);
  const month = new Date(Date.parse(startDate) + 40 * 86_400_000).toISOString().slice(0, 7);
  const id = `${stock.ticker}-${month.replace("-", "")}-${letter}${strike}`;
  succeeded(await play.trade("BUY", 1, id));
  await play.clock({ advance: 2 });
  const { kind, amount } = await lastPosting(play);
  expect([kind, amount]).toEqual([
    "SERIES_END",
    (100 * direction * (last - Number(strike))).toFixed(2),
  ]);
});

test("a replay's quote is the same whatever comes after it, and is its bar's close", async () => {
  const past = [100, 103, 99, 101];
  const seen = [];
  for (const future of [flat(8, 101), [60, withAction(30, 0, 2), withAction(29, 1, 1)]]) {
    const play = await host([onWeekdays([...past, ...future])]);
    await play.clock({ advance: 3 });
    const { bid, ask, last } = await quoteOf(play, "X-202003-P100");
    await play.clock({ advance: 1 });
    const path = `/products/stocks/X-202003-P100?game=${play.game.id}`;
    const { links } = succeeded(await play.client.get(path));
    const { href } = links.find(({ rel }) => rel === "histo");
    const history = succeeded(await play.client.get(`${href.split("?")[0]}?game=${play.game.id}`));
    expect(history.content.map(({ close }) => Number(close))).toContain(Number(last));
    seen.push([bid, ask, last]);
  }
  expect(seen[0]).toEqual(seen[1]);
});
