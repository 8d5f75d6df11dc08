const CRASH_LEVEL = 0.8;
/** Or a crash would go unnoticed in the decades that an old peak can stand, as 1937's did after 1929. */
const REBOUND = 2;
/** So that a fall of exactly 20% counts, however floats round it. */
const TOLERANCE = 1e-9;

/** What a benchmark has done up to `day`, in multiples of its close on that day. Days count from 1970. */
export interface CrashWatch {
  day: number;
  peak: number;
  /** While a fall lasts: the day on which it reached 20%, and its lowest close. */
  fall: { day: number; low: number } | null;
  crashes: number;
}

export function startWatch(day: number): CrashWatch {
  return { day, peak: 1, fall: null, crashes: 0 };
}

/**
 * Follows closes that begin with the watch's own day. A fall is over once the benchmark is back at
 * its peak, or has doubled from its low. The result is the same however the closes are cut up.
 */
export function watchCloses(
  watch: CrashWatch,
  { days, worths }: Record<"days" | "worths", readonly number[]>,
): CrashWatch {
  let { day, peak, fall, crashes } = watch;
  let level = 1;
  for (const [at, worth] of worths.entries()) {
    [day, level] = [days[at] ?? day, worth];
    if (level >= Math.min(peak, REBOUND * (fall?.low ?? Infinity)) - TOLERANCE) {
      [peak, fall] = [level, null];
    } else if (fall) {
      fall = { ...fall, low: Math.min(fall.low, level) };
    } else if (level / peak <= CRASH_LEVEL + TOLERANCE) {
      [fall, crashes] = [{ day, low: level }, crashes + 1];
    }
  }
  return { day, peak: peak / level, fall: fall && { ...fall, low: fall.low / level }, crashes };
}

/** How far below its peak the benchmark is, if it crashed after `day` and is still 20% down. */
export function crashSince({ peak, fall }: CrashWatch, day: number): number | null {
  return fall && fall.day > day && 1 / peak <= CRASH_LEVEL + TOLERANCE ? 1 - 1 / peak : null;
}
