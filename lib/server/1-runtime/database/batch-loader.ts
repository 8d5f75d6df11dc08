import { ambientTransaction } from "./ambient-transaction";

const MAX_KEYS = 100;

interface Batch<Value> {
  keys: string[];
  found: Promise<ReadonlyMap<string, Value>>;
}

/**
 * Answers the look-ups of one turn of the event loop with one statement, as a busy server's round
 * trips cost more than its rows. The statement is sent after they were asked, so nothing is stale.
 */
export function batchLoader<Value>(
  findAll: (keys: string[]) => Promise<ReadonlyMap<string, Value>>,
): (key: string) => Promise<Value | undefined> {
  let open: Batch<Value> | undefined;

  function openBatch(): Batch<Value> {
    const keys: string[] = [];
    const found = new Promise(setImmediate).then(() => {
      if (open?.keys === keys) open = undefined;
      return findAll(keys);
    });
    return { keys, found };
  }

  return (key) => {
    // PostgreSQL stores no such text, and would refuse the keys of the others along with it.
    if (key.includes("\0")) return Promise.resolve(undefined);
    const pick = (found: ReadonlyMap<string, Value>): Value | undefined => found.get(key);
    // A transaction must see its own writes, and nobody else may.
    if (ambientTransaction()) return findAll([key]).then(pick);
    if (!open || open.keys.length >= MAX_KEYS) open = openBatch();
    open.keys.push(key);
    return open.found.then(pick);
  };
}

/** The keys in `$1`. The subquery hides their number, or PostgreSQL would plan anew at each call. */
export const ANY_KEY = "ANY((SELECT $1::text[])::text[])";
