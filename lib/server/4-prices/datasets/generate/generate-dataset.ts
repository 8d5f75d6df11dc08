import { randomBytes } from "node:crypto";
import type { DatasetResource } from "@/lib/contract/datasets";
import type { GenerateRequest } from "@/lib/contract/generated-datasets";
import { MINUTE_MS } from "@/lib/domain/time/time";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { inTransaction } from "@/lib/server/1-runtime/database/database";
import { heavyWork } from "@/lib/server/1-runtime/limits/heavy-work";
import { enforceRateLimit, type RateLimit } from "@/lib/server/1-runtime/limits/rate-limit";
import type { Caller } from "@/lib/server/2-callers/caller";
import { withInstruments } from "../dataset-access";
import type { LockedDataset } from "../dataset-lock";
import { toDatasetResource } from "../dataset-resource";
import { insertDataset } from "../datasets";
import { checkRoomFor } from "../import-guards";
import { NO_SERIES } from "../stored-series";
import { writeSeries } from "../write-series";
import { generateMarket } from "./generate-market";
import { DAYS } from "./generated-days";

const GENERATIONS: RateLimit = {
  name: "generated datasets",
  max: 30,
  windowMs: 10 * MINUTE_MS,
  refusal: "limit.generated.datasets",
};

const SECRET_BYTES = 32;

/** Neither the seed nor the story is kept, so nothing but the prices can give a surprise away. */
async function generate(
  caller: Caller,
  { name, scenario, currency, seed }: GenerateRequest,
  t: Translator,
): Promise<DatasetResource> {
  const secret = seed === undefined ? randomBytes(SECRET_BYTES) : Buffer.from(String(seed));
  const market = generateMarket(secret, scenario);
  const title = name ?? t(`dataset.generated.${scenario}`);
  const dataset = await inTransaction(async (tx) => {
    const { id, ownerId } = await insertDataset(tx, caller.id, title);
    // It needs no lock, as nobody else can see it yet.
    const clocks = { playedUntil: null, withheldUntil: null };
    const open: LockedDataset = { tx, id, ownerId, generated: true, ...clocks };
    await checkRoomFor(open, market.length * DAYS.length);
    for (const { days, ...instrument } of market) {
      // Made-up prices are not checked: the wildest of them is meant.
      const plan = {
        ...NO_SERIES,
        days,
        written: days,
        period: "DAY",
        restated: [],
        difference: 0,
      } as const;
      await writeSeries(open, { ...instrument, currency }, NO_SERIES, plan);
    }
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
  await enforceRateLimit(GENERATIONS, caller.id);
  return heavyWork(caller.id, () => generate(caller, request, t));
}
