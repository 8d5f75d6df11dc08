/** Resolves after the delay, or as soon as the signal aborts. */
export function pause(delayMs: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", finish);
      resolve();
    };
    const timer = setTimeout(finish, delayMs);
    signal?.addEventListener("abort", finish);
    if (signal?.aborted) finish();
  });
}

/** One connection, which ends with the caller's signal or when a wait on it takes too long. */
export class Deadline {
  private readonly controller = new AbortController();
  readonly signal = this.controller.signal;

  /** A `limitMs` of 0 is no limit. */
  constructor(
    private readonly limitMs: number,
    private readonly outer?: AbortSignal,
  ) {
    outer?.addEventListener("abort", this.close);
    if (outer?.aborted) this.close();
  }

  /** `work` must itself end when `signal` aborts. */
  async within<T>(work: Promise<T>): Promise<T> {
    if (this.limitMs === 0) return work;
    const timer = setTimeout(() => {
      this.controller.abort(new DOMException(`Nothing in ${this.limitMs} ms`, "TimeoutError"));
    }, this.limitMs);
    return work.finally(() => clearTimeout(timer));
  }

  readonly close = (): void => {
    this.outer?.removeEventListener("abort", this.close);
    this.controller.abort();
  };
}
