import clsx from "clsx";
import type { ReactNode } from "react";

interface HistogramProps {
  /** What the picture shows, for those who cannot see it. */
  summary: string;
  counts: readonly number[];
  /** Evenly spaced, from edge to edge. */
  ticks: readonly string[];
  caption: string;
  /** `at` runs from 0 at the left edge to 1 at the right. */
  marker?: { at: number; label: string };
  /** Draws a line at this count, and writes each bar's own. */
  expected?: number;
}

const HEIGHT = 170;
/** Room above the bars for labels. */
const TOP = 26;

function percent(share: number): string {
  return `${share * 100}%`;
}

/** Widths are percentages, so it fits any screen or paper without scaling its text. */
export function Histogram(props: HistogramProps): ReactNode {
  const { summary, counts, ticks, caption, marker, expected } = props;
  const most = Math.max(...counts, expected ?? 0, 1);
  const yOf = (count: number): number => HEIGHT - ((HEIGHT - TOP) * count) / most;
  const width = 1 / counts.length;
  const anchorAt = (at: number) => (at < 0.15 ? "start" : at > 0.85 ? "end" : "middle");
  return (
    <figure>
      <svg
        role="img"
        aria-label={summary}
        height={HEIGHT + 20}
        className="w-full overflow-visible text-xs"
      >
        {counts.map((count, bin) => (
          <g key={bin}>
            <rect
              x={percent((bin + 0.06) * width)}
              width={percent(0.88 * width)}
              y={yOf(count)}
              height={HEIGHT - yOf(count)}
              rx={2}
              className={clsx(
                marker && (bin + 0.5) * width > marker.at ? "fill-edge/50" : "fill-accent/60",
              )}
            />
            {expected !== undefined && count > 0 && (
              <text
                x={percent((bin + 0.5) * width)}
                y={yOf(count) - 5}
                textAnchor="middle"
                className="fill-ink"
              >
                {count}
              </text>
            )}
          </g>
        ))}
        <line x2="100%" y1={HEIGHT} y2={HEIGHT} className="stroke-edge" />
        {expected !== undefined && (
          <line
            x2="100%"
            y1={yOf(expected)}
            y2={yOf(expected)}
            strokeDasharray="5 4"
            className="stroke-ink"
          />
        )}
        {ticks.map((tick, place) => {
          const at = place / (ticks.length - 1);
          return (
            <text
              key={place}
              x={percent(at)}
              y={HEIGHT + 16}
              textAnchor={anchorAt(at)}
              className="fill-muted"
            >
              {tick}
            </text>
          );
        })}
        {marker && (
          <>
            <line
              x1={percent(marker.at)}
              x2={percent(marker.at)}
              y1={TOP - 8}
              y2={HEIGHT}
              strokeWidth={2}
              className="stroke-ink"
            />
            <text
              x={percent(marker.at)}
              y={12}
              textAnchor={anchorAt(marker.at)}
              className="fill-ink text-[13px] font-semibold"
            >
              {marker.label}
            </text>
          </>
        )}
      </svg>
      <figcaption className="mt-2 text-[13px] text-muted">{caption}</figcaption>
    </figure>
  );
}
