import {
  deleteDatasetContract,
  getDatasetBarsContract,
  getDatasetContract,
  importFileContract,
  previewFileContract,
  type DatasetResource,
} from "@/lib/contract/datasets";
import { listDoubtsContract } from "@/lib/contract/doubts";
import { listDownloadsContract } from "@/lib/contract/downloads";
import { hrefOf } from "@/lib/contract/route-contract";
import { wholeSpan, type Span } from "@/lib/domain/time/day-span";
import { dayOf } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { db } from "@/lib/server/1-runtime/database/database";
import { isAdmin, isOwnerOrAdmin, mayCall, type Caller } from "@/lib/server/2-callers/caller";
import { revisionCache } from "../replay/revision-cache";
import type { DatasetWithInstruments } from "./dataset-access";
import { doubtCountsOf } from "./doubt-counts";

/** Remembered, because the ECB's history is some 200,000 rows to go through. */
const rateSpansOf = revisionCache<(Span & { currency: string })[]>({
  maxRows: 50_000,
  rowsOf: (spans) => spans.length,
  load: (datasetId) => db().$queryRaw`
    SELECT currency,
      to_char(min(date), 'YYYY-MM-DD') AS "firstDate", to_char(max(date), 'YYYY-MM-DD') AS "lastDate"
    FROM "DatasetRate" WHERE "datasetId" = ${datasetId} GROUP BY currency ORDER BY currency`,
});

export async function toDatasetResource(
  caller: Caller,
  dataset: DatasetWithInstruments,
): Promise<DatasetResource> {
  const { id, name, ownerId, published, generated } = dataset;
  const instruments = dataset.instruments.map((instrument) => ({
    ticker: instrument.ticker,
    name: instrument.name,
    kind: instrument.kind,
    currency: instrument.currency,
    barCount: instrument.barCount,
    period: instrument.period,
    firstDate: dayOf(instrument.firstDate.getTime()),
    lastDate: dayOf(instrument.lastDate.getTime()),
  }));
  const rateSpans = await rateSpansOf(dataset);
  const rateSpan = wholeSpan(rateSpans);
  const self = hrefOf(getDatasetContract, { id });
  const mayChange = isOwnerOrAdmin(caller, ownerId);
  const bars = instruments.map(({ ticker }) => ({
    rel: "bars",
    href: hrefOf(getDatasetBarsContract, { id }, { ticker }),
  }));
  return {
    id,
    name,
    ownerId,
    published,
    generated,
    model: generated ? (dataset.economy ? "ECONOMY" : "PRICES") : null,
    realHistory: dataset.history !== null,
    ...(wholeSpan(instruments) ?? { firstDate: null, lastDate: null }),
    instruments,
    doubtCounts: await doubtCountsOf(dataset),
    rates: rateSpan && { ...rateSpan, currencies: rateSpans.map(({ currency }) => currency) },
    createdAt: dataset.createdAt.toISOString(),
    links: linksOf(self, {
      files:
        mayCall(caller, importFileContract) &&
        mayChange &&
        !generated &&
        hrefOf(importFileContract, { id }),
      previews:
        mayCall(caller, previewFileContract) &&
        mayChange &&
        !generated &&
        hrefOf(previewFileContract, { id }),
      downloads:
        mayChange && !generated && !dataset.history && hrefOf(listDownloadsContract, { id }),
      doubts: hrefOf(listDoubtsContract, { id }),
      publish: isAdmin(caller) && self,
      delete: mayCall(caller, deleteDatasetContract) && mayChange && self,
    }).concat(bars),
  };
}
