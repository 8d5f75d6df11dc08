import type { AuditQuery, AuditRecordResource } from "@/lib/contract/audit";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import { Prisma } from "@/lib/server/1-runtime/generated/client";
import { newId } from "@/lib/server/1-runtime/process/new-id";

type ActionOf<Entry extends AuditRecordResource> = Entry extends unknown
  ? Pick<Entry, "action" | "actorId"> & Partial<Pick<Entry, "subjectId" | "reason" | "detail">>
  : never;

/**
 * In the action's own transaction, so that there is never one without the other. `detail` may hold
 * data of the subject alone, with whose account it is erased.
 */
export async function recordAudit(tx: Db, entry: ActionOf<AuditRecordResource>): Promise<void> {
  await tx.auditRecord.create({
    data: { id: newId(), ...entry, detail: entry.detail ?? Prisma.JsonNull },
  });
}

/** What was done and when stays on record; what it says of the user, and what they wrote, goes. */
export async function eraseFromAudit(tx: Db, userId: string): Promise<void> {
  await tx.auditRecord.updateMany({
    where: { subjectId: userId },
    data: { reason: null, detail: Prisma.JsonNull },
  });
  await tx.auditRecord.updateMany({ where: { actorId: userId }, data: { reason: null } });
}

export async function listAuditRecords(query: AuditQuery): Promise<Slice<AuditRecordResource>> {
  const { direction } = query.sort;
  const user = query.user ? { lowerId: query.user.toLowerCase() } : null;
  const where = { action: query.action, ...(user && { OR: [{ actor: user }, { subject: user }] }) };
  const [rows, total] = await Promise.all([
    db().auditRecord.findMany({
      where,
      orderBy: [{ createdAt: direction }, { id: direction }],
      ...rowsOfPage(query),
    }),
    db().auditRecord.count({ where }),
  ]);
  const items = rows.map(
    ({ createdAt, ...row }) => ({ ...row, date: createdAt.toISOString() }) as AuditRecordResource,
  );
  return { items, total };
}
