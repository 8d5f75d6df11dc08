import { statusOf, type DoubtStatus } from "@/lib/domain/series/doubt";
import { db } from "@/lib/server/1-runtime/database/database";
import { revisionCache } from "../replay/revision-cache";

export const doubtCountsOf = revisionCache<Record<DoubtStatus, number>>({
  maxRows: 5_000,
  rowsOf: () => 1,
  async load(datasetId) {
    const where = { instrument: { datasetId } };
    const groups = await db().datasetDoubt.groupBy({ by: "decision", where, _count: true });
    const counts = { OPEN: 0, REPAIRED: 0, ACCEPTED: 0 };
    for (const { decision, _count } of groups) counts[statusOf(decision)] += _count;
    return counts;
  },
});
