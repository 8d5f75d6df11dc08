"use client";

import clsx from "clsx";
import { Bot, ChartLine } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { isPlayer, isRival, type BoardLine } from "@/components/leaderboard/board-lines";
import { RankMove } from "@/components/leaderboard/rank-move";
import { useBoardText, WHOLE } from "@/components/leaderboard/use-board-text";
import { WealthBar, type WealthScale } from "@/components/leaderboard/wealth-bar";
import { useFormat } from "@/lib/client/browser/format";
import { BoardName } from "./board-name";

interface Props {
  line: BoardLine;
  scale: WealthScale;
  currency: string;
  isNarrow: boolean;
  isRanked: boolean;
}

/** A line of the race for wealth. In a narrow one the bar lies behind the name. */
export function WealthLine({ line, scale, currency, isNarrow, isRanked }: Props): ReactNode {
  const t = useTranslations("leaderboard");
  const format = useFormat();
  const text = useBoardText();
  const Icon = isRival(line) ? Bot : ChartLine;
  const note = isPlayer(line)
    ? text.remarkOn(line, scale.paidIn !== null)
    : isRival(line) && line.kind === "CHASER" && line.holds.length === 0 && t("life.soldAll");
  return (
    <li
      className={clsx(
        "relative isolate flex min-w-0 items-center gap-[0.4em] overflow-hidden rounded-[0.3em] border px-[0.4em] leading-tight",
        isPlayer(line) ? "bg-surface" : "border-dashed border-accent bg-accent-soft",
        // The accent colour would be too faint on a bar.
        !isPlayer(line) && !isNarrow && "text-accent",
      )}
    >
      <span className="flex w-[1.3em] shrink-0 justify-end font-bold tabular-nums">
        {isPlayer(line) ? (
          isRanked && line.rank
        ) : (
          <Icon
            role="img"
            aria-hidden={!isRival(line)}
            aria-label={t("computer")}
            className="size-[1em]"
          />
        )}
      </span>
      <span
        className={clsx(
          "flex min-w-0 items-baseline gap-[0.4em]",
          isNarrow ? "flex-1" : "basis-[42%]",
        )}
      >
        <span className="truncate font-medium">
          {isPlayer(line) ? <BoardName row={line} isNarrow={isNarrow} /> : text.nameOf(line)}
        </span>
        {note && <span className="min-w-[4em] flex-1 truncate text-[0.6em]">{note}</span>}
      </span>
      <WealthBar
        line={line}
        scale={scale}
        className={isNarrow ? "absolute inset-0 -z-10 opacity-30" : "h-3/5 flex-1"}
      />
      <span className={clsx("shrink-0 text-right text-[0.6em]", !isNarrow && "w-[2.2em]")}>
        {isPlayer(line) && <RankMove row={line} />}
      </span>
      <span
        className="shrink-0 text-right font-semibold tabular-nums"
        style={{
          minWidth: `${String(format.money(scale.most.toFixed(0), currency, WHOLE).length)}ch`,
        }}
      >
        {line.equity && format.money(line.equity, currency, WHOLE)}
      </span>
    </li>
  );
}
