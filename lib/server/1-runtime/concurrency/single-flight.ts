/**
 * Runs `work` for many callers, never twice at once. Each gets the result of a run that began after
 * it asked, so it sees its own writes; all who ask during one run share the next.
 */
export function singleFlight<T>(work: () => Promise<T>): () => Promise<T> {
  let previous: Promise<unknown> = Promise.resolve();
  let next: Promise<T> | null = null;
  return () => {
    if (next) return next;
    const run = previous.then(() => {
      next = null;
      return work();
    });
    // A failure belongs to the callers of that run alone.
    previous = run.catch(() => undefined);
    return (next = run);
  };
}
