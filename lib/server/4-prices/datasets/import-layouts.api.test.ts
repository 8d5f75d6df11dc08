import { beforeAll, describe, expect, test } from "vitest";
import { createDataset, csvFile, priceFile, REAL_DATA_DIR } from "@/test/datasets";
import { signUp, succeeded } from "@/test/player";
import { caseFile } from "@/test/price-files";
import { hostGame } from "@/test/replay";
import { workbook } from "@/test/workbook";

const ACME = { ticker: "ACME", currency: "USD" };
const MANY = ["Ticker,Date,Close", "ZZZZ,2020-01-02,1", "BARC.L,2020-01-02,2", "ZZZZ,2020-01-03,1"];

let owner;
beforeAll(async () => {
  owner = await signUp();
});
const instrumentsOf = async (id) => succeeded(await owner.get(`/datasets/${id}`)).instruments;

test("a file of many tickers takes the currency sent for those that are unknown", async () => {
  const id = await createDataset(owner);
  const preview = succeeded(await owner.upload(`/datasets/${id}/previews`, csvFile(MANY)));
  expect(preview.instruments).toMatchObject([{ currency: null }, { currency: "GBX" }]);
  expect(await owner.upload(`/datasets/${id}/files`, csvFile(MANY))).toMatchObject({
    status: 400,
    body: { fields: [{ field: "currency" }] },
  });
  const result = succeeded(
    await owner.upload(`/datasets/${id}/files`, csvFile(MANY), { currency: "USD" }),
  );
  expect(result).toMatchObject({
    ticker: null,
    imported: 3,
    instruments: [
      { ticker: "ZZZZ", currency: "USD", imported: 2 },
      { ticker: "BARC.L", currency: "GBX", imported: 1 },
    ],
  });
  expect(result.warnings[0]).toBe("BARC.L was stored in GBX, not in USD.");
  expect(await instrumentsOf(id)).toHaveLength(2);
});

test("none of many tickers is stored if one would alter a played day", async () => {
  const { client, game } = await hostGame([
    { ticker: "BARC.L", rows: ["2020-01-02,9", "2020-01-03,9"] },
  ]);
  const dataset = `/datasets/${game.datasetId}`;
  expect((await client.upload(`${dataset}/files`, csvFile(MANY), { currency: "USD" })).status).toBe(
    409,
  );
  expect((await client.get(dataset)).body.instruments).toMatchObject([{ ticker: "BARC.L" }]);
});

test.each([
  ["unreadable", "columns", '{"close":"Záró"}', ["Nap;Záró", "2020-01-02;1,25"]],
  ["ambiguous", "decimalMark", "COMMA", ["Date;Close", "2020-01-02;1,250"]],
  ["ambiguous", "dateOrder", "DMY", ["Date;Close", "02/01/2020;1,25"]],
])("a file that is %s names %s, which settles it", async (key, field, choice, lines) => {
  const dataset = `/datasets/${await createDataset(owner)}`;
  expect(await owner.upload(`${dataset}/files`, csvFile(lines), ACME)).toMatchObject({
    status: 422,
    body: { i18nKey: `error.api.import.${key}`, fields: [{ field }] },
  });
  expect(succeeded(await owner.upload(`${dataset}/layouts`, csvFile(lines))).rows).toEqual([
    { line: 2, cells: lines[1].split(";") },
  ]);
  succeeded(await owner.upload(`${dataset}/files`, csvFile(lines), { ...ACME, [field]: choice }));
  expect((await owner.get(`${dataset}/bars?ticker=ACME`)).body.content).toMatchObject([
    { date: "2020-01-02", close: "1.25" },
  ]);
});

test.each(["close=2", '{"price":2}', '{"close":0}'])(
  "columns of %s are not valid",
  async (columns) => {
    const files = `/datasets/${await createDataset(owner)}/files`;
    expect((await owner.upload(files, csvFile(MANY), { columns })).status).toBe(400);
  },
);

test("a code that is no currency's is refused, and a former or minor one taken", async () => {
  const files = `/datasets/${await createDataset(owner)}/files`;
  const send = (currency) =>
    owner.upload(files, priceFile(["2020-01-02,1"]), { ...ACME, currency });
  expect(await send("EUO")).toMatchObject({
    status: 400,
    body: { fields: [{ field: "currency", i18nKey: "error.field.unknownCurrency" }] },
  });
  for (const currency of ["dem", "ZAc", "GBp"]) expect((await send(currency)).status).toBe(201);
});

