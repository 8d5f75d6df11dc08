import { expect, test } from "vitest";
import { getStockFactsContract } from "@/lib/contract/facts";
import { getStockContract } from "@/lib/contract/market";
import { listOptionsContract } from "@/lib/contract/options";
import { FIGURE_NAMES } from "@/lib/domain/research/figures";
import { onWeekdays, quoteOf } from "@/test/options";
import { succeeded } from "@/test/player";
import { hostGame } from "@/test/replay";

const PUT = "X-202001-P100";
const crashing = (rules = { allowOptions: true }) =>
  hostGame([onWeekdays([100, 100, 100, ...Array(6).fill(60), 70, 50, 50])], rules);
const get = ({ client, game }, path, query = "") =>
  client.get(`/products/stocks/${path}?game=${game.id}${query}`);
const read = async (...request) => succeeded(await get(...request));
const relsOf = ({ links }) => links.map(({ rel }) => rel);

test("the chain comes whole, at the prices of its quotes, and can be filtered and paged", async () => {
  const play = await crashing();
  const chain = listOptionsContract.response.parse(await read(play, "x/options"));
  // 75 to 99 in ones and 100 to 125 in fives.
  expect(chain.content).toHaveLength(5 * 2 * (25 + 6));
  expect(chain).toMatchObject({ underlying: "X", multiplier: 100, currency: "USD" });
  expect(chain.expiries.slice(0, 3)).toEqual(["2020-01-17", "2020-02-21", "2020-03-20"]);
  const { bid, ask } = await quoteOf(play, PUT);
  const put = chain.content.find(({ id }) => id === PUT);
  expect(put).toMatchObject({ type: "PUT", strike: "100", expiry: "2020-01-17", bid, ask });
  expect(Number(put.delta)).toBeCloseTo(-0.5, 1);

  const some = await read(play, "X/options", "&type=put&expiry=2020-02-21&sort=strike,desc&size=2");
  expect(some.content.map(({ id }) => id)).toEqual(["X-202002-P125", "X-202002-P120"]);
  expect([some.page.totalElements, some.expiries]).toEqual([31, chain.expiries]);
  for (const bad of ["&type=swap", "&expiry=soon", "&size=501"])
    expect((await get(play, "X/options", bad)).status, bad).toBe(400);
  expect((await get(play, "NOPE/options")).status).toBe(404);
  expect(relsOf(await read(play, "X"))).toContain("options");
});

test("a game without options says so, and has no link to them", async () => {
  const play = await crashing({});
  const { status, body } = await get(play, "X/options");
  expect([status, body.message]).toEqual([422, "This game has no options."]);
  expect(relsOf(await read(play, "X"))).not.toContain("options");
  expect((await get(play, PUT)).status).toBe(404);
});

test("a contract's routes answer in its life and after it", async () => {
  const play = await crashing();
  const readAll = async () => {
    succeeded(await play.client.get(`/charts/stocks/${PUT}?game=${play.game.id}`));
    const facts = getStockFactsContract.response.parse(await read(play, `${PUT}/facts`));
    const stock = getStockContract.response.parse(await read(play, PUT));
    expect(FIGURE_NAMES.filter((name) => stock[name] !== null)).toEqual([]);
    return { stock, facts, bars: (await read(play, `${PUT}/histo`)).content };
  };
  await play.clock({ advance: 3 });
  const living = await readAll();
  const terms = {
    underlying: "X",
    type: "PUT",
    strike: "100",
    expiry: "2020-01-17",
    multiplier: 100,
  };
  expect(living.stock.option).toMatchObject({ ...terms, underlyingPrice: "60" });
  expect(living.facts).toMatchObject({ about: null, reports: [], end: null });
  expect(living.bars).toHaveLength(4);
  await play.clock({ to: "2020-01-20" });
  const ended = await readAll();
  expect(ended.stock).toMatchObject({
    ended: true,
    option: { underlyingPrice: "70", delta: null },
  });
  expect(ended.facts.end).toMatchObject({ date: "2020-01-17", price: "30" });
});

test("a quote's id alone trades a contract, also one that is held and has left the chain", async () => {
  const play = await crashing();
  const trade = async (type) => {
    const { id: quoteId } = await quoteOf(play, PUT);
    const body = { type, quantity: 1, quoteId, portfolioId: play.portfolioId };
    return succeeded(await play.client.post("/actions/transactions", body));
  };
  expect((await trade("BUY")).ticker).toBe(PUT);
  await play.clock({ advance: 3 });
  expect((await read(play, "X/options")).content.map(({ id }) => id)).not.toContain(PUT);
  expect((await trade("SELL")).ticker).toBe(PUT);
});
