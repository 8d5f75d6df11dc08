import type { EconomyMonth } from "@/lib/domain/economy/facts";
import { run } from "@/lib/server/1-runtime/database/database";
import { revisionCache, type DatasetRevision } from "./revision-cache";

const HISTORY = {
  name: "replay-history",
  text: `SELECT months FROM "DatasetHistory" WHERE "datasetId" = $1`,
};

const historiesOf = revisionCache<{ months: readonly EconomyMonth[] }[]>({
  maxRows: 50_000,
  rowsOf: ([history]) => history?.months.length ?? 0,
  load: (datasetId) => run(HISTORY, [datasetId]),
});

/** Only of a dataset that was made from Shiller's file. The price index is the file's own. */
export async function storedHistoryOf(
  dataset: DatasetRevision,
): Promise<readonly EconomyMonth[] | undefined> {
  return (await historiesOf(dataset))[0]?.months;
}
