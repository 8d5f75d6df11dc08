import * as z from "zod";
import { TRADE_TYPES } from "@/lib/domain/orders/order";
import { currencySchema, decimalText, instantSchema, lineOfText, momentSchema } from "./fields";
import { pageSchema, pagingParams } from "./paging";
import { PROVIDER_NAMES } from "./provider";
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

const namedSchema = z.object({ id: z.string(), name: z.string() });

const anyRecordSchema = z.object({
  id: z.string(),
  /** Who acted, and whose data it was. Null once that account is erased. */
  actorId: z.string().nullable(),
  subjectId: z.string().nullable(),
  reason: z.string().nullable(),
  date: instantSchema,
});

/** `detail` is null once the subject's account is erased. */
const recordOf = <Action extends string, Detail extends z.ZodType>(
  action: Action,
  detail: Detail,
) => anyRecordSchema.extend({ action: z.literal(action), detail: detail.nullable() });

/** Which they were, but never their values. */
export const AUDITED_FIELDS = [
  "email",
  "fullName",
  "headline",
  "language",
  "currency",
  "shareTrades",
  "picture",
] as const;

const auditRecordSchema = z.discriminatedUnion("action", [
  recordOf("TRANSACTION_DELETED", deletedTransactionSchema),
  recordOf("COMMENT_REMOVED", z.null()),
  recordOf("ROLE_CHANGED", z.object({ from: roleSchema, to: roleSchema })),
  recordOf("ACCOUNT_DISABLED", z.null()),
  recordOf("ACCOUNT_ENABLED", z.null()),
  recordOf("PASSWORD_SET", z.null()),
  recordOf("RESET_LINK_CREATED", z.null()),
  recordOf("PASSWORD_RESET_BY_COMMAND", z.null()),
  recordOf("ADMIN_CREATED_BY_COMMAND", z.null()),
  recordOf("DETAILS_CHANGED", z.object({ fields: z.array(z.enum(AUDITED_FIELDS)) })),
  recordOf("DATA_EXPORTED", z.null()),
  recordOf("ACCOUNT_DELETED", z.object({ role: roleSchema })),
  recordOf("SIGN_UP_CLOSED", z.null()),
  recordOf("SIGN_UP_OPENED", z.null()),
  recordOf("PROVIDER_CHANGED", z.object({ name: z.enum(PROVIDER_NAMES).nullable() })),
  recordOf("DATASET_PUBLISHED", namedSchema),
  recordOf("DATASET_WITHDRAWN", namedSchema),
  recordOf("HOST_APPOINTED", namedSchema),
  recordOf("BACKUP_DOWNLOADED", z.object({ name: z.string() })),
]);
export const AUDIT_ACTIONS = auditRecordSchema.options.map(({ shape }) => shape.action.value);
export type AuditRecordResource = z.infer<typeof auditRecordSchema>;

export const listAuditRecordsContract = defineRoute({
  method: "GET",
  path: "/audit-records",
  summary: "List what admins have done, newest first",
  access: "admin",
  query: z.object({
    ...pagingParams(["date"], "desc"),
    action: z.enum(AUDIT_ACTIONS).optional(),
    /** The username of the one who acted, or of the one whose data it was. */
    user: lineOfText(100).optional(),
  }),
  response: pageSchema(auditRecordSchema),
});
export type AuditQuery = z.infer<typeof listAuditRecordsContract.query>;
