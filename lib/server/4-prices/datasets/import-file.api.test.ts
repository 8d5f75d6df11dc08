import { beforeAll, describe, expect, test } from "vitest";
import { db } from "@/lib/server/1-runtime/database/database";
import { createDataset, csvFile, importInto, priceFile, REAL_DATA_DIR } from "@/test/datasets";
import { signUp, succeeded } from "@/test/player";

const ACME = {
  ticker: "ACME",
  rows: ["2020-01-02,10,12,9,11,500,0.25,1", "2020-01-06,6,6,5,5.5,900,0,2", "2020-01-07,6"],
};
const RATES = { rates: ["Date,USD", "2020-01-02,1.12", "2020-01-07,1.11"] };
const refusal = (status, key) => ({ status, body: { i18nKey: `error.api.${key}` } });

let owner;
beforeAll(async () => {
  owner = await signUp();
});
const barsOf = async (id, ticker = "ACME") =>
  succeeded(await owner.get(`/datasets/${id}/bars?ticker=${ticker}`)).content;
const revisionOf = async (id) => (await db().dataset.findUnique({ where: { id } })).revision;

describe("an import", () => {
  test("stores bars and actions, and changes nothing when repeated", async () => {
    const id = await createDataset(owner);
    const result = {
      ticker: "ACME",
      imported: 3,
      skipped: 0,
      firstDate: "2020-01-02",
      lastDate: "2020-01-07",
      warnings: [],
    };
    for (const revision of [1, 2]) {
      expect(await importInto(owner, id, ACME)).toMatchObject({ status: 201, body: result });
      expect(await revisionOf(id)).toBe(revision);
      expect(await barsOf(id, "acme")).toEqual([
        {
          date: "2020-01-02",
          open: "10",
          high: "12",
          low: "9",
          close: "11",
          volume: "500",
          dividend: "0.25",
          split: null,
        },
        {
          date: "2020-01-06",
          open: "6",
          high: "6",
          low: "5",
          close: "5.5",
          volume: "900",
          dividend: null,
          split: "2:1",
        },
        {
          date: "2020-01-07",
          open: "6",
          high: "6",
          low: "6",
          close: "6",
          volume: "0",
          dividend: null,
          split: null,
        },
      ]);
    }
  });

  test("merges by day, and erases an action only where the file denies it", async () => {
    const id = await createDataset(owner, { ...ACME, name: "Acme Ltd" });
    await importInto(owner, id, {
      ticker: "ACME",
      rows: ["2019-12-31,8", "2020-01-02,10", "2020-01-06,6,6,6,6,1,0,1"],
    });
    expect(await barsOf(id)).toMatchObject([
      { close: "8" },
      { close: "10", dividend: "0.25" },
      { split: null },
      { close: "6" },
    ]);
    expect((await owner.get(`/datasets/${id}`)).body.instruments).toMatchObject([
      { name: "Acme Ltd", barCount: 4, firstDate: "2019-12-31", lastDate: "2020-01-07" },
    ]);
  });

  test("takes files that arrive together", async () => {
    const id = await createDataset(owner);
    await Promise.all(
      [1, 2, 3, 4].map((day) =>
        importInto(owner, id, { ticker: "ACME", rows: [`2020-01-0${day},5`, "2020-01-09,5"] }),
      ),
    );
    expect((await owner.get(`/datasets/${id}`)).body.instruments).toMatchObject([{ barCount: 5 }]);
  });

  test("takes names from the catalogue, and GBp for pence", async () => {
    const rows = ["2020-01-02,5"];
    const id = await createDataset(
      owner,
      { ticker: "barc.l", currency: "GBp", rows },
      { ticker: "GSPC", kind: "INDEX", rows },
    );
    expect((await owner.get(`/datasets/${id}`)).body.instruments).toMatchObject([
      { ticker: "BARC.L", name: "Barclays", currency: "GBX" },
      { ticker: "GSPC", name: "S&P 500", kind: "INDEX" },
    ]);
    expect((await owner.delete(`/datasets/${id}/instruments/BARC.L`)).status).toBe(204);
  });

  test("names what is wrong, in the caller's language, and stores nothing", async () => {
    const id = await createDataset(owner);
    const files = `/datasets/${id}/files`;
    const unnamed = await owner.upload(files, priceFile(ACME.rows));
    expect(unnamed).toMatchObject({
      status: 400,
      body: { fields: [{ field: "ticker" }, { field: "currency" }] },
    });
    const broken = await owner.upload(
      `${files}?lang=fr`,
      priceFile([...ACME.rows, "2020-01-08,six"]),
      { ticker: "A", currency: "USD" },
    );
    expect(broken).toMatchObject(refusal(422, "import.unreadable"));
    expect(broken.body.error).toMatch(/^Ligne 5, colonne Open.*six/);
    expect(await owner.upload(files, csvFile([]))).toMatchObject(refusal(422, "import.unreadable"));
    const unclear = { ticker: "A", rows: ["01/02/2020,5", "01/03/2020,null"] };
    expect(await importInto(owner, id, unclear)).toMatchObject(refusal(422, "import.ambiguous"));
    expect(await revisionOf(id)).toBe(0);
    expect((await importInto(owner, id, { ...unclear, dateOrder: "DMY" })).body).toMatchObject({
      firstDate: "2020-02-01",
      skipped: 1,
      warnings: ["Line 3 was skipped: prices are missing."],
    });
  });
});

