import { SECOND_MS } from "@/lib/domain/time/time";

/** How long a connection may take before the screen says so. One that is back at once is no news. */
const PATIENCE_MS = { connecting: 10 * SECOND_MS, failed: 3 * SECOND_MS };

/** Knows since when a stream has told nothing, once that has lasted long enough to matter. */
export class Outage {
  private readonly listeners = new Set<() => void>();
  private readonly timers = new Map<keyof typeof PATIENCE_MS, ReturnType<typeof setTimeout>>();
  private lastHeardMs: number | null = null;
  private shownMs: number | null = null;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Null while the screen is up to date. */
  readonly sinceMs = (): number | null => this.shownMs;

  /** Nothing has been heard for `quietMs`, and a connection is wanted. */
  begin(cause: keyof typeof PATIENCE_MS, quietMs = 0): void {
    this.lastHeardMs ??= Date.now() - quietMs;
    if (this.timers.has(cause)) return;
    this.timers.set(
      cause,
      setTimeout(() => this.show(this.lastHeardMs), PATIENCE_MS[cause]),
    );
  }

  /** No connection is wanted for now, so its absence is no fault. The screen ages all the same. */
  pause(): void {
    this.lastHeardMs ??= Date.now();
    for (const timer of this.timers.values()) clearTimeout(timer);
    this.timers.clear();
  }

  end(): void {
    this.pause();
    this.lastHeardMs = null;
    this.show(null);
  }

  private show(sinceMs: number | null): void {
    if (sinceMs === this.shownMs) return;
    this.shownMs = sinceMs;
    for (const listener of this.listeners) listener();
  }
}
