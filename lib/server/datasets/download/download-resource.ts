import { getDatasetContract } from "@/lib/contract/datasets";
import {
  deleteDownloadContract,
  getDownloadContract,
  type DownloadResource,
} from "@/lib/contract/downloads";
import { hrefOf } from "@/lib/contract/route-contract";
import { dayOf } from "@/lib/domain/time";
import { mayCall, type Caller } from "../../accounts/caller";
import { linksOf } from "../../http/links";
import type { Translator } from "../../http/translator";
import type { DatasetDownload } from "../../runtime/generated/client";
import { downloadItemsSchema } from "./download-items";

function causeOf(fault: string, t: Translator): string {
  return (
    t.find(`download.cause.${fault}`) ??
    t.find(`provider.cause.${fault}`) ??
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