test("a preview and an import count the splits and dividends", async () => {
  const dataset = `/datasets/${await createDataset(owner)}`;
  const file = priceFile(["2020-01-02,8,8,8,8,1,0.1,1", "2020-01-03,4,4,4,4,1,0.1,2"]);
  for (const route of ["previews", "files"]) {
    const { body } = await owner.upload(`${dataset}/${route}`, file, ACME);
    expect(body).toMatchObject({ splitCount: 1, dividendCount: 2 });
  }
});

test("SPX is proposed as the index, but stays a stock for a program that sends no kind", async () => {
  const id = await createDataset(owner);
  const file = csvFile(["Symbol,Date,Close", "SPX,2020-01-02,3257.85"]);
  expect(succeeded(await owner.upload(`/datasets/${id}/previews`, file))).toMatchObject({
    ticker: "SPX",
    name: "S&P 500",
    kind: "INDEX",
    currency: "USD",
  });
  succeeded(await owner.upload(`/datasets/${id}/files`, file, { ticker: "SPX", currency: "USD" }));
  expect(await instrumentsOf(id)).toMatchObject([{ kind: "STOCK" }]);
});

test("with its adjustment undone, a file's dividend leaves a holder even", async () => {
  const file = caseFile("dividend-adjusted-close.csv");
  const previews = `/datasets/${await createDataset(owner)}/previews`;
  expect(succeeded(await owner.upload(previews, file))).toMatchObject({
    mayBeAdjusted: true,
    warnings: [expect.stringContaining("would get each one twice")],
  });
  const host = await hostGame([{ file, ...ACME, adjustment: "DIVIDENDS" }], {
    startingCash: "1000",
    startDate: "2021-03-01",
  });
  succeeded(await host.trade("BUY", 10, "ACME"));
  await host.clock({ advance: 2 });
  // 10 shares that fell from 100 to 95, and 5 on each.
  expect(await host.portfolio()).toMatchObject({ cash: "50.00", equity: "1000.00" });
});

test("rates are removed from a dataset, unless a game uses it", async () => {
  const sources = [
    { ticker: "ACME", rows: ["2020-01-02,9", "2020-01-03,9"] },
    { rates: ["Date,USD,JPY", "2020-01-02,1.1,120"] },
  ];
  const { client, game } = await hostGame(sources);
  const [used, unused] = [game.datasetId, await createDataset(client, ...sources)];
  const read = async (id) => succeeded(await client.get(`/datasets/${id}`));
  expect((await read(unused)).rates).not.toBeNull();
  expect((await client.delete(`/datasets/${unused}/rates`)).status).toBe(204);
  expect(await read(unused)).toMatchObject({ rates: null, instruments: [{ barCount: 2 }] });
  expect(await client.delete(`/datasets/${used}/rates`)).toMatchObject({
    status: 409,
    body: { i18nKey: "error.api.dataset.in.use" },
  });
  expect((await read(used)).rates.currencies).toEqual(["JPY", "USD"]);
});

test("a workbook is imported", async () => {
  const id = await createDataset(owner);
  const bytes = workbook([
    ["Date", "Close"],
    [new Date("2020-01-02"), 1.25],
  ]);
  succeeded(await owner.upload(`/datasets/${id}/files`, { name: "a.xlsx", bytes }, ACME));
  expect(await instrumentsOf(id)).toMatchObject([{ barCount: 1, firstDate: "2020-01-02" }]);
});

describe.skipIf(!REAL_DATA_DIR)("real files", () => {
  test("holding 4063.T across its split shows no false jump in equity", async () => {
    const source = {
      ticker: "4063.T",
      currency: "JPY",
      real: "history/4063-T-1d-bad-div-fixed.csv",
    };
    const host = await hostGame([source], {
      currency: "JPY",
      startingCash: "2103000",
      startDate: "2023-03-29",
    });
    // All the cash, at 5 × 4,206.
    succeeded(await host.trade("BUY", 100, "4063.T"));
    await host.clock({ advance: 1 });
    // 500 shares at 4,161, and a dividend of 55 on each.
    expect(Number((await host.portfolio()).equity)).toBe(500 * 4161 + 500 * 55);
  });
});
