import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createDataset, importInto, priceFile } from "@/test/datasets";
import { signUp, succeeded } from "@/test/player";
import { playing, stockX } from "@/test/replay";
import { sql } from "@/test/sql";

const X = { ticker: "X", currency: "USD" };
const caseFile = (name) => ({ name: "x.csv", bytes: readFileSync(`test/price-cases/${name}.csv`) });

async function newDataset(...sources) {
  const owner = await signUp();
  const id = await createDataset(owner, ...sources);
  const path = `/datasets/${id}`;
  const read = async (part) => succeeded(await owner.get(path + part));
  return {
    owner,
    id,
    read,
    send: (name, door = "files") => owner.upload(`${path}/${door}`, caseFile(name), X),
    doubts: async (query = "") => (await read(`/doubts?${query}`)).content,
    closes: async () => (await read("/bars?ticker=X")).content.map(({ close }) => close),
    decide: ({ id: doubtId }, decision, rest = {}) =>
      owner.patch(`${path}/doubts/${doubtId}`, { decision, ...rest }),
    async host(settings = {}) {
      const form = { name: "Lesson", feed: "REPLAY", currency: "USD", startingCash: "100000" };
      const game = succeeded(await owner.post("/games", { ...form, datasetId: id, ...settings }));
      const play = playing(owner, game.portfolioId);
      const advance = (days) => owner.post(`/games/${game.id}/clock`, { advance: days });
      /** What is left of 100,000 after holding 100 shares to the end. */
      const hold = async () => {
        succeeded(await play.trade("BUY", 100, "X"));
        succeeded(await advance(20));
        return (await play.portfolio()).equity;
      };
      return { ...play, id: game.id, advance, hold };
    },
  };
}

test.each([
  // 100 shares times the change in price, with dividends only where they are sound.
  ["100x-low-only", "2021-03-02 FIELD_SLIP REPAIRED", "100000.00"],
  ["100x-close-only", "2021-03-02 FIELD_SLIP REPAIRED", "101000.00"],
  ["100x-switch", "2021-03-02 UNIT_SLIP REPAIRED", "99000.00"],
  ["split-listed-one-day-early", "2021-03-03 SPLIT_ON_WRONG_DAY REPAIRED", "100000.00"],
  ["split-listed-one-day-late", "2021-03-03 SPLIT_ON_WRONG_DAY REPAIRED", "100000.00"],
  ["dividend-100x", "2021-03-03 DIVIDEND_WITHOUT_FALL OPEN", "99800.00"],
  ["dividend-above-price", "2021-03-03 DIVIDEND_WITHOUT_FALL OPEN", "99600.00"],
  ["spin-off-dividend", undefined, "100000.00"],
])(
  "%s: the preview, the import and the list agree, and a holder is even",
  async (name, doubt, equity) => {
    const dataset = await newDataset();
    const preview = succeeded(await dataset.send(name, "previews"));
    const result = succeeded(await dataset.send(name));
    for (const doubts of [preview.doubts, result.doubts, await dataset.doubts()]) {
      const texts = doubts.map((one) => `${one.ticker} ${one.date} ${one.kind} ${one.status}`);
      expect(texts).toEqual(doubt ? [`X ${doubt}`] : []);
    }
    expect(result.warnings).toHaveLength(doubt ? 1 : 0);
    expect(await (await dataset.host()).hold()).toBe(equity);
  },
);

test("a limit order does not fill on a low that was in pounds", async () => {
  const dataset = await newDataset();
  await dataset.send("100x-low-only");
  const game = await dataset.host();
  succeeded(
    await game.order({ type: "BUY", kind: "LIMIT", ticker: "X", quantity: 10, limitPrice: 5 }),
  );
  await game.advance(2);
  expect(await game.transactions()).toEqual([]);
});

