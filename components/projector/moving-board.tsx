"use client";

import clsx from "clsx";
import { ChartLine } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { boardLines, isPlayer, keyOf, type BoardLine } from "@/components/leaderboard/board-lines";
import { RankMove } from "@/components/leaderboard/rank-move";
import { RiskScore } from "@/components/leaderboard/risk-score";
import { useBoardText } from "@/components/leaderboard/use-board-text";
import { Change } from "@/components/ui/change";
import { PlayerNameLine } from "@/components/ui/player-name";
import type { RankBy } from "@/lib/contract/games";
import type { LeaderboardResource } from "@/lib/contract/leaderboard";
import { useGlide } from "./use-glide";

/** With the benchmark, two columns of 18: as many as can be read from the back of a room. */
export const MOST_PLAYERS_SHOWN = 35;
const MOST_LINES_IN_ONE_COLUMN = 13;
const FEWEST_ROWS = 8;

function Line(props: { line: BoardLine; rankBy: RankBy; isNarrow: boolean }): ReactNode {
  const { line, rankBy, isNarrow } = props;
  const t = useTranslations("leaderboard");
  const text = useBoardText();
  const weighsRisk = rankBy !== "RETURN";
  // Two percentages would leave a narrow line no room for the name.
  const showsReturn = !isNarrow || rankBy !== "RISK_ADJUSTED";
  return (
    <li
      className={clsx(
        "flex min-w-0 items-center gap-[0.5em] rounded-[0.3em] border px-[0.5em] leading-tight",
        isPlayer(line) ? "bg-surface" : "border-dashed border-accent bg-accent-soft text-accent",
      )}
    >
      <span className="flex w-[1.3em] shrink-0 justify-end font-bold tabular-nums">
        {isPlayer(line) ? line.rank : <ChartLine aria-hidden className="size-[1em]" />}
      </span>
      <span
        className={clsx(
          "flex-1 font-medium",
          isPlayer(line) ? "truncate" : "line-clamp-2 text-[0.65em] leading-none",
        )}
      >
        {isPlayer(line) ? <PlayerNameLine player={line} /> : text.benchmarkName(line)}
      </span>
      {isPlayer(line) && (
        <span className="shrink-0 text-[0.65em] empty:hidden">
          <RankMove row={line} />
        </span>
      )}
      {isPlayer(line) && (line.bust || !line.traded) ? (
        <span className="shrink-0 text-[0.7em] text-muted">
          {t(line.bust ? "bust" : "noTrades")}
        </span>
      ) : (
        showsReturn && (
          <Change
            percent={line.returnPercent}
            className={weighsRisk ? "text-[0.75em]" : "font-semibold"}
          />
        )
      )}
      {weighsRisk && (
        <span
          className={clsx("text-right", rankBy === "SHARPE" ? "min-w-[2.6em]" : "min-w-[4.2em]")}
        >
          <RiskScore line={line} rankBy={rankBy} />
        </span>
      )}
    </li>
  );
}

export function MovingBoard({ board }: { board: LeaderboardResource }): ReactNode {
  const t = useTranslations("leaderboard");
  const lines = boardLines({ ...board, own: null });
  const list = useGlide<HTMLOListElement>(lines.map(keyOf).join());
  const columns = lines.length > MOST_LINES_IN_ONE_COLUMN ? 2 : 1;
  const rows = Math.max(Math.ceil(lines.length / columns), FEWEST_ROWS);
  const hidden = board.page.totalElements - board.content.length;
  return (
    <>
      <ol
        ref={list}
        aria-label={t("title")}
        className="relative grid min-h-0 flex-1 auto-cols-fr grid-flow-col gap-x-[0.6em] gap-y-[0.15em]"
        style={{
          gridTemplateRows: `repeat(${String(rows)}, minmax(0, 1fr))`,
          fontSize: `${String(Math.min(17 / rows, columns === 1 ? 1.6 : 1.1))}em`,
        }}
      >
        {lines.map((line) => (
          <Line key={keyOf(line)} line={line} rankBy={board.rankBy} isNarrow={columns > 1} />
        ))}
      </ol>
      <p className="flex justify-between gap-[1em] text-[0.75em] text-muted">
        <span>{t(`projector.rankedBy.${board.rankBy}`)}</span>
        {hidden > 0 && <span>{t("projector.more", { count: hidden })}</span>}
      </p>
    </>
  );
}
