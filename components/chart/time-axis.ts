import type { ChartPoint } from "./chart-points";

/** Where the bars lie just now. A new one is made whenever the chart moves. */
export interface TimeAxis {
  /** Of the plot, without the price scale. */
  widthPx: number;
  /** The middle of the bar in which this time falls. Null where that is out of sight. */
  xOf: (timeMs: number) => number | null;
}

export function timeAxisOf(
  points: readonly Pick<ChartPoint, "startMs">[],
  widthPx: number,
  xOfBar: (startMs: number) => number | null,
): TimeAxis {
  return {
    widthPx,
    xOf(timeMs) {
      const point = points.findLast(({ startMs }) => startMs <= timeMs);
      const x = point ? xOfBar(point.startMs) : null;
      // The first bar's middle may round to just outside.
      return x !== null && x >= -1 && x <= widthPx ? x : null;
    },
  };
}
