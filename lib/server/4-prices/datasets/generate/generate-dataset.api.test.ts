import { beforeAll, describe, expect, test } from "vitest";
import { datasetSchema } from "@/lib/contract/datasets";
import { db } from "@/lib/server/1-runtime/database/database";
import { createDataset, importInto } from "@/test/datasets";
import { signUp, succeeded, visitor } from "@/test/player";
import { hostGame, playing, stockX } from "@/test/replay";

const refusal = (status, key) => ({ status, body: { i18nKey: `error.api.${key}` } });
const generate = (client, body, headers?) => client.post("/datasets/generated", body, headers);
const barsOf = async (client, { id }, ticker) =>
  succeeded(await client.get(`/datasets/${id}/bars?ticker=${ticker}`)).content;

let owner, made, dataset;
const host = async (settings = {}) => {
  const form = { name: "Lesson", feed: "REPLAY", currency: "EUR", startingCash: "100000" };
  return succeeded(await owner.post("/games", { ...form, datasetId: dataset.id, ...settings }));
};

beforeAll(async () => {
  owner = await signUp();
  made = await generate(owner, { scenario: "BUBBLE", currency: "EUR", seed: 7, name: " Tulips " });
  dataset = datasetSchema.parse(made.body);
});

describe("generating", () => {
  test("answers with a full, labelled dataset", () => {
    expect(made.status).toBe(201);
    expect(made.headers.get("location")).toBe(`/api/datasets/${dataset.id}`);
    expect(dataset).toMatchObject({
      name: "Tulips",
      generated: true,
      firstDate: "2049-07-05",
      lastDate: "2050-12-30",
    });
    expect(dataset.instruments.map(({ currency, barCount }) => [currency, barCount])).toEqual(
      Array(26).fill(["EUR", 390]),
    );
  });

  test("repeats itself for a seed, and never without one", async () => {
    const pricesOf = async (body) =>
      barsOf(owner, succeeded(await generate(owner, { scenario: "BUBBLE", ...body })), "QUIBIT");
    expect(await pricesOf({ seed: "7" })).toEqual(await barsOf(owner, dataset, "QUIBIT"));
    expect(await pricesOf({})).not.toEqual(await pricesOf({}));
  });

  test("tells nothing of a surprise: two of them read alike", async () => {
    const [first, second] = await Promise.all(
      [1, 2].map(async (seed) => succeeded(await generate(owner, { scenario: "SURPRISE", seed }))),
    );
    const { id, createdAt, links } = first;
    expect(first.name).toBe("Surprise");
    expect({ ...second, id, createdAt, links }).toEqual(first);
  });

  test.each([
    [{}, "scenario"],
    [{ scenario: "MOON" }, "scenario"],
    [{ scenario: "GROWTH", currency: "XXX" }, "currency"],
    [{ scenario: "GROWTH", seed: "x".repeat(101) }, "seed"],
    [{ scenario: "GROWTH", seed: 1.5 }, "seed"],
    [{ scenario: "GROWTH", name: " " }, "name"],
  ])("refuses %j", async (body, field) => {
    expect(await generate(owner, body)).toMatchObject({
      status: 400,
      body: { fields: [{ field }] },
    });
  });

  test("needs a sign-in", async () => {
    expect((await generate(visitor(), { scenario: "GROWTH" })).status).toBe(401);
  });

  test("keeps to the quotas, and leaves nothing behind when refused", async () => {
    const user = await signUp();
    const where = { ownerId: user.id };
    const datasetId = await createDataset(user, stockX("1"));
    const fillTo = (barCount) =>
      db().datasetInstrument.updateMany({ where: { datasetId }, data: { barCount } });
    await fillTo(5_000_000 - 26 * 390 + 1);
    expect(await generate(user, { scenario: "GROWTH" })).toMatchObject(
      refusal(409, "dataset.quota.rows"),
    );
    expect(await db().dataset.count({ where })).toBe(1);

    await fillTo(1);
    const data = Array.from({ length: 48 }, (_, at) => ({
      ...where,
      id: `${user.id}${at}`,
      name: "A",
    }));
    await db().dataset.createMany({ data });
    const race = await Promise.all([1, 2].map(() => generate(user, { scenario: "GROWTH" })));
    expect(race.map(({ status }) => status).sort()).toEqual([201, 409]);
    expect(await db().dataset.count({ where })).toBe(50);
  });
});

describe("a generated dataset", () => {
  test("takes no files", async () => {
    for (const source of [stockX("1"), { rates: ["Date,USD", "2020-01-02,1.1"] }]) {
      expect(await importInto(owner, dataset.id, source)).toMatchObject(
        refusal(409, "dataset.generated"),
      );
    }
    expect((await owner.get(`/datasets/${dataset.id}`)).body).toEqual(made.body);
    expect(JSON.stringify(dataset.links)).not.toContain("files");
  });

  test("can be deleted", async () => {
    const { id } = succeeded(await generate(owner, { scenario: "SIDEWAYS" }));
    expect((await owner.delete(`/datasets/${id}`)).status).toBe(204);
  });
});

describe("a game on it", () => {
  test("is simulated for its players too, as the open game is and a replay of files is not", async () => {
    const { id, joinCode } = await host();
    const pupil = await signUp();
    succeeded(await pupil.post("/games/join", { joinCode }));
    expect((await pupil.get(`/games/${id}`)).body).toMatchObject({
      feed: "REPLAY",
      simulated: true,
      benchmarkId: "^PAPER",
      clock: { date: "2050-01-03" },
    });
    expect((await pupil.get("/games/open")).body.simulated).toBe(true);
    expect((await hostGame([stockX("1", "2")])).game.simulated).toBe(false);
  });

  test("knows the companies' industries and their index", async () => {
    const { id } = await host();
    expect((await owner.get(`/products/stocks/QUIBIT?game=${id}`)).body).toMatchObject({
      source: "REPLAY",
      industryId: "TECHNOLOGY",
    });
    const members = succeeded(await owner.get(`/products/stocks?game=${id}&index=%5EPAPER`));
    expect(members.page.totalElements).toBe(24);
  });

  test("carries a holding through its split and dividends to the end", async () => {
    const split = await db().datasetAction.findFirstOrThrow({
      where: { instrument: { datasetId: dataset.id }, splitNewShares: { not: null } },
      include: { instrument: true },
    });
    const { ticker } = split.instrument;
    const bars = await barsOf(owner, dataset, ticker);
    let [shares, cash] = [10, 100_000 - 10 * bars[130].close];
    for (const bar of bars.slice(131)) {
      if (bar.split) shares *= split.splitNewShares;
      cash += shares * Number(bar.dividend);
    }

    const game = await host();
    const player = playing(owner, game.portfolioId);
    succeeded(await player.trade("BUY", 10, ticker));
    const clock = succeeded(await owner.post(`/games/${game.id}/clock`, { advance: 259 }));
    expect(clock).toMatchObject({ date: "2050-12-30", ended: true });
    expect(Number((await player.portfolio()).equity)).toBeCloseTo(
      cash + shares * bars.at(-1).close,
      2,
    );
  });
});
