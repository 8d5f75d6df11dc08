import { LRUCache } from "lru-cache";
import { SECOND_MS } from "@/lib/domain/time/time";

/** The one that has been quiet for longest is forgotten, and starts again with a full bucket. */
const MAX_BUCKETS = 50_000;

/** A token bucket for each key, in memory. It is kept as the time at which it is full again. */
export class TokenBuckets {
  private readonly fullAtMs = new LRUCache<string, number>({ max: MAX_BUCKETS });

  constructor(
    private readonly burst: number,
    private readonly perSecond: number,
  ) {}

  /** Takes one and answers 0, or takes none and answers the time until there is one. */
  take(key: string, nowMs: number): number {
    const stepMs = SECOND_MS / this.perSecond;
    const fullAtMs = Math.max(this.fullAtMs.get(key) ?? nowMs, nowMs) + stepMs;
    const waitMs = fullAtMs - nowMs - this.burst * stepMs;
    if (waitMs > 0) return waitMs;
    this.fullAtMs.set(key, fullAtMs);
    return 0;
  }
}
