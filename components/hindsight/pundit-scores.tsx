"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { HindsightResource, ScoreResource } from "@/lib/contract/hindsight";

function ScoreRow(props: { name: string; score: ScoreResource; isTotal?: boolean }): ReactNode {
  const { calls, right, coinLow, coinHigh } = props.score;
  const t = useTranslations("hindsight.pundits");
  const at = (count: number): string => `${(100 * count) / calls}%`;
  return (
    <li
      className={clsx(
        "grid grid-cols-[1fr_auto] items-center gap-x-[1.2em] py-[0.45em] @xl:grid-cols-[1fr_2fr_1fr]",
        props.isTotal && "border-t",
      )}
    >
      <span className="font-semibold">{props.name}</span>
      <span className="text-right tabular-nums @xl:order-last">
        {t("right", { right, calls })}
        <span className="block text-[0.85em] text-muted">{t("coin", { coinLow, coinHigh })}</span>
      </span>
      <svg aria-hidden className="col-span-full h-[1.4em] w-full overflow-visible @xl:col-span-1">
        <line x2="100%" y1="50%" y2="50%" className="stroke-edge" />
        <rect
          x={at(coinLow)}
          width={at(coinHigh - coinLow)}
          y="10%"
          height="80%"
          rx={4}
          className="fill-edge/30"
        />
        <line x1="50%" x2="50%" y2="100%" strokeDasharray="3 2" className="stroke-ink" />
        <circle cx={at(right)} cy="50%" r="0.4em" className="fill-accent" />
      </svg>
    </li>
  );
}

export function PunditScores(props: Pick<HindsightResource, "pundits" | "allPundits">): ReactNode {
  const t = useTranslations("hindsight.pundits");
  if (props.pundits.length === 0) return <p className="text-muted">{t("none")}</p>;
  return (
    <div className="@container">
      <ul>
        {props.pundits.map((pundit) => (
          <ScoreRow key={pundit.name} name={pundit.name} score={pundit} />
        ))}
        <ScoreRow isTotal name={t("all")} score={props.allPundits} />
      </ul>
      <p className="mt-[0.4em] text-[0.9em] text-muted">{t("caption")}</p>
    </div>
  );
}
