"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { ForecastScore } from "@/lib/contract/forecasts";
import { FEW_QUESTIONS } from "@/lib/domain/forecasts/scores";
import { useWholePercent } from "./use-forecast-text";

const TICKS = [0, 25, 50, 75, 100];
const [LEFT, RIGHT, TOP, BOTTOM] = [58, 282, 12, 212];

const xOf = (percent: number): number => LEFT + ((RIGHT - LEFT) * percent) / 100;
const yOf = (percent: number): number => BOTTOM - ((BOTTOM - TOP) * percent) / 100;

/** Confidence against truth. A dot that rests on few questions is hollow, and its bar is long. */
export function CalibrationChart({ bands }: { bands: ForecastScore["calibration"] }): ReactNode {
  const t = useTranslations("forecasts.calibration");
  const wholePercent = useWholePercent();
  const sentences = bands.map((band) =>
    t("band", {
      said: wholePercent(band.saidPercent),
      happened: wholePercent(band.happenedPercent),
      count: band.questionCount,
    }),
  );
  return (
    <figure className="flex min-w-0 flex-col items-center gap-2">
      <svg
        role="img"
        aria-label={[t("label"), ...sentences].join(" ")}
        viewBox="0 0 300 254"
        className="w-full max-w-80 fill-muted text-[11px]"
      >
        {TICKS.map((tick) => (
          <g key={tick}>
            <path
              d={`M${String(LEFT)} ${String(yOf(tick))}H${String(RIGHT)}`}
              className="stroke-line"
            />
            <text x={LEFT - 9} y={yOf(tick) + 4} textAnchor="end">
              {wholePercent(tick)}
            </text>
            <text x={xOf(tick)} y={BOTTOM + 19} textAnchor="middle">
              {wholePercent(tick)}
            </text>
          </g>
        ))}
        <text x={xOf(50)} y={BOTTOM + 37} textAnchor="middle" className="fill-ink">
          {t("said")}
        </text>
        <text transform="rotate(-90)" x={-yOf(50)} y={10} textAnchor="middle" className="fill-ink">
          {t("happened")}
        </text>
        <line
          x1={LEFT}
          y1={BOTTOM}
          x2={RIGHT}
          y2={TOP}
          strokeDasharray="5 4"
          className="stroke-edge"
        />
        {bands.map((band, at) => {
          const x = xOf(band.saidPercent);
          return (
            <g key={band.saidPercent} className="stroke-accent">
              <title>{sentences[at]}</title>
              <line
                x1={x}
                x2={x}
                y1={yOf(band.lowPercent)}
                y2={yOf(band.highPercent)}
                strokeWidth={6}
                opacity={0.3}
              />
              <circle
                cx={x}
                cy={yOf(band.happenedPercent)}
                r={5}
                strokeWidth={2}
                className={band.questionCount < FEW_QUESTIONS ? "fill-surface" : "fill-accent"}
              />
            </g>
          );
        })}
      </svg>
      <figcaption className="text-[13px] text-muted">
        {t("caption", { few: FEW_QUESTIONS })}
      </figcaption>
    </figure>
  );
}
