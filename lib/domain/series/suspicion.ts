import type { DoubtFacts, DoubtKind } from "./doubt";
import type { SeriesDay } from "./series-day";

/** Places in a series, both inclusive. Nothing adds or removes a place, so they hold throughout. */
export interface Stretch {
  from: number;
  to: number;
}

export interface Edit extends Stretch {
  change: (entry: SeriesDay, at: number) => SeriesDay;
}

/** What one stage of the check has found. */
export interface Suspicion extends Stretch {
  kind: DoubtKind;
  facts: DoubtFacts;
  /** The repair is the only sensible reading. */
  isSure: boolean;
  repair: Edit | null;
  leaveOut: Edit | null;
}

export function withoutBars({ from, to }: Stretch): Edit {
  return { from, to, change: (entry) => ({ ...entry, bar: undefined }) };
}

export function setOn(at: number, figures: Partial<SeriesDay>): Edit {
  return { from: at, to: at, change: (entry) => ({ ...entry, ...figures }) };
}
