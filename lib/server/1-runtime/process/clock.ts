import { processWide } from "./process-wide";

const moved = processWide("clock", () => ({ byMs: 0 }));

/** The server's one source of the time of day. `performance.now()` still measures how long work took. */
export const clock = {
  nowMs: (): number => Date.now() + moved.byMs,
  now: (): Date => new Date(clock.nowMs()),
  /** For a test that runs the server in its own process. No request or setting reaches this. */
  advance(ms: number): void {
    moved.byMs += ms;
  },
};
