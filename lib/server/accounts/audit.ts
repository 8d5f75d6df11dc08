import type { AuditQuery, AuditRecordResource } from "@/lib/contract/audit";
import { rowsOfPage, type Slice } from "../http/paging";
import { db, type Db } from "../runtime/database";
import { newId } from "../runtime/new-id";

type DeedOf<Entry> = Entry extends unknown ? Omit<Entry, "id" | "date"> : never;
type Deed = DeedOf<AuditRecordResource>;

/** In the deed's own transaction, so that there is never one without the other. */
export async function recordAudit(tx: Db, deed: Deed): Promise<void> {
  await tx.auditRecord.create({ data: { id: newId(), ...deed } });
}

export async function listAuditRecords(query: AuditQuery): Promise<Slice<AuditRecordResource>> {
  const { direction } = query.sort;
  const [rows, total] = await Promise.all([
    db().auditRecord.findMany({
      orderBy: [{ createdAt: direction }, { id: direction }],
      ...rowsOfPage(query),
    }),
    db().auditRecord.count(),
  ]);
  const items = rows.map(({ createdAt, ...row }) => ({
    ...(row as Deed & { id: string }),
    date: createdAt.toISOString(),
  }));
  return { items, total };
}
