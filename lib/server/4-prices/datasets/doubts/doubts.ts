import { getDatasetContract } from "@/lib/contract/datasets";
import {
  decideDoubtContract,
  getDoubtContract,
  type DoubtResource,
  type listDoubtsContract,
} from "@/lib/contract/doubts";
import { hrefOf, type Parsed } from "@/lib/contract/route-contract";
import { violationAt } from "@/lib/contract/violations";
import { statusOf, type DoubtStatus } from "@/lib/domain/series/doubt";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import type { Dataset, Prisma } from "@/lib/server/1-runtime/generated/client";
import { heavyWork } from "@/lib/server/1-runtime/limits/heavy-work";
import { isOwnerOrAdmin, mayCall, type Caller } from "@/lib/server/2-callers/caller";
import { effectOf, toDoubtSummary } from "../../feed/doubt-text";
import { getDatasetToChange, getReadableDataset } from "../dataset-access";
import { changeDataset } from "../dataset-lock";
import { checkNotPlayed } from "../import-guards";
import { planSeries } from "../plan-series";
import { readStoredSeries } from "../stored-series";
import { writeSeries } from "../write-series";
import { checkOlderSeries } from "./check-older-series";
import { toDoubt } from "../doubt-rows";

type Row = Prisma.DatasetDoubtGetPayload<{ include: { instrument: true } }>;

const WITH_STATUS: Record<DoubtStatus, Prisma.DatasetDoubtWhereInput> = {
  OPEN: { decision: null },
  REPAIRED: { decision: { in: ["REPAIR", "LEAVE_OUT"] } },
  ACCEPTED: { decision: "ACCEPT" },
};

function toDoubtResource(row: Row, dataset: Dataset, caller: Caller, t: Translator): DoubtResource {
  const doubt = toDoubt(row);
  const self = hrefOf(getDoubtContract, { id: dataset.id, doubtId: doubt.id });
  return {
    id: doubt.id,
    ...toDoubtSummary(row.instrument.ticker, doubt, t),
    decision: doubt.decision,
    choices: doubt.choices.map((decision) => ({ decision, effect: effectOf(doubt, decision, t) })),
    chart: doubt.chart,
    links: linksOf(self, {
      dataset: hrefOf(getDatasetContract, { id: dataset.id }),
      decide:
        mayCall(caller, decideDoubtContract) && isOwnerOrAdmin(caller, dataset.ownerId) && self,
    }),
  };
}

export async function listDoubts(
  caller: Caller,
  datasetId: string,
  query: Parsed<typeof listDoubtsContract, "query">,
  t: Translator,
): Promise<Slice<DoubtResource>> {
  const dataset = await getReadableDataset(caller, datasetId);
  await checkOlderSeries(dataset.instruments);
  const { status, ticker, fromDate, toDate, sort } = query;
  const where = {
    ...(status && WITH_STATUS[status]),
    instrument: { datasetId, ticker },
    lastDate: { gte: fromDate && new Date(fromDate) },
    date: { lte: toDate && new Date(toDate) },
  };
  const orderBy = [{ date: sort.direction }, { id: sort.direction }];
  const include = { instrument: true };
  const [rows, total] = await Promise.all([
    db().datasetDoubt.findMany({ where, orderBy, include, ...rowsOfPage(query) }),
    db().datasetDoubt.count({ where }),
  ]);
  return { items: rows.map((row) => toDoubtResource(row, dataset, caller, t)), total };
}

async function getRow(tx: Db, datasetId: string, id: string): Promise<Row> {
  const where = { id, instrument: { datasetId } };
  const row = await tx.datasetDoubt.findFirst({ where, include: { instrument: true } });
  if (!row) throw new ApiError(404, "doubt.not.found");
  return row;
}

export async function getDoubt(
  caller: Caller,
  { id, doubtId }: { id: string; doubtId: string },
  t: Translator,
): Promise<DoubtResource> {
  const dataset = await getReadableDataset(caller, id);
  return toDoubtResource(await getRow(db(), id, doubtId), dataset, caller, t);
}

/** The series is made anew from its days as they were imported, so any decision can be undone. */
export async function decideDoubt(
  caller: Caller,
  { id, doubtId }: { id: string; doubtId: string },
  { decision, alike }: Parsed<typeof decideDoubtContract, "body">,
  t: Translator,
): Promise<DoubtResource> {
  const dataset = await getDatasetToChange(caller, id);
  const row = await heavyWork(caller.id, () =>
    changeDataset(id, async (locked) => {
      const { instrument, ...old } = await getRow(locked.tx, id, doubtId);
      const { choices } = toDoubt(old);
      if (decision && !choices.includes(decision))
        throw invalid(violationAt("decision", "oneOf", { options: choices.join(", ") }));
      const undoesRepair = statusOf(old.decision) === "REPAIRED" && decision !== old.decision;
      if (undoesRepair && locked.playedUntil !== null) throw new ApiError(409, "doubt.in.use");
      const before = await readStoredSeries(locked.tx, instrument);
      const doubts = before.doubts.map((doubt) =>
        doubt.id === doubtId || (alike && doubt.kind === old.kind && doubt.decision === null)
          ? { ...doubt, decision }
          : doubt,
      );
      const plan = await planSeries({ ...before, doubts }, [], instrument.kind);
      const changes = await writeSeries(locked, instrument, before, plan);
      checkNotPlayed(locked, instrument.ticker, changes, "doubt.days.played");
      return getRow(locked.tx, id, doubtId);
    }),
  );
  return toDoubtResource(row, dataset, caller, t);
}
