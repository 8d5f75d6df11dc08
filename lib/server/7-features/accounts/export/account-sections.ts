import { db } from "@/lib/server/1-runtime/database/database";
import { columns, type Section } from "./section";

export const ACCOUNT_SECTIONS: Record<string, Section> = {
  devices: ({ userId }, page) =>
    db().session.findMany({
      select: columns("id", "userAgent", "createdAt", "lastSeenAt", "expiresAt"),
      ...page({ userId }, "createdAt", "id"),
    }),
  tokens: ({ userId }, page) =>
    db().personalToken.findMany({
      select: columns("id", "name", "scope", "createdAt", "lastUsedAt"),
      ...page({ userId }, "createdAt", "id"),
    }),
  identities: ({ userId }, page) =>
    db().identity.findMany({
      select: columns("issuer", "subject", "createdAt"),
      ...page({ userId }, "issuer"),
    }),
  passwordResets: ({ userId }, page) =>
    db().passwordReset.findMany({
      select: columns("expiresAt"),
      ...page({ userId }, "expiresAt"),
    }),
  pupils: ({ userId }, page) =>
    db().user.findMany({
      select: columns("id", "createdAt"),
      ...page({ createdById: userId }, "createdAt", "id"),
    }),
  sections: ({ userId }, page) =>
    db().playerSection.findMany({
      select: columns("gameId", "section"),
      ...page({ userId }, "gameId"),
    }),
  auditRecords: ({ userId }, page) =>
    db().auditRecord.findMany({
      select: columns("id", "action", "reason", "detail", "createdAt"),
      ...page({ subjectId: userId }, "createdAt", "id"),
    }),
  // The rest of these records is about other people.
  auditedDeeds: ({ userId }, page) =>
    db().auditRecord.findMany({
      select: columns("id", "action", "createdAt"),
      ...page({ actorId: userId }, "createdAt", "id"),
    }),
};
