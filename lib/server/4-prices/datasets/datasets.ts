import type {
  changeDatasetContract,
  DatasetResource,
  listDatasetsContract,
} from "@/lib/contract/datasets";
import type { Parsed } from "@/lib/contract/route-contract";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db, inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import type { Dataset, Prisma } from "@/lib/server/1-runtime/generated/client";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import { recordAudit } from "@/lib/server/2-callers/audit";
import { isAdmin, type Caller } from "@/lib/server/2-callers/caller";
import {
  datasetNotFound,
  getDatasetToChange,
  instrumentOf,
  readableBy,
  withInstruments,
} from "./dataset-access";
import { changeDataset, type LockedDataset } from "./dataset-lock";
import { toDatasetResource } from "./dataset-resource";
import { lockQuota } from "./import-guards";
import { MAX_DATASETS_A_USER } from "./limits";

export async function insertDataset(tx: Db, ownerId: string, name: string): Promise<Dataset> {
  await lockQuota(tx, ownerId);
  if ((await tx.dataset.count({ where: { ownerId } })) >= MAX_DATASETS_A_USER) {
    throw new ApiError(409, "dataset.quota.datasets", { values: { max: MAX_DATASETS_A_USER } });
  }
  return tx.dataset.create({ data: { id: newId(), name, ownerId } });
}

export async function createDataset(caller: Caller, name: string): Promise<DatasetResource> {
  const dataset = await inTransaction((tx) => insertDataset(tx, caller.id, name));
  return toDatasetResource(caller, { ...dataset, instruments: [], economy: null, history: null });
}

export async function listDatasets(
  caller: Caller,
  query: Parsed<typeof listDatasetsContract, "query">,
): Promise<Slice<DatasetResource>> {
  const where = await readableBy(caller);
  const { field, direction } = query.sort;
  const orderBy = [{ [field]: direction }, { id: direction }];
  const [datasets, total] = await Promise.all([
    db().dataset.findMany({ where, orderBy, include: withInstruments, ...rowsOfPage(query) }),
    db().dataset.count({ where }),
  ]);
  const items = [];
  for (const dataset of datasets) items.push(await toDatasetResource(caller, dataset));
  return { items, total };
}

/** Newest first. */
export async function findDatasets(
  caller: Caller,
  wanted: Prisma.DatasetWhereInput,
  take: number,
): Promise<DatasetResource[]> {
  const where = { AND: wanted, ...(await readableBy(caller)) };
  const datasets = await db().dataset.findMany({
    where,
    take,
    include: withInstruments,
    orderBy: { id: "desc" },
  });
  return Promise.all(datasets.map((dataset) => toDatasetResource(caller, dataset)));
}

/** Does nothing if it is published already. The command line has no actor. */
export async function publishDataset(tx: Db, id: string, actorId: string | null): Promise<void> {
  const [changed] = await tx.dataset.updateManyAndReturn({
    where: { id, published: false },
    data: { published: true },
  });
  if (!changed) return;
  const record = { actorId, subjectId: changed.ownerId, detail: { id, name: changed.name } };
  await recordAudit(tx, { action: "DATASET_PUBLISHED", ...record });
}

/** Games that were made on a withdrawn dataset go on. */
export async function editDataset(
  caller: Caller,
  id: string,
  changes: Parsed<typeof changeDatasetContract, "body">,
): Promise<DatasetResource> {
  const { instruments, economy, history, published, ownerId, name } = await getDatasetToChange(
    caller,
    id,
  );
  if (changes.published === !published && !isAdmin(caller)) {
    throw new ApiError(403, "auth.admin.required");
  }
  await inTransaction(async (tx) => {
    await tx.dataset.updateMany({
      where: { id },
      data: isAdmin(caller) ? changes : { name: changes.name },
    });
    if (changes.published !== !published) return;
    await recordAudit(tx, {
      action: published ? "DATASET_WITHDRAWN" : "DATASET_PUBLISHED",
      actorId: caller.id,
      subjectId: ownerId,
      detail: { id, name: changes.name ?? name },
    });
  });
  const dataset = await db().dataset.findUnique({ where: { id } });
  if (!dataset) throw datasetNotFound();
  return toDatasetResource(caller, { ...dataset, instruments, economy, history });
}

async function checkUnused({ tx, id }: LockedDataset): Promise<void> {
  const games = await tx.game.count({ where: { datasetId: id } });
  if (games > 0) throw new ApiError(409, "dataset.in.use", { values: { games } });
}

export async function deleteDataset(caller: Caller, id: string): Promise<void> {
  await getDatasetToChange(caller, id);
  await changeDataset(id, async (dataset) => {
    await checkUnused(dataset);
    await dataset.tx.dataset.delete({ where: { id } });
  });
}

/** For datasets that lost a game in `tx`. The lock lets only one of two deletions see no game left. */
export async function dropTemporaryDatasets(tx: Db, ids: readonly string[]): Promise<void> {
  await tx.$executeRaw`
    SELECT FROM "Dataset" WHERE id = ANY(${ids}::text[]) AND temporary ORDER BY id FOR UPDATE`;
  await tx.dataset.deleteMany({
    where: { id: { in: [...ids] }, temporary: true, games: { none: {} } },
  });
}

export async function deleteInstrument(caller: Caller, id: string, ticker: string): Promise<void> {
  const found = await getDatasetToChange(caller, id);
  const { key } = instrumentOf(found, ticker);
  if (found.economy) throw new ApiError(409, "dataset.economy.whole");
  if (found.history) throw new ApiError(409, "history.whole");
  await changeDataset(id, async (dataset) => {
    await checkUnused(dataset);
    await dataset.tx.datasetInstrument.deleteMany({ where: { key } });
  });
}

export async function deleteRates(caller: Caller, id: string): Promise<void> {
  await getDatasetToChange(caller, id);
  await changeDataset(id, async (dataset) => {
    await checkUnused(dataset);
    await dataset.tx.datasetRate.deleteMany({ where: { datasetId: id } });
  });
}
