import { beforeAll, describe, expect, test } from "vitest";
import { datasetSchema } from "@/lib/contract/datasets";
import { db } from "@/lib/server/1-runtime/database/database";
import { createDataset, csvFile, importInto, priceFile } from "@/test/datasets";
import { admin, signUp, succeeded, visitor } from "@/test/player";

const ACME = { ticker: "ACME", rows: ["2020-01-02,10", "2020-01-03,11", "2020-01-06,12"] };
const refusal = (status, key) => ({ status, body: { i18nKey: `error.api.${key}` } });
const publish = (id) => db().dataset.update({ where: { id }, data: { published: true } });
const host = (client, datasetId) =>
  client.post("/games", {
    name: "Replay",
    feed: "REPLAY",
    currency: "USD",
    startingCash: "1000",
    datasetId,
  });
const listedIds = async (client) =>
  (await client.get("/datasets?size=200")).body.content.map(({ id }) => id);

let owner, other, headmaster;
beforeAll(async () => {
  [owner, other, headmaster] = await Promise.all([signUp(), signUp(), admin()]);
});

describe("a dataset", () => {
  test("is created empty, shows its coverage, and can be emptied and erased", async () => {
    const made = await owner.post("/datasets", { name: " Crisis " });
    const { id } = datasetSchema.parse(made.body);
    expect(made).toMatchObject({
      status: 201,
      body: { name: "Crisis", firstDate: null, instruments: [], rates: null },
    });
    expect(made.headers.get("location")).toBe(`/api/datasets/${id}`);

    await importInto(owner, id, ACME);
    await importInto(owner, id, { ticker: "^gspc", rows: ["2019-12-31,3230.78"] });
    await importInto(owner, id, {
      rates: ["Date,USD,GBP", "2020-01-02,1.12,0.85", "2020-01-03,1.11,N/A"],
    });
    expect((await owner.get(`/datasets/${id}`)).body).toMatchObject({
      firstDate: "2019-12-31",
      lastDate: "2020-01-06",
      instruments: expect.arrayContaining([
        {
          ticker: "ACME",
          name: "ACME",
          kind: "STOCK",
          currency: "USD",
          period: "DAY",
          barCount: 3,
          firstDate: "2020-01-02",
          lastDate: "2020-01-06",
        },
        expect.objectContaining({ ticker: "^GSPC", name: "S&P 500", kind: "INDEX" }),
      ]),
      rates: { currencies: ["GBP", "USD"], firstDate: "2020-01-02", lastDate: "2020-01-03" },
    });

    expect((await owner.delete(`/datasets/${id}/instruments/%5Egspc`)).status).toBe(204);
    expect(await owner.get(`/datasets/${id}/bars?ticker=%5EGSPC`)).toMatchObject(
      refusal(404, "dataset.instrument.not.found"),
    );
    expect((await owner.delete(`/datasets/${id}`)).status).toBe(204);
    expect(await owner.get(`/datasets/${id}`)).toMatchObject(refusal(404, "dataset.not.found"));
  });

  test("keeps all that a game uses", async () => {
    const id = await createDataset(owner, ACME);
    const game = succeeded(await host(owner, id));
    expect(await owner.delete(`/datasets/${id}`)).toMatchObject(refusal(409, "dataset.in.use"));
    expect(await owner.delete(`/datasets/${id}/instruments/ACME`)).toMatchObject(
      refusal(409, "dataset.in.use"),
    );
    succeeded(await owner.delete(`/games/${game.id}`));
    expect((await owner.delete(`/datasets/${id}`)).status).toBe(204);
  });

  test("a preview proposes from the file's name, and stores nothing", async () => {
    const id = await createDataset(owner);
    const rows = Array.from({ length: 300 }, (_, at) => `${1800 + at}-01-02,${at + 1}`);
    const { body } = await owner.upload(`/datasets/${id}/previews`, priceFile(rows, "BARC.L.csv"));
    expect(body).toMatchObject({
      content: "PRICES",
      ticker: "BARC.L",
      name: "Barclays",
      currency: "GBX",
      kind: "STOCK",
      rowCount: 300,
    });
    expect(body.closes).toHaveLength(200);
    expect([body.closes[0].close, body.closes[199].close]).toEqual(["1", "300"]);
    const rates = await owner.upload(
      `/datasets/${id}/previews`,
      csvFile(["Date,USD", "2020-01-02,1.12"], "ECB.csv"),
    );
    expect(rates.body).toMatchObject({ content: "RATES", ticker: null, closes: [] });
    expect((await owner.get(`/datasets/${id}`)).body).toMatchObject({
      instruments: [],
      rates: null,
    });
  });
});

