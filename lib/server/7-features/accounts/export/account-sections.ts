import { db } from "@/lib/server/1-runtime/database/database";
import { columns, type Section } from "./section";

export const ACCOUNT_SECTIONS: Record<string, Section> = {
  devices: ({ userId }, rows) =>
    db().session.findMany({
      where: { userId },
      select: columns("id", "userAgent", "createdAt", "lastSeenAt", "expiresAt"),
      orderBy: [{ createdAt: "asc" }, { id: "asc" }],
      ...rows,
    }),
  tokens: ({ userId }, rows) =>
    db().personalToken.findMany({
      where: { userId },
      select: columns("id", "name", "scope", "createdAt", "lastUsedAt"),
      orderBy: [{ createdAt: "asc" }, { id: "asc" }],
      ...rows,
    }),
  identities: ({ userId }, rows) =>
    db().identity.findMany({
      where: { userId },
      select: columns("issuer", "subject", "createdAt"),
      orderBy: { issuer: "asc" },
      ...rows,
    }),
  passwordResets: ({ userId }, rows) =>
    db().passwordReset.findMany({
      where: { userId },
      select: columns("expiresAt"),
      orderBy: { expiresAt: "asc" },
      ...rows,
    }),
  pupils: ({ userId }, rows) =>
    db().user.findMany({
      where: { createdById: userId },
      select: columns("id", "createdAt"),
      orderBy: [{ createdAt: "asc" }, { id: "asc" }],
      ...rows,
    }),
  sections: ({ userId }, rows) =>
    db().playerSection.findMany({
      where: { userId },
      select: columns("gameId", "section"),
      orderBy: { gameId: "asc" },
      ...rows,
    }),
  auditRecords: ({ userId }, rows) =>
    db().auditRecord.findMany({
      where: { subjectId: userId },
      select: columns("id", "action", "reason", "detail", "createdAt"),
      orderBy: [{ createdAt: "asc" }, { id: "asc" }],
      ...rows,
    }),
  // The rest of these records is about other people.
  auditedDeeds: ({ userId }, rows) =>
    db().auditRecord.findMany({
      where: { actorId: userId },
      select: columns("id", "action", "createdAt"),
      orderBy: [{ createdAt: "asc" }, { id: "asc" }],
      ...rows,
    }),
};