test("a restated file that is merged in is turned back, also while a game is on the way", async () => {
  const dataset = await newDataset();
  await dataset.send("merge-first");
  const game = await dataset.host();
  succeeded(await game.trade("BUY", 100, "X"));
  await game.advance(1);
  const { warnings } = succeeded(await dataset.send("merge-second"));
  expect(warnings).toEqual([expect.stringContaining("already restated for that day’s 7:1 split")]);
  expect(await dataset.closes()).toEqual(["700", "707", "101", "102", "103"]);
  await game.advance(2);
  // 30,000 in cash and 700 shares at 102.
  expect((await game.portfolio()).equity).toBe("101400.00");
});

test("a slip that only the merged series shows is repaired, and a corrected file ends the doubt", async () => {
  const dataset = await newDataset(stockX(600, 601, 602, 603));
  const slip = { ticker: "X", rows: ["2020-01-02,6.01"] };
  expect(succeeded(await importInto(dataset.owner, dataset.id, slip)).doubts).toMatchObject([
    { kind: "UNIT_SLIP", status: "REPAIRED" },
  ]);
  expect(await dataset.closes()).toEqual(["600", "601", "602", "603"]);
  await importInto(dataset.owner, dataset.id, { ticker: "X", rows: ["2020-01-02,604"] });
  expect([await dataset.doubts(), await dataset.closes()]).toEqual([
    [],
    ["600", "604", "602", "603"],
  ]);
});

test("tiny prices are a doubt or a refusal that names the six decimals", async () => {
  const dataset = await newDataset();
  const sixDecimals = expect.stringMatching(/six decimals/i);
  expect((await dataset.send("tiny-prices")).body.doubts).toMatchObject([
    { kind: "PRICE_TOO_SMALL", status: "OPEN", description: sixDecimals },
  ]);
  expect((await dataset.send("tiny-prices-dropped", "previews")).body.warnings).toContainEqual(
    "Line 2 was skipped: six decimals are too few for so small a price.",
  );
  const file = priceFile(["2021-03-01,0.0000001"]);
  const { status, body } = await dataset.owner.upload(`/datasets/${dataset.id}/files`, file, X);
  expect([status, JSON.stringify(body)]).toEqual([422, sixDecimals]);
});

test("two doubts of one kind on one day are both kept, through a second import too", async () => {
  const source = stockX(400, 400, 100, 100, 200, 200, 400, 400, "200,200,200,200,0,0,2", 200);
  const dataset = await newDataset(source, source);
  expect(await dataset.doubts("toDate=2020-01-03")).toHaveLength(2);
});

test("an instrument knows its period, and a mix of periods is warned of", async () => {
  const rows = ["01", "08", "15", "22"].map((day) => `2021-03-${day},10`);
  const dataset = await newDataset({ ticker: "W", rows });
  const { warnings } = succeeded(await importInto(dataset.owner, dataset.id, stockX(1, 1.1)));
  expect(warnings).toEqual([expect.stringContaining("mixes daily, weekly or monthly")]);
  expect((await dataset.read("")).instruments.map(({ period }) => period)).toEqual(["WEEK", "DAY"]);
});

