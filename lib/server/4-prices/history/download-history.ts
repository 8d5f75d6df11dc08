import type { ErasResource } from "@/lib/contract/eras";
import { MINUTE_MS } from "@/lib/domain/time/time";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { withMutex } from "@/lib/server/1-runtime/concurrency/mutex";
import { inTransaction } from "@/lib/server/1-runtime/database/database";
import { enforceRateLimit, type RateLimit } from "@/lib/server/1-runtime/limits/rate-limit";
import { settings } from "@/lib/server/1-runtime/process/settings";
import type { Caller } from "@/lib/server/2-callers/caller";
import { changeDataset, newDataset, type LockedDataset } from "../datasets/dataset-lock";
import { insertDataset, publishDataset } from "../datasets/datasets";
import { storeHistory } from "../datasets/store-history";
import { describeEras, findHistory } from "./eras";
import { fetchHistory } from "./fetch-history";

const DOWNLOADS: RateLimit = {
  name: "history downloads",
  max: 20,
  windowMs: 10 * MINUTE_MS,
  refusal: "limit.history.downloads",
};

/** Renews the history that eras play, or makes it the admin's new dataset. Either way it is published. */
export async function downloadHistory(admin: Caller, t: Translator): Promise<ErasResource> {
  await enforceRateLimit(DOWNLOADS, admin.id);
  const history = await fetchHistory(settings().historyUrl, t);
  async function store(dataset: LockedDataset): Promise<void> {
    await storeHistory(dataset, history);
    await publishDataset(dataset.tx, dataset.id, admin.id);
  }
  // Or two clicks would make two datasets.
  await withMutex("history download", async () => {
    const stored = await findHistory(admin);
    if (stored) return changeDataset(stored.id, store);
    return inTransaction(async (tx) =>
      store(newDataset(tx, await insertDataset(tx, admin.id, t("history.dataset.name")))),
    );
  });
  return describeEras(admin, t);
}