describe("with a game whose clock shows 2020-01-06", () => {
  let id;
  beforeAll(async () => {
    const gone = { ticker: "GONE", rows: ["2020-01-02,3"] };
    id = await createDataset(owner, { ...ACME, rows: [...ACME.rows, "2020-01-08,7"] }, gone, RATES);
    const game = { name: "Replay", feed: "REPLAY", currency: "USD", startingCash: "1000" };
    succeeded(await owner.post("/games", { ...game, datasetId: id, startDate: "2020-01-06" }));
  });

  test.each([
    [
      "a changed bar",
      { ticker: "ACME", rows: ["2020-01-06,7", "2020-01-07,99"] },
      "import.days.played",
    ],
    ["an added bar", { ticker: "ACME", rows: ["2020-01-03,11"] }, "import.days.played"],
    [
      "a changed dividend",
      { ticker: "ACME", rows: ["2020-01-02,10,12,9,11,500,0.5,1"] },
      "import.days.played",
    ],
    ["a changed rate", { rates: ["Date,GBP,USD", "2020-01-02,0.85,1.2"] }, "import.days.played"],
    ["an added rate", { rates: ["Date,USD", "2020-01-06,1.2"] }, "import.days.played"],
    ["another currency", { ...ACME, currency: "EUR" }, "import.instrument.in.use"],
    ["another kind", { ...ACME, kind: "INDEX" }, "import.instrument.in.use"],
    [
      "more of a series that has ended",
      { ticker: "GONE", rows: ["2020-01-08,3"] },
      "import.series.ended",
    ],
  ])("%s is refused whole", async (_, source, key) => {
    const state = async () => [
      await revisionOf(id),
      await db().datasetRate.findMany({ where: { datasetId: id } }),
      await db().datasetInstrument.findMany({
        where: { datasetId: id },
        include: { bars: true, actions: true },
      }),
    ];
    const before = await state();
    expect(await importInto(owner, id, source)).toMatchObject(refusal(409, key));
    expect(await state()).toEqual(before);
  });

  test.each([
    ["the same prices", ACME],
    ["the same rates", RATES],
    ["later days", { ticker: "ACME", rows: ["2020-01-07,6.5", "2020-01-09,8"] }],
    ["a new instrument", { ...ACME, ticker: "NEW" }],
    ["a new currency", { rates: ["Date,GBP", "2020-01-02,0.85"] }],
  ])("%s can be imported", async (_, source) => {
    expect((await importInto(owner, id, source)).status).toBe(201);
  });
});

describe.skipIf(!REAL_DATA_DIR)("real files", () => {
  test("two years of AIG make one series", async () => {
    const years = [2009, 2008].map((year) => ({
      ticker: "AIG",
      real: `history/WIKI-AIG-${year}-quandl.csv`,
    }));
    const bars = await barsOf(await createDataset(owner, ...years), "AIG");
    expect(bars).toHaveLength(253 + 252);
    expect(bars.find(({ split }) => split)).toMatchObject({
      date: "2009-07-01",
      close: "18.08",
      split: "1:20",
    });
  });

  test("the ECB's zip is stored whole, and its one-day file adds nothing to it", async () => {
    const id = await createDataset(
      owner,
      { real: "fx/eurofxref-hist.zip" },
      { real: "fx/eurofxref.csv" },
    );
    expect(await db().datasetRate.count({ where: { datasetId: id } })).toBe(217_555);
    const { rates } = (await owner.get(`/datasets/${id}`)).body;
    expect(rates).toMatchObject({ firstDate: "1999-01-04", lastDate: "2026-04-13" });
    expect(rates.currencies).toHaveLength(41);
    await owner.delete(`/datasets/${id}`);
  });
});
