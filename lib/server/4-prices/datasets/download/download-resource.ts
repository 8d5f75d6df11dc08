import { getDatasetContract } from "@/lib/contract/datasets";
import {
  deleteDownloadContract,
  getDownloadContract,
  type DownloadResource,
} from "@/lib/contract/downloads";
import { hrefOf } from "@/lib/contract/route-contract";
import { dayOf } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import type { DatasetDownload } from "@/lib/server/1-runtime/generated/client";
import { mayCall, type Caller } from "@/lib/server/2-callers/caller";
import { downloadItemsSchema } from "./download-items";

function causeOf(fault: string, t: Translator): string {
  return (
    t.find(`download.cause.${fault}`) ??
    t.find(`provider.cause.${fault}`) ??
    t.find(`network.cause.${fault}`) ??
    t.find(`error.api.${fault}`) ??
    fault
  );
}

export function toDownloadResource(
  download: DatasetDownload,
  caller: Caller,
  t: Translator,
): DownloadResource {
  const { id, datasetId } = download;
  const self = hrefOf(getDownloadContract, { id: datasetId, downloadId: id });
  return {
    id,
    datasetId,
    fromDate: dayOf(download.fromDate.getTime()),
    toDate: dayOf(download.toDate.getTime()),
    status: download.dueAt ? "RUNNING" : "FINISHED",
    items: downloadItemsSchema
      .parse(download.items)
      .map(({ content, ticker, status, dayCount, fault }) => ({
        content,
        ticker,
        status,
        dayCount,
        reasonCode: fault,
        reason: fault && causeOf(fault, t),
      })),
    createdAt: download.createdAt.toISOString(),
    links: linksOf(self, {
      dataset: hrefOf(getDatasetContract, { id: datasetId }),
      delete: mayCall(caller, deleteDownloadContract) && self,
    }),
  };
}
