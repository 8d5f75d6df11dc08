"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Change } from "@/components/ui/change";
import { playerName, rowKeyOf } from "@/components/ui/player-name";
import { useFormat } from "@/lib/client/browser/format";
import type { RankedPlayer } from "@/lib/contract/hindsight";

type Side = "return" | "earned";

interface TwoRankingsProps {
  players: readonly RankedPlayer[];
  /** How many each side lists. */
  size: number;
  /** Marked, and listed wherever they stand. */
  ownKey?: string;
}

function leadersBy(side: Side, { players, size, ownKey }: TwoRankingsProps): RankedPlayer[] {
  return players
    .toSorted((a, b) => a[`${side}Rank`] - b[`${side}Rank`])
    .filter((row, place) => place < size || rowKeyOf(row) === ownKey);
}

function Ranking(props: { side: Side; rows: RankedPlayer[]; ownKey?: string }): ReactNode {
  const { side, rows, ownKey } = props;
  const t = useTranslations("hindsight.rankings");
  const format = useFormat();
  return (
    <ol aria-label={t(side)} className="min-w-0">
      {rows.map((row) => (
        <li
          key={rowKeyOf(row)}
          className={clsx(
            "flex h-[3em] items-center gap-[0.5em] rounded-[0.4em] px-[0.4em] @xl:h-[2em]",
            rowKeyOf(row) === ownKey ? "bg-accent-soft font-semibold" : "odd:bg-subtle",
          )}
        >
          <span className="min-w-[1.2em] text-right text-muted tabular-nums">
            {format.number(row[`${side}Rank`])}
          </span>
          <span className="flex min-w-0 flex-1 justify-between gap-x-[0.5em] leading-tight @max-xl:flex-col">
            <span className="truncate" title={playerName(row)}>
              {playerName(row)}
              {!row.traded && <span className="font-normal text-muted"> · {t("idle")}</span>}
            </span>
            <Change percent={row[`${side}Percent`]} className="whitespace-nowrap" />
          </span>
        </li>
      ))}
    </ol>
  );
}

/** A line joins each player's two places, so a lucky result shows as a fall. */
export function TwoRankings(props: TwoRankingsProps): ReactNode {
  const t = useTranslations("hindsight.rankings");
  const { ownKey } = props;
  const [left, right] = [leadersBy("return", props), leadersBy("earned", props)];
  const height = Math.max(left.length, right.length);
  const yIn = (rows: RankedPlayer[], row: RankedPlayer): number =>
    rows.includes(row) ? rows.indexOf(row) + 0.5 : height;
  return (
    <div className="@container">
      <div className="grid grid-cols-[minmax(0,1fr)_10%_minmax(0,1fr)] gap-y-[0.4em] @xl:grid-cols-[minmax(0,1fr)_16%_minmax(0,1fr)]">
        <h3 className="font-semibold">{t("return")}</h3>
        <h3 className="col-start-3 font-semibold">{t("earned")}</h3>
        <Ranking side="return" rows={left} ownKey={ownKey} />
        <div
          role="img"
          aria-label={t("lines", { count: new Set([...left, ...right]).size })}
          className="relative"
        >
          <svg
            viewBox={`0 0 1 ${height}`}
            preserveAspectRatio="none"
            className="absolute size-full *:[vector-effect:non-scaling-stroke]"
          >
            {[...new Set([...left, ...right])].map((row) => (
              <line
                key={rowKeyOf(row)}
                x2={1}
                y1={yIn(left, row)}
                y2={yIn(right, row)}
                strokeWidth={rowKeyOf(row) === ownKey ? 3 : 1.5}
                strokeDasharray={left.includes(row) && right.includes(row) ? undefined : "3 4"}
                className={rowKeyOf(row) === ownKey ? "stroke-accent" : "stroke-edge"}
              />
            ))}
          </svg>
        </div>
        <Ranking side="earned" rows={right} ownKey={ownKey} />
      </div>
    </div>
  );
}
