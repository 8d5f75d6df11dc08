import clsx from "clsx";
import type { ReactNode } from "react";

const WIDTH = 200;
const HEIGHT = 40;

interface SparklineProps {
  values: number[];
  label: string;
  /** Gives it its size. */
  className: string;
}

/** The shape of a series, at a glance. */
export function Sparkline({ values, label, className }: SparklineProps): ReactNode {
  if (values.length < 2) return null;
  const low = Math.min(...values);
  const range = Math.max(...values) - low || 1;
  const points = values.map((value, at) => [
    (at / (values.length - 1)) * WIDTH,
    (1 - (value - low) / range) * HEIGHT,
  ]);
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      preserveAspectRatio="none"
      className={clsx("shrink-0 overflow-visible", className)}
    >
      <polyline
        points={points.join(" ")}
        vectorEffect="non-scaling-stroke"
        strokeWidth={1.5}
        strokeLinejoin="round"
        className="fill-none stroke-accent"
      />
    </svg>
  );
}
