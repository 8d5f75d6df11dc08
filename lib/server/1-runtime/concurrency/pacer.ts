import { setImmediate } from "node:timers/promises";

const SLICE_MS = 10;

/** Lets other requests in during a long calculation. */
export class Pacer {
  private sliceStartMs = performance.now();

  get isDue(): boolean {
    return performance.now() - this.sliceStartMs > SLICE_MS;
  }

  async rest(): Promise<void> {
    await setImmediate();
    this.sliceStartMs = performance.now();
  }
}
