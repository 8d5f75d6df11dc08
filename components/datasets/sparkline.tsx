import type { ReactNode } from "react";

const WIDTH = 200;
const HEIGHT = 40;

/** The shape of a series, to tell at a glance that a file was read aright. */
export function Sparkline({ values, label }: { values: number[]; label: string }): ReactNode {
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
      className="h-9 w-full shrink-0 overflow-visible max-sm:order-last sm:w-40"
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
