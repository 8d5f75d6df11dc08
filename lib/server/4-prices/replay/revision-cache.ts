import { LRUCache } from "lru-cache";
import { outsideAmbientTransaction } from "@/lib/server/1-runtime/database/ambient-transaction";

/** Whatever was read from one revision of a dataset stays true of that revision. */
export interface DatasetRevision {
  id: string;
  revision: number;
}

const MAX_ENTRIES = 5_000;

interface CacheOptions<Part extends string[], Value> {
  /** The most rows that all entries together may hold. */
  maxRows: number;
  rowsOf: (value: Value) => number;
  load: (datasetId: string, ...part: Part) => Promise<Value>;
}

/** Remembers a part of a dataset. Callers that ask at the same moment share one query. */
export function revisionCache<Value extends object, Part extends string[] = []>({
  maxRows,
  rowsOf,
  load,
}: CacheOptions<Part, Value>): (dataset: DatasetRevision, ...part: Part) => Promise<Value> {
  const cache = new LRUCache<string, Value, { datasetId: string; part: Part }>({
    max: MAX_ENTRIES,
    maxSize: maxRows,
    sizeCalculation: (value) => rowsOf(value) + 1,
    fetchMethod: (_key, _stale, { context }) =>
      outsideAmbientTransaction(() => load(context.datasetId, ...context.part)),
    // An entry that is pushed out while it loads must still reach those who wait for it.
    ignoreFetchAbort: true,
  });
  return ({ id, revision }, ...part) =>
    cache.forceFetch(`${id} ${revision} ${part.join(" ")}`, { context: { datasetId: id, part } });
}
