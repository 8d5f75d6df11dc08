const queues = new Map<string, Promise<unknown>>();

/**
 * Runs work with the same key one at a time within this process. It spares the database races that
 * it would have to refuse; it is never what makes a rule hold, since other servers do not share it.
 */
export async function withMutex<T>(key: string, work: () => Promise<T>): Promise<T> {
  const outcome = (queues.get(key) ?? Promise.resolve()).then(work, work);
  queues.set(key, outcome);
  try {
    return await outcome;
  } finally {
    if (queues.get(key) === outcome) queues.delete(key);
  }
}
