import { randomBytes } from "node:crypto";
import type { DatasetResource } from "@/lib/contract/datasets";
import type { GenerateRequest, Scenario } from "@/lib/contract/generated-datasets";
import type { Currency } from "@/lib/domain/money/currency";
import { MINUTE_MS } from "@/lib/domain/time/time";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { finishInSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import { heavyWork } from "@/lib/server/1-runtime/limits/heavy-work";
import { enforceRateLimit, type RateLimit } from "@/lib/server/1-runtime/limits/rate-limit";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import type { Caller } from "@/lib/server/2-callers/caller";
import { withInstruments } from "./dataset-access";
import { newDataset, type LockedDataset } from "./dataset-lock";
import { toDatasetResource } from "./dataset-resource";
import { insertDataset } from "./datasets";
import { generateEconomy } from "./economy/generate-economy";
import { storeEconomy } from "./store-economy";
import { checkRoomFor } from "./import-guards";
import { writeTrustedSeries } from "./write-series";
import { generateMarket } from "./generate/generate-market";
import { DAYS } from "./generate/generated-days";

const GENERATIONS: RateLimit = {
  name: "generated datasets",
  max: 30,
  windowMs: 10 * MINUTE_MS,
  refusal: "limit.generated.datasets",
};

const SECRET_BYTES = 32;

type Store = (dataset: LockedDataset) => Promise<void>;

function drawPrices(secret: Buffer, scenario: Scenario, currency: Currency): Store {
  const market = generateMarket(secret, scenario);
  return async (dataset) => {
    await checkRoomFor(dataset, market.length * DAYS.length);
    for (const { days, ...named } of market)
      await writeTrustedSeries(dataset, { ...named, currency }, days, "DAY");
  };
}

async function draw(secret: Buffer, request: GenerateRequest): Promise<Store> {
  const { model, scenario, currency, years = 1, period = "DAY" } = request;
  if (model !== "ECONOMY" && scenario) return drawPrices(secret, scenario, currency);
  const economy = await finishInSlices(generateEconomy(secret, { years, period, scenario }));
  return (dataset) => storeEconomy(dataset, economy, currency, period);
}

/** Neither the seed nor the story is kept, so nothing but the prices can give a surprise away. */
async function generate(
  caller: Caller,
  request: GenerateRequest,
  t: Translator,
): Promise<DatasetResource> {
  const { name, scenario, seed } = request;
  const secret = seed === undefined ? randomBytes(SECRET_BYTES) : Buffer.from(String(seed));
  const store = await draw(secret, request);
  const title = name ?? t(`dataset.generated.${scenario ?? "ECONOMY"}`);
  const dataset = await inTransaction(async (tx) => {
    const { id, ownerId } = await insertDataset(tx, caller.id, title);
    await store(newDataset(tx, { id, ownerId }));
    return tx.dataset.update({
      where: { id },
      data: { generated: true },
      include: withInstruments,
    });
  });
  return toDatasetResource(caller, dataset);
}

export async function generateDataset(
  caller: Caller,
  request: GenerateRequest,
  t: Translator,
): Promise<DatasetResource> {
  await countGeneration(caller);
  return heavyWork(caller.id, () => generate(caller, request, t));
}

export function countGeneration(caller: Caller): Promise<void> {
  return enforceRateLimit(GENERATIONS, caller.id);
}

/**
 * Draws an economy, which is heavy work. The answer stores it as a temporary dataset and gives
 * its id. Call that in the transaction that makes its first game, so that neither is left alone.
 */
export async function drawTemporaryEconomy(
  settings: Pick<GenerateRequest, "currency" | "scenario" | "years" | "period">,
): Promise<(tx: Db) => Promise<string>> {
  const store = await draw(randomBytes(SECRET_BYTES), { ...settings, model: "ECONOMY" });
  return async (tx) => {
    const id = newId();
    const { scenario = null } = settings;
    await tx.dataset.create({ data: { id, name: id, generated: true, temporary: true, scenario } });
    await store(newDataset(tx, { id, ownerId: null }));
    return id;
  };
}
