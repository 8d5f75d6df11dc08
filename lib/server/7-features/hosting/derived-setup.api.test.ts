import { expect, test } from "vitest";
import { createDataset } from "@/test/datasets";
import { onWeekdays } from "@/test/options";
import { signUp, succeeded } from "@/test/player";
import { hostGameAs } from "@/test/replay";

const BOTH = { allowBonds: true, allowOptions: true };
const NEITHER = { allowBonds: false, allowOptions: false };
const economy = (period) => ({ feed: "REPLAY", newEconomy: { years: 2, period } });
const weekly = {
  ticker: "X",
  rows: ["01-03", "01-10", "01-17", "01-24", "01-31", "02-07"].map((day) => `2020-${day},100`),
};

async function refusalsOf(host, settings) {
  const form = { name: "Lesson", currency: "USD", startingCash: "100000", ...settings };
  const { status, body } = await host.post("/games", form);
  expect(status).toBe(400);
  return body.fields.map(({ field, i18nKey }) => `${field} ${i18nKey.replace("error.field.", "")}`);
}

test("bonds need a feed with rates", async () => {
  const host = await signUp();
  const datasetId = await createDataset(host, onWeekdays([100, 100, 100]));
  for (const feed of [{ feed: "SIMULATED" }, { feed: "LIVE" }, { feed: "REPLAY", datasetId }])
    expect(await refusalsOf(host, { ...feed, allowBonds: true })).toEqual([
      "allowBonds needsShortRate",
    ]);
  const { game } = await hostGameAs(host, { ...economy("MONTH"), allowBonds: true });
  expect(game).toMatchObject({ allowBonds: true, allowOptions: false });
});

test("options need daily bars or the simulated market", async () => {
  const host = await signUp();
  const datasetId = await createDataset(host, weekly);
  for (const feed of [{ feed: "LIVE" }, { feed: "REPLAY", datasetId }, economy("MONTH")])
    expect(await refusalsOf(host, { ...feed, allowOptions: true })).toEqual([
      "allowOptions noOptionsOnFeed",
    ]);
  const { game } = await hostGameAs(host, { feed: "SIMULATED", allowOptions: true });
  expect(game).toMatchObject({ allowBonds: false, allowOptions: true });
});

test("neither goes with an income", async () => {
  const settings = { ...economy("DAY"), ...BOTH, income: "300" };
  expect(await refusalsOf(await signUp(), settings)).toEqual([
    "allowBonds notWithIncome",
    "allowOptions notWithIncome",
  ]);
});

test("both are off unless asked for, and a copy keeps them", async () => {
  const host = await signUp();
  expect((await hostGameAs(host, { feed: "SIMULATED" })).game).toMatchObject(NEITHER);
  const { game } = await hostGameAs(host, { ...economy("DAY"), ...BOTH });
  expect(succeeded(await host.post(`/games/${game.id}/copies`, { name: "Again" }))).toMatchObject(
    BOTH,
  );
});
