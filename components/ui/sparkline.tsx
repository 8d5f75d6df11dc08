import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormat } from "@/lib/client/browser/format";

const WIDTH = 200;
const HEIGHT = 40;

interface SparklineProps {
  values: number[];
  label: string;
  /** Gives it its size. */
  className: string;
}

/** The shape of a series of prices, at a glance. */
export function Sparkline({ values, label, className }: SparklineProps): ReactNode {
  const t = useTranslations("common");
  const format = useFormat();
  if (values.length < 2) return null;
  const priceAt = (at: number): string => format.price(String(values.at(at)));
  const low = Math.min(...values);
  const range = Math.max(...values) - low || 1;
  const points = values.map((value, at) => [
    (at / (values.length - 1)) * WIDTH,
    (1 - (value - low) / range) * HEIGHT,
  ]);
  return (
    <svg
      role="img"
      aria-label={t("trend", { label, first: priceAt(0), last: priceAt(-1) })}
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
