import { SECOND_MS } from "@/lib/domain/time/time";
import { withMutex } from "@/lib/server/1-runtime/concurrency/mutex";
import { ambientTransaction } from "@/lib/server/1-runtime/database/ambient-transaction";
import { inTransaction, run, type Db } from "@/lib/server/1-runtime/database/database";
import type { ServerEvent } from "@/lib/server/1-runtime/database/events";
import type { IdempotencyRecord } from "./idempotency";
import type { TransactionRecord } from "./transaction-record";

/** An item of the argument of the database function `commit_portfolio_change`. */
export interface Change {
  portfolioId: string;
  version: number;
  settledAt: Date;
  dueAt: Date | null;
  accruals?: readonly object[];
  limitUse?: object;
  life?: object;
  orders: object[];
  transactions: TransactionRecord[];
  postings: object[];
  entries: object[];
  events?: ServerEvent[];
  idempotency?: IdempotencyRecord;
}

export const COMMIT = {
  name: "commit-portfolio-changes",
  text: `SELECT unnest(commit_portfolio_change($1::text::jsonb, $2::boolean)) AS id`,
  takesLocks: true,
};

const MAX_GROUP_SIZE = 100;
/** After this long a group is taken to be held up, and the next one goes without waiting for it. */
const PATIENCE_MS = SECOND_MS / 20;
/** SQLSTATE classes: bad data, a broken constraint, a deadlock, a size limit, and a trigger's error. */
const ROLLED_BACK = /^(22|23|40|54|P0)...$/;

/** At most one change a portfolio. Answers the ids of those written. */
export async function writeChanges(
  changes: readonly Change[],
  { waits }: { waits: boolean },
  tx?: Db,
): Promise<Set<string>> {
  const rows = await run<{ id: string }>(COMMIT, [JSON.stringify(changes), waits], tx);
  return new Set(rows.map(({ id }) => id));
}

async function writeAlone(change: Change): Promise<boolean> {
  return (await writeChanges([change], { waits: true })).size > 0;
}

/** Those who would wait for the same lock take one connection between them. */
function writeInLine(change: Change, lockName: string): Promise<boolean> {
  return withMutex(`write ${lockName}`, () => writeAlone(change));
}

/** Writes other rows, which are stored only if a change is. The portfolio is locked by then. */
export type Alongside = (tx: Db) => Promise<void>;

export function commitWith(
  change: Change,
  lockName: string,
  alongside: Alongside,
): Promise<boolean> {
  return withMutex(`write ${lockName}`, () =>
    inTransaction(async (tx) => {
      const isWritten = (await writeChanges([change], { waits: true }, tx)).size > 0;
      if (isWritten) await alongside(tx);
      return isWritten;
    }),
  );
}

interface Waiting {
  change: Change;
  lockName: string;
  resolve: (written: boolean) => void;
  reject: (error: unknown) => void;
}

/** After a lost connection, by contrast, nobody knows whether the changes were stored. */
function wasRolledBack(error: unknown): boolean {
  return (
    error instanceof Error &&
    "severity" in error &&
    "code" in error &&
    ROLLED_BACK.test(String(error.code))
  );
}

/** Whoever is left out, for a lock or for another's fault, gets their own answer by going alone. */
async function writeGroup(group: readonly Waiting[]): Promise<void> {
  let written = new Set<string>();
  try {
    written = await writeChanges(
      group.map(({ change }) => change),
      { waits: false },
    );
  } catch (error) {
    if (group.length === 1 || !wasRolledBack(error)) {
      for (const { reject } of group) reject(error);
      return;
    }
  }
  for (const { change, lockName, resolve, reject } of group) {
    if (written.has(change.portfolioId)) resolve(true);
    else writeInLine(change, lockName).then(resolve, reject);
  }
}

/** By portfolio, oldest first. */
const waiting = new Map<string, Waiting>();
let isDraining = false;

async function drain(): Promise<void> {
  isDraining = true;
  while (waiting.size > 0) {
    const group = [...waiting.values()].slice(0, MAX_GROUP_SIZE);
    for (const { change } of group) waiting.delete(change.portfolioId);
    await new Promise((goOn) => {
      const timer = setTimeout(goOn, PATIENCE_MS);
      void writeGroup(group)
        .then(goOn)
        .finally(() => {
          clearTimeout(timer);
        });
    });
  }
  isDraining = false;
}

/**
 * A change goes at once if no other is being written. Those that gather meanwhile share the next
 * statement and its flush to disk. Resolves once it is durable, or to false if it was out of date.
 */
export function groupCommit(change: Change, lockName: string): Promise<boolean> {
  if (ambientTransaction()) return writeAlone(change);
  if (waiting.has(change.portfolioId)) return writeInLine(change, lockName);
  return new Promise((resolve, reject) => {
    waiting.set(change.portfolioId, { change, lockName, resolve, reject });
    if (!isDraining) void drain();
  });
}
