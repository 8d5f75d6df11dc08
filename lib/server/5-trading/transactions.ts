import type { TransactionQuery, TransactionResource } from "@/lib/contract/transactions";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { mapSlice, type Slice } from "@/lib/server/1-runtime/answers/paging";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import type { Caller } from "@/lib/server/2-callers/caller";
import { makerOf, withOwner } from "./owner";
import { pageOfTransactions } from "./page-of-transactions";
import { visibleTo } from "./portfolio-access";
import { recordOfRow } from "./transaction-record";
import { toTransactionResource } from "./transaction-resource";

type Row = Prisma.TransactionGetPayload<{ include: typeof withOwner }>;

export function transactionNotFound(): ApiError {
  return new ApiError(404, "transaction.not.found");
}

async function describe(row: Row, caller: Caller, t: Translator): Promise<TransactionResource> {
  const owner = row.portfolio;
  const order = makerOf(row, owner)
    ? null
    : await db().order.findUnique({ where: { id: row.orderId }, select: { origin: true } });
  return toTransactionResource({ ...recordOfRow(row), ...order }, { owner, caller, t });
}

export async function getTransaction(
  caller: Caller,
  id: string,
  t: Translator,
): Promise<TransactionResource> {
  const row = await db().transaction.findFirst({
    where: { id, portfolio: visibleTo(caller) },
    include: withOwner,
  });
  if (!row) throw transactionNotFound();
  return describe(row, caller, t);
}

/** Newest first. */
export async function findTransactions(
  caller: Caller,
  wanted: Prisma.TransactionWhereInput,
  take: number,
  t: Translator,
): Promise<TransactionResource[]> {
  const where = { AND: wanted, portfolio: visibleTo(caller) };
  const rows = await db().transaction.findMany({
    where,
    take,
    include: withOwner,
    orderBy: { sequence: "desc" },
  });
  return Promise.all(rows.map((row) => describe(row, caller, t)));
}

export async function listTransactions(
  caller: Caller,
  query: TransactionQuery,
  t: Translator,
): Promise<Slice<TransactionResource>> {
  return mapSlice(await pageOfTransactions(caller, query), (record) =>
    toTransactionResource(record, { owner: record.owner, caller, t }),
  );
}
