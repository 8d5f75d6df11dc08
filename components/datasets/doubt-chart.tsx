"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormat } from "@/lib/client/browser/format";
import type { DoubtResource } from "@/lib/contract/doubts";

const [WIDTH, HEIGHT] = [300, 100];
const LINE = { vectorEffect: "non-scaling-stroke", strokeLinejoin: "round" } as const;
const DIGITS = { maximumSignificantDigits: 4 };

function Key({ look, children }: { look: string; children: ReactNode }): ReactNode {
  return (
    <span className="flex items-center gap-1.5">
      <span aria-hidden className={`w-4 border-t-2 ${look}`} />
      {children}
    </span>
  );
}

/** On a logarithmic scale, since a slip may be a thousandfold. The days in doubt are shaded. */
export function DoubtChart({ doubt }: { doubt: DoubtResource }): ReactNode {
  const t = useTranslations("datasets.doubts.chart");
  const format = useFormat();
  const { chart } = doubt;
  const [first, last] = [chart[0], chart.at(-1)];
  if (!first || !last || first === last) return null;
  const values = chart.flatMap(({ written, repaired }) => [written, repaired ?? written]);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const step = WIDTH / (chart.length - 1);
  const lineOf = (name: "written" | "repaired"): string =>
    chart
      .flatMap(({ [name]: value }, at) =>
        value
          ? `${at * step},${(Math.log(high / value) / (Math.log(high / low) || 1)) * HEIGHT}`
          : [],
      )
      .join(" ");
  const from = Math.max(0, chart.findIndex(({ date }) => date >= doubt.date) - 0.5) * step;
  const to = Math.min(
    WIDTH,
    (chart.findLastIndex(({ date }) => date <= doubt.lastDate) + 0.5) * step,
  );
  const [lowText, highText] = [format.number(low, DIGITS), format.number(high, DIGITS)];
  const repaired = lineOf("repaired");
  return (
    <figure className="grid grid-cols-[auto_1fr] gap-x-2 gap-y-1 text-xs text-muted tabular-nums">
      <figcaption className="col-span-2 mb-2.5">{t("title")}</figcaption>
      <div aria-hidden className="-my-1.5 flex flex-col justify-between text-right">
        <span>{highText}</span>
        <span>{lowText}</span>
      </div>
      <svg
        role="img"
        aria-label={t("label", { low: lowText, high: highText })}
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        preserveAspectRatio="none"
        className="h-20 w-full overflow-visible fill-none"
      >
        <rect x={from} width={Math.max(0, to - from)} height={HEIGHT} className="fill-warn-soft" />
        <polyline {...LINE} points={lineOf("written")} strokeWidth={2} className="stroke-warn" />
        <polyline
          {...LINE}
          points={repaired}
          strokeWidth={2}
          strokeDasharray="4 3"
          className="stroke-accent"
        />
      </svg>
      <div className="col-start-2 mt-0.5 flex justify-between gap-2">
        <span>{format.moment(first.date)}</span>
        <span>{format.moment(last.date)}</span>
      </div>
      <div className="col-start-2 flex flex-wrap gap-x-3">
        <Key look="border-warn">{t("written")}</Key>
        {repaired && <Key look="border-dashed border-accent">{t("repaired")}</Key>}
      </div>
    </figure>
  );
}
