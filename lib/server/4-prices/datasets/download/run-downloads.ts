import { SECOND_MS, type Day } from "@/lib/domain/time/time";
import { run, type Statement } from "@/lib/server/1-runtime/database/database";
import { downloadItemsSchema } from "./download-items";
import { downloadStep } from "./download-step";

export const DOWNLOAD_POLL_MS = SECOND_MS;
/** Time for one ticker. If its server stops, another takes the download up after this. */
const LEASE_MS = 30 * SECOND_MS;

const LEASE_DUE: Statement = {
  name: "lease a due download",
  text: `
    UPDATE "DatasetDownload" SET "dueAt" = now() + interval '${LEASE_MS} milliseconds'
    WHERE id = (
      SELECT id FROM "DatasetDownload" WHERE "dueAt" <= now()
      ORDER BY "dueAt" LIMIT 1 FOR UPDATE SKIP LOCKED)
    RETURNING id, "datasetId", items, "dueAt"::text AS "leaseEnd",
      to_char("fromDate", 'YYYY-MM-DD') AS "fromDay", to_char("toDate", 'YYYY-MM-DD') AS "toDay"`,
};

/**
 * Does nothing if the lease has passed to another server. A null wait finishes the download. Time is
 * cut to the column's milliseconds, because rounding up would put "now" in the future.
 */
const SAVE_STEP: Statement = {
  name: "save a download's step",
  text: `
    UPDATE "DatasetDownload" SET items = $3::jsonb,
      "dueAt" = date_trunc('milliseconds', now()) + $4::float8 * interval '1 millisecond'
    WHERE id = $1 AND "dueAt" = $2::timestamptz`,
};

interface Leased {
  id: string;
  datasetId: string;
  items: unknown;
  leaseEnd: string;
  fromDay: Day;
  toDay: Day;
}

/** One ticker a lease, so that downloads take turns and a restart repeats one ticker at most. */
export async function runDueDownloads(): Promise<void> {
  for (;;) {
    const [leased] = await run<Leased>(LEASE_DUE, []);
    if (!leased) return;
    const { items, waitMs } = await downloadStep(downloadItemsSchema.parse(leased.items), leased);
    const nextInMs = items.some(({ status }) => status === "WAITING") ? waitMs : null;
    await run(SAVE_STEP, [leased.id, leased.leaseEnd, JSON.stringify(items), nextInMs]);
  }
}