describe("decisions", () => {
  test.each([
    // The shares lose 200, and 100 dividends come on top.
    ["ACCEPT", "ACCEPTED", "117800.00"],
    ["REPAIR", "REPAIRED", "99980.00"],
    ["LEAVE_OUT", "REPAIRED", "99800.00"],
  ])("%s of a dividend outlasts a repeated import", async (decision, status, equity) => {
    const dataset = await newDataset();
    await dataset.send("dividend-100x");
    const [doubt] = await dataset.doubts();
    expect((await dataset.decide(doubt, decision)).body).toMatchObject({ status, decision });
    await dataset.send("dividend-100x");
    expect(await dataset.doubts()).toMatchObject([{ id: doubt.id, decision }]);
    expect((await dataset.read("")).doubtCounts).toMatchObject({ OPEN: 0, [status]: 1 });
    expect(await (await dataset.host()).hold()).toBe(equity);
  });

  test("a repair is undone exactly, until a game uses the dataset", async () => {
    const dataset = await newDataset();
    await dataset.send("100x-switch");
    const [doubt] = await dataset.doubts();
    const closesAfter = async (decision) => {
      succeeded(await dataset.decide(doubt, decision));
      return (await dataset.closes()).join(" ");
    };
    expect(await closesAfter("LEAVE_OUT")).toBe("610 600 600");
    expect((await dataset.read("")).instruments[0].barCount).toBe(3);
    expect(await closesAfter(null)).toBe("610 6.1 6 600 600");
    await dataset.host();
    expect(await closesAfter("REPAIR")).toBe("610 610 600 600 600");
    expect((await dataset.decide(doubt, null)).body.i18nKey).toBe("error.api.doubt.in.use");
  });

  test("nothing changes a day that a game has played", async () => {
    const dataset = await newDataset(stockX(100, 50, "50,50,50,50,1,20", 50));
    await (await dataset.host()).advance(2);
    const [split, dividend] = await dataset.doubts();
    for (const answer of [
      await dataset.decide(split, "REPAIR"),
      await dataset.decide(dividend, "ACCEPT"),
    ])
      expect([answer.status, answer.body.i18nKey]).toEqual([409, "error.api.doubt.days.played"]);
    expect((await dataset.decide(split, "ACCEPT")).status).toBe(200);
    expect(await dataset.doubts("status=OPEN")).toMatchObject([{ id: dividend.id }]);
  });

  test("one decision can settle all of a kind, and only the choices offered count", async () => {
    const paying = "9,9,9,9,1,5";
    const dataset = await newDataset(stockX(9, paying, paying, 18), {
      ticker: "T",
      rows: ["2020-01-09,0.00001"],
    });
    const all = await dataset.doubts();
    expect(await dataset.doubts("fromDate=2020-01-03&toDate=2020-01-04")).toHaveLength(2);
    succeeded(await dataset.decide(all[0], "REPAIR", { alike: true }));
    expect((await dataset.doubts("ticker=x")).map(({ status }) => status)).toEqual([
      "REPAIRED",
      "REPAIRED",
      "OPEN",
    ]);
    expect((await dataset.decide(all.at(-1), "REPAIR")).status).toBe(400);
    expect((await dataset.decide({ id: "none" }, "REPAIR")).status).toBe(404);
  });
});

test("what release 0.1.0 stored is checked and not altered, and its games pay as they did", async () => {
  const dataset = await newDataset(stockX(200, 200, "198,198,198,198,1,2", 198, 198));
  const old = await dataset.host();
  await sql(
    `WITH i AS (UPDATE "DatasetInstrument" SET checked = false WHERE "datasetId" = $1 RETURNING key),
      a AS (UPDATE "DatasetAction" SET dividend = 180 WHERE "instrumentKey" = (TABLE i)),
      b AS (UPDATE "DatasetBar" SET low = 1.98 WHERE "instrumentKey" = (TABLE i) AND date = '2020-01-04'),
      d AS (UPDATE "Dataset" SET revision = revision + 1 WHERE id = $1)
    UPDATE "Game" SET "paysDoubtfulDividends" = true WHERE "datasetId" = $1`,
    [dataset.id],
  );
  const before = await dataset.read("/bars?ticker=X");
  const fresh = await dataset.host();
  expect(await dataset.doubts()).toMatchObject([
    { kind: "DIVIDEND_WITHOUT_FALL", status: "OPEN" },
    { kind: "FIELD_SLIP", status: "OPEN" },
  ]);
  expect(await dataset.read("/bars?ticker=X")).toEqual(before);
  expect([await old.hold(), await fresh.hold()]).toEqual(["117800.00", "99800.00"]);
  succeeded(await importInto(dataset.owner, dataset.id, { ticker: "X", rows: ["2020-01-06,199"] }));
  expect((await dataset.read("/bars?ticker=X")).content[3].low).toBe("1.98");
});
