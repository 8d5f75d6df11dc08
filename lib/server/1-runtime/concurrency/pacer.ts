const SLICE_MS = 10;

/** All calculations share one line, so that many at once delay a request no longer than one does. */
const resting: (() => void)[] = [];

function wakeNext(): void {
  resting.shift()?.();
  if (resting.length > 0) setImmediate(wakeNext);
}

/** Lets other requests in during a long calculation. */
export class Pacer {
  private sliceStartMs = performance.now();

  get isDue(): boolean {
    return performance.now() - this.sliceStartMs > SLICE_MS;
  }

  async rest(): Promise<void> {
    await new Promise<void>((wake) => {
      if (resting.push(wake) === 1) setImmediate(wakeNext);
    });
    this.sliceStartMs = performance.now();
  }
}
