import { LRUCache } from "lru-cache";
import { withMutex } from "@/lib/server/1-runtime/concurrency/mutex";
import { heavyWork } from "@/lib/server/1-runtime/limits/heavy-work";
import { timesOf, type Span, type Timeline } from "./price-record";

/** Bounds the prices that are in memory at once, however long the timeline. */
const POINTS_A_STRETCH = 128;
/** Points times instruments: about 50 ms of work. */
const MAX_LIGHT_VALUATIONS = 10_000;

/** A calculation that goes along a timeline, and can go on from where it stopped. */
export interface Walk<State> {
  /** With the timeline's start and resolution, names all that a finished point depends on. */
  key: string;
  /** How many instruments it values at each point. */
  width: number;
  /** Points from this time on may still change. */
  unfinishedFromMs: number;
  /** Whose turn a long walk waits for. Null within heavy work, which must not wait again. */
  askedBy: string | null;
  start: () => State | Promise<State>;
  /** Leaves `state` as it is. */
  advance: (state: State, timesMs: readonly number[], span: Span) => Promise<State>;
  /** False if something has since been dated before `fromMs`. */
  stillHolds?: (state: State, fromMs: number) => boolean;
}

/** Everything before `fromMs` is in `state`. */
interface Checkpoint<State> {
  state: State;
  fromMs: number;
}

async function advanced<State>(
  walk: Walk<State>,
  { state, fromMs }: Checkpoint<State>,
  timesMs: readonly number[],
): Promise<Checkpoint<State>> {
  for (let first = 0; first < timesMs.length; first += POINTS_A_STRETCH) {
    const stretch = timesMs.slice(first, first + POINTS_A_STRETCH);
    const untilMs = stretch.at(-1) ?? fromMs;
    state = await walk.advance(state, stretch, { fromMs, untilMs });
    fromMs = untilMs + 1;
  }
  return { state, fromMs };
}

/** Keeps the finished part of each walk, so that one more day costs the same in any year. */
export function keptWalks<State>(limits: {
  maxSize: number;
  sizeOf: (state: State) => number;
}): (timeline: Timeline, walk: Walk<State>) => Promise<State> {
  // The latest first. The earliest is for a request that read the clock just before it moved.
  const kept = new LRUCache<string, Checkpoint<State>[]>({
    maxSize: limits.maxSize,
    sizeCalculation: (checkpoints) =>
      checkpoints.reduce((size, { state }) => size + limits.sizeOf(state), 1),
  });

  return (timeline, walk) => {
    const { feed, startMs, resolution } = timeline;
    const key = `${walk.key} ${String(startMs)} ${resolution.interval}`;
    // A delayed feed may yet revise its past.
    const finishedBeforeMs =
      feed.latestReportMs > 0 ? -Infinity : Math.min(walk.unfinishedFromMs, feed.nowMs);
    // A replay's close is final, so the next day can go on from it unless something is posted at it.
    const isPresentKept =
      walk.stillHolds !== undefined &&
      walk.unfinishedFromMs > feed.nowMs &&
      feed.latestReportMs === 0 &&
      feed.nextQuoteMs === null;
    const usable = (): Checkpoint<State> | undefined =>
      kept
        .get(key)
        ?.find(
          ({ state, fromMs }) => fromMs <= feed.nowMs && (walk.stillHolds?.(state, fromMs) ?? true),
        );

    async function walkOn(): Promise<State> {
      const known = usable();
      const from = known ?? { state: await walk.start(), fromMs: startMs };
      const timesMs = await timesOf(timeline, from.fromMs);
      const finished = timesMs.filter((timeMs) => timeMs < finishedBeforeMs);
      const reached = await advanced(walk, from, finished);
      const present = await advanced(walk, reached, timesMs.slice(finished.length));
      const earlier =
        finished.length > 0 ? known : kept.get(key)?.find(({ fromMs }) => fromMs < reached.fromMs);
      const checkpoints = earlier ? [reached, earlier] : [reached];
      if (isPresentKept) kept.set(key, [present, ...checkpoints]);
      else if (finished.length > 0) kept.set(key, checkpoints);
      return present.state;
    }

    const points = (feed.nowMs - (usable()?.fromMs ?? startMs)) / resolution.lengthMs;
    const alone = (): Promise<State> => withMutex(`walk ${key}`, walkOn);
    return walk.askedBy !== null && points * walk.width > MAX_LIGHT_VALUATIONS
      ? heavyWork(walk.askedBy, alone)
      : alone();
  };
}