describe("access", () => {
  async function statuses(client, id) {
    const answers = [
      await client.get(`/datasets/${id}`),
      await client.get(`/datasets/${id}/bars?ticker=ACME`),
      await importInto(client, id, ACME),
      await client.upload(`/datasets/${id}/previews`, priceFile(ACME.rows)),
      await client.delete(`/datasets/${id}/instruments/ACME`),
      await client.delete(`/datasets/${id}`),
    ];
    return answers.map(({ status }) => status);
  }

  test("a private dataset is for its owner and admins", async () => {
    const id = await createDataset(owner, ACME);
    expect(await statuses(visitor(), id)).toEqual(Array(6).fill(401));
    expect(await statuses(other, id)).toEqual(Array(6).fill(404));
    expect((await host(other, id)).status).toBe(404);
    expect(await listedIds(other)).not.toContain(id);
    expect(await listedIds(owner)).toContain(id);
    expect(await statuses(headmaster, id)).toEqual([200, 200, 201, 200, 204, 204]);
  });

  test("a published one can be read by all, and changed by no more", async () => {
    const id = await createDataset(owner, ACME);
    await publish(id);
    expect(await statuses(other, id)).toEqual([200, 200, 403, 403, 403, 403]);
    expect((await other.get(`/datasets/${id}`)).body.links.map(({ rel }) => rel)).toEqual([
      "self",
      "doubts",
      "bars",
    ]);
    expect(await listedIds(other)).toContain(id);
    await owner.delete(`/datasets/${id}`);
  });

  test("its owner renames it, and only an admin publishes or withdraws it", async () => {
    const path = `/datasets/${await createDataset(owner, ACME)}`;
    expect((await other.patch(path, { name: "Mine" })).status).toBe(404);
    expect((await owner.patch(path, { name: "" })).status).toBe(400);
    expect(succeeded(await owner.patch(path, { name: "Renamed" })).name).toBe("Renamed");
    expect(await owner.patch(path, { name: "Lost", published: true })).toMatchObject(
      refusal(403, "auth.admin.required"),
    );
    succeeded(await headmaster.patch(path, { published: true }));
    expect(succeeded(await owner.patch(path, {})).published).toBe(true);
    expect((await other.get(path)).body).toMatchObject({ name: "Renamed", published: true });
    expect(await other.patch(path, { name: "Mine" })).toMatchObject(
      refusal(403, "dataset.not.yours"),
    );
    succeeded(await headmaster.patch(path, { published: false }));
    expect((await other.get(path)).status).toBe(404);
    await owner.delete(path);
  });

  test("a player cannot see the future until the game has ended", async () => {
    const id = await createDataset(owner, ACME);
    await publish(id);
    const game = succeeded(await host(owner, id));
    for (const player of [other, headmaster]) {
      succeeded(await player.post(`/games/${game.id}/members`, { joinCode: game.joinCode }));
      expect(await statuses(player, id)).toEqual(Array(6).fill(404));
      expect((await host(player, id)).status).toBe(404);
      expect(await listedIds(player)).not.toContain(id);
    }
    expect((await owner.get(`/datasets/${id}`)).status).toBe(200);
    succeeded(await owner.post(`/games/${game.id}/clock`, { advance: 2 }));
    expect((await other.get(`/datasets/${id}/bars?ticker=ACME`)).status).toBe(200);
    await owner.delete(`/games/${game.id}`);
    await owner.delete(`/datasets/${id}`);
  });
});

describe("limits", () => {
  test("fifty datasets a user, however requests race", async () => {
    const user = await signUp();
    const data = Array.from({ length: 49 }, (_, at) => ({
      id: `${user.id}-${at}`,
      name: "x",
      ownerId: user.id,
    }));
    await db().dataset.createMany({ data });
    const answers = await Promise.all(
      [1, 2, 3].map(() => user.post("/datasets", { name: "One more" })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409]);
    await db().dataset.deleteMany({ where: { ownerId: user.id } });
  });

  test("five hundred instruments a dataset, and five million rows a user", async () => {
    const user = await signUp();
    const datasetId = await createDataset(user, ACME);
    const day = new Date("2020-01-02");
    const filler = {
      datasetId,
      name: "x",
      kind: "STOCK",
      currency: "USD",
      firstDate: day,
      lastDate: day,
    };
    const data = Array.from({ length: 499 }, (_, at) => ({
      ...filler,
      ticker: `T${at}`,
      barCount: at === 0 ? 4_999_996 : 0,
    }));
    await db().datasetInstrument.createMany({ data });
    const add = (source) => importInto(user, datasetId, source);
    expect(await add({ ...ACME, ticker: "MORE" })).toMatchObject(
      refusal(409, "dataset.quota.instruments"),
    );
    expect((await add({ rates: ["Date,USD", "2020-01-02,1.1"] })).status).toBe(201);
    expect(await add({ ticker: "ACME", rows: ["2020-01-07,13"] })).toMatchObject(
      refusal(409, "dataset.quota.rows"),
    );
    expect((await add(ACME)).status).toBe(201);
    await user.delete(`/datasets/${datasetId}`);
  });

  test("a thousand days of dividends, and two million rows a file", async () => {
    const id = await createDataset(owner);
    const rows = Array.from(
      { length: 1001 },
      (_, at) => `${1800 + (at % 350)}-01-1${Math.floor(at / 350)},5,5,5,5,1,0.1`,
    );
    expect(await importInto(owner, id, { ticker: "A", rows })).toMatchObject(
      refusal(409, "dataset.quota.actions"),
    );
    expect((await owner.get(`/datasets/${id}`)).body.instruments).toEqual([]);
    const long = { name: "long.csv", bytes: Buffer.from("1\n".repeat(2_000_002)) };
    expect(await owner.upload(`/datasets/${id}/files`, long)).toMatchObject(
      refusal(413, "import.too.large"),
    );
  });
});
