import { ambientTransaction } from "./ambient-transaction";
import { run, type Statement } from "./database";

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

/** For a statement that takes the keys as `$1`, and gives each row with the `key` that it is for. */
export function rowsLoader<Row extends { key: string }>(
  statement: Statement,
): (key: string) => Promise<readonly Row[]> {
  const load = batchLoader(async (keys) => {
    const lists = new Map(keys.map((key): [string, Row[]] => [key, []]));
    for (const row of await run<Row>(statement, [[...lists.keys()]])) lists.get(row.key)?.push(row);
    return lists;
  });
  return async (key) => (await load(key)) ?? [];
}

/** The keys in `$1`. The subquery hides their number, or PostgreSQL would plan anew at each call. */
export const ANY_KEY = "ANY((SELECT $1::text[])::text[])";
