import * as z from "zod";
import { TRADE_TYPES } from "@/lib/domain/order";
import { currencySchema, decimalText, instantSchema, momentSchema } from "./fields";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";
import { roleSchema } from "./users";

export const deletedTransactionSchema = z.object({
  id: z.string(),
  portfolioId: z.string(),
  type: z.enum(TRADE_TYPES),
  ticker: z.string(),
  quantity: decimalText,
  amount: decimalText,
  currency: currencySchema,
  date: momentSchema,
});

export type DeletedTransaction = z.infer<typeof deletedTransactionSchema>;

const anyRecordSchema = z.object({
  id: z.string(),
  /** Who acted, and whose data it was. Null once that account is erased. */
  actorId: z.string().nullable(),
  subjectId: z.string().nullable(),
  reason: z.string().nullable(),
  date: instantSchema,
});

const auditRecordSchema = z.discriminatedUnion("action", [
  anyRecordSchema.extend({
    action: z.literal("TRANSACTION_DELETED"),
    detail: deletedTransactionSchema,
  }),
  anyRecordSchema.extend({
    action: z.literal("ROLE_CHANGED"),
    detail: z.object({ from: roleSchema, to: roleSchema }),
  }),
  anyRecordSchema.extend({ action: z.literal("COMMENT_REMOVED"), detail: z.object({}) }),
]);
export type AuditRecordResource = z.infer<typeof auditRecordSchema>;

export const listAuditRecordsContract = defineRoute({
  method: "GET",
  path: "/audit-records",
  summary: "List what admins have done, newest first",
  access: "admin",
  query: z.object(pagingParams(["date"], "desc")),
  response: pageSchema(auditRecordSchema),
});
export type AuditQuery = z.infer<typeof listAuditRecordsContract.query>;
