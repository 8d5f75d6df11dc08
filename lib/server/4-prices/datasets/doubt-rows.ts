import type { Doubt, DoubtKind } from "@/lib/domain/series/doubt";
import { dayOf } from "@/lib/domain/time/time";
import type { DatasetDoubt, Prisma } from "@/lib/server/1-runtime/generated/client";
import { newId } from "@/lib/server/1-runtime/process/new-id";

/** It has no id until it is stored. */
export type StoredDoubt = Doubt & { id?: string };

type Detail = Pick<Doubt, "facts" | "choices" | "chart">;

export function toDoubt(row: DatasetDoubt): Doubt & { id: string } {
  return {
    id: row.id,
    kind: row.kind as DoubtKind,
    date: dayOf(row.date.getTime()),
    lastDate: dayOf(row.lastDate.getTime()),
    decision: row.decision,
    ...(row.detail as object as Detail),
  };
}

export function toDoubtRow(
  instrumentKey: number,
  { id = newId(), kind, date, lastDate, decision, facts, choices, chart }: StoredDoubt,
): Prisma.DatasetDoubtCreateManyInput {
  const detail: Detail = { facts, choices, chart };
  const dates = { date: new Date(date), lastDate: new Date(lastDate) };
  return { id, instrumentKey, kind, ...dates, decision, detail: detail as object };
}
