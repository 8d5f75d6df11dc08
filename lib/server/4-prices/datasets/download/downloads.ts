import type { DownloadQuery, NewDownload } from "@/lib/contract/downloads";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db, inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import type { DatasetDownload } from "@/lib/server/1-runtime/generated/client";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import type { Caller } from "@/lib/server/2-callers/caller";
import { isProviderOn } from "../../provider/ask-provider";
import { getDatasetToChange } from "../dataset-access";
import { lockQuota } from "../import-guards";
import { itemsFor } from "./download-items";

const MAX_RUNNING_A_USER = 3;
const MAX_KEPT_A_DATASET = 20;

/** Like rows, downloads count against the dataset's owner. */
async function checkMayStart(tx: Db, datasetId: string, ownerId: string | null): Promise<void> {
  await lockQuota(tx, ownerId ?? "");
  const running = await tx.datasetDownload.findMany({
    where: { dueAt: { not: null }, dataset: { ownerId } },
    select: { datasetId: true },
  });
  if (running.some((download) => download.datasetId === datasetId))
    throw new ApiError(409, "download.running");
  if (running.length >= MAX_RUNNING_A_USER)
    throw new ApiError(409, "download.quota", { values: { max: MAX_RUNNING_A_USER } });
}

async function forgetOldest(tx: Db, datasetId: string): Promise<void> {
  const old = await tx.datasetDownload.findMany({
    where: { datasetId },
    select: { id: true },
    orderBy: { createdAt: "desc" },
    skip: MAX_KEPT_A_DATASET - 1,
  });
  await tx.datasetDownload.deleteMany({ where: { id: { in: old.map(({ id }) => id) } } });
}

export async function startDownload(
  caller: Caller,
  datasetId: string,
  { tickers, fromDate, toDate }: NewDownload,
): Promise<DatasetDownload> {
  const { ownerId } = await getDatasetToChange(caller, datasetId);
  if (!(await isProviderOn())) throw new ApiError(409, "download.provider.off");
  return inTransaction(async (tx) => {
    // Before the quota, as an import locks them, because the new row must wait for the dataset.
    await tx.$executeRaw`SELECT FROM "Dataset" WHERE id = ${datasetId} FOR KEY SHARE`;
    await checkMayStart(tx, datasetId, ownerId);
    await forgetOldest(tx, datasetId);
    return tx.datasetDownload.create({
      data: {
        id: newId(),
        datasetId,
        fromDate: new Date(fromDate),
        toDate: new Date(toDate),
        items: itemsFor(tickers),
        dueAt: clock.now(),
      },
    });
  });
}

export async function listDownloads(
  caller: Caller,
  datasetId: string,
  query: DownloadQuery,
): Promise<Slice<DatasetDownload>> {
  await getDatasetToChange(caller, datasetId);
  const orderBy = { createdAt: query.sort.direction };
  return sliceOf(await db().datasetDownload.findMany({ where: { datasetId }, orderBy }), query);
}

export async function getDownload(
  caller: Caller,
  datasetId: string,
  id: string,
): Promise<DatasetDownload> {
  await getDatasetToChange(caller, datasetId);
  const download = await db().datasetDownload.findFirst({ where: { id, datasetId } });
  if (!download) throw new ApiError(404, "download.not.found");
  return download;
}

export async function deleteDownload(caller: Caller, datasetId: string, id: string): Promise<void> {
  await getDownload(caller, datasetId, id);
  await db().datasetDownload.deleteMany({ where: { id } });
}
