import { beforeAll, expect, test } from "vitest";
import { getStockContract, listStocksContract } from "@/lib/contract/market";
import { FIGURE_NAMES } from "@/lib/domain/research/figures";
import { hostBonds, readStocks } from "@/test/bonds";
import { succeeded } from "@/test/player";

const TEN = "GOV10Y2050";
const idsOf = ({ content }) => content.map(({ id }) => id);
let start;
beforeAll(async () => {
  start = await hostBonds();
});

test("outstanding bonds are listed when asked for, and this year's are at par", async () => {
  const list = listStocksContract.response.parse(
    await readStocks(start, "", "kind=bond&sort=id,asc&size=50"),
  );
  // GOV2Y2048 was repaid two days ago.
  expect(idsOf(list)).toEqual([
    ...["GOV2Y2049", "GOV2Y2050"],
    ...[5, 10, 30].flatMap((years) => [2048, 2049, 2050].map((year) => `GOV${years}Y${year}`)),
  ]);
  for (const { dailyLatestValue, bond } of list.content.filter(({ id }) => id.endsWith("2050"))) {
    expect([dailyLatestValue, bond.cleanPrice, bond.accruedInterest].map(Number)).toEqual([
      100, 100, 0,
    ]);
    expect(Number(bond.yieldPercent)).toBe(Number(bond.couponPercent));
    expect(bond.maturityDate).toBe(`${2050 + bond.years}-01-03`);
  }
  for (const query of ["size=200", "q=GOV", "kind=FUND"])
    expect(JSON.stringify(await readStocks(start, "", query))).not.toMatch(/GOV\d|yieldCurve/);
  const get = (query) => start.client.get(`/products/stocks${query}&game=${start.game.id}`);
  expect((await get("?kind=OPTION")).body.fields).toMatchObject([{ field: "kind" }]);
  expect((await get(`/GOV10Y2051?`)).status).toBe(404);
  const csv = await get(".csv?kind=BOND&size=50");
  expect(String(csv.body)).toContain("2060-01-03");
});

test("the curve has today's ten-year yield, and last year's", async () => {
  const { yieldCurve } = await readStocks(start, "", "kind=BOND");
  const { content } = succeeded(await start.client.get(`/economy?game=${start.game.id}`));
  const { yieldPercent, yearAgoPercent } = yieldCurve.find(({ years }) => years === 10);
  // A month's figure has one place fewer.
  expect(Math.abs(yieldPercent - content.at(-1).tenYearYieldPercent)).toBeLessThan(0.0051);
  expect(Math.abs(yearAgoPercent - content.at(-13).tenYearYieldPercent)).toBeLessThan(0.0051);
});

test("a game without bonds has none", async () => {
  const play = await hostBonds("MONTH", { allowBonds: false });
  const list = await readStocks(play, "", "kind=BOND");
  expect([list.content, list.yieldCurve]).toEqual([[], undefined]);
  expect((await play.trade("BUY", 1, TEN)).status).toBe(404);
});

test("a bond's own answer has its payments, and its exact price after a move", async () => {
  const detail = getStockContract.response.parse(await readStocks(start, `/${TEN}`));
  const { payments, yieldMoves } = detail.bondOutlook;
  const half = Number(detail.bond.couponPercent) / 2;
  expect(payments).toHaveLength(20);
  expect(payments[0]).toEqual({ date: "2050-07-03", amount: String(half) });
  expect(Number(payments[19].amount)).toBeCloseTo(100 + half, 9);
  expect(yieldMoves.map(({ points }) => points)).toEqual([-2, -1, 1, 2]);
  for (const { points, price } of yieldMoves) {
    const rate = (half + points / 2) / 100;
    const annuity = (1 - (1 + rate) ** -20) / rate;
    expect(Number(price)).toBeCloseTo(100 - (points / 2) * annuity, 3);
  }
  for (const name of FIGURE_NAMES) expect(detail[name], name).toBeNull();
});

test("its quote can be traded, and its links answer before and after maturity", async () => {
  const play = await hostBonds("MONTH", { maxVolumePercent: "1" });
  const path = "/GOV2Y2049";
  const { id: quoteId, ask } = await readStocks(play, `${path}/quote`);
  const terms = { type: "BUY", quantity: 3, quoteId, portfolioId: play.portfolioId };
  const { ticker, price } = succeeded(await play.client.post("/actions/transactions", terms));
  expect([ticker, Number(price)]).toEqual(["GOV2Y2049", Number(ask)]);
  for (const advance of [1, 13]) {
    await play.clock({ advance });
    for (const { href } of (await readStocks(play, path)).links)
      expect((await play.client.get(href.replace(/^.*?\/api/, ""))).status, href).toBe(200);
  }
  const matured = await readStocks(play, path);
  expect(matured).toMatchObject({ ended: true, bond: { yieldPercent: null, duration: null } });
  expect([matured.dailyLatestValue, matured.low, matured.high].map(Number)).toEqual([
    100, 100, 100,
  ]);
  expect(matured.bondOutlook).toBeUndefined();
  const { end, dividends } = await readStocks(play, `${path}/facts`);
  expect([end.date, end.reason, dividends.length]).toEqual(["2051-01-01", "MATURITY", 4]);
  const { content } = await readStocks(play, `${path}/histo`);
  expect([content[0].date, content.at(-1).date]).toEqual(["2049-01-01", "2051-01-01"]);
  expect(idsOf(await readStocks(play, "", "kind=BOND"))).not.toContain("GOV2Y2049");
});

test("a bond moves with the bond fund on the same day, so neither foretells the other", async () => {
  const play = await hostBonds("DAY");
  await play.clock({ to: "2050-06-30" });
  const movesOf = async (id) => {
    const { content } = await readStocks(play, `/${id}/histo`, "fd=2050-01-03");
    return content.slice(1).map(({ close }, at) => close / content[at].close - 1);
  };
  const [fund, bond] = [await movesOf("BONDSF"), await movesOf(TEN)];
  // Without the means, which are tiny beside a day's move.
  const dot = (a, b) => a.reduce((sum, one, at) => sum + one * (b[at] ?? 0), 0);
  const correlation = (a, b) => dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
  expect(bond).toHaveLength(128);
  expect(correlation(fund, bond)).toBeGreaterThan(0.99);
  // Three standard errors.
  for (const lag of [1, 2, 5])
    expect(Math.abs(correlation(fund, bond.slice(lag)))).toBeLessThan(3 / Math.sqrt(128));
  // Nor does a gap build up, for the month's figures to close.
  expect(Math.max(...fund.map((move, at) => Math.abs(move - bond[at])))).toBeLessThan(0.002);
});
