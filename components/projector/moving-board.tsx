"use client";

import clsx from "clsx";
import { Bot, ChartLine } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import {
  boardLines,
  isPlayer,
  isRival,
  isUnopposed,
  keyOf,
  type BoardLine,
} from "@/components/leaderboard/board-lines";
import { WealthKey } from "@/components/leaderboard/life-figures";
import { RankMove } from "@/components/leaderboard/rank-move";
import { RiskScore } from "@/components/leaderboard/risk-score";
import { useBoardText } from "@/components/leaderboard/use-board-text";
import { wealthScaleOf } from "@/components/leaderboard/wealth-bar";
import { Change } from "@/components/ui/change";
import { weighsRisk, type RankBy } from "@/lib/contract/games";
import type { LeaderboardResource } from "@/lib/contract/leaderboard";
import { BoardName } from "./board-name";
import { useGlide } from "./use-glide";
import { WealthLine } from "./wealth-line";

/** With the benchmark, two columns of 18: as many as can be read from the back of a room. */
export const MOST_PLAYERS_SHOWN = 35;
export const MOST_PLAYERS_BESIDE_RIVALS = 32;
const MOST_LINES_IN_ONE_COLUMN = 13;
const FEWEST_ROWS = 8;

function Line(props: {
  line: BoardLine;
  rankBy: RankBy;
  isNarrow: boolean;
  isRanked: boolean;
  hasIncome: boolean;
}): ReactNode {
  const { line, rankBy, isNarrow, isRanked, hasIncome } = props;
  const t = useTranslations("leaderboard");
  const text = useBoardText();
  const remark = isPlayer(line) && text.remarkOn(line, hasIncome);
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
        {isPlayer(line) ? (
          isRanked && line.rank
        ) : isRival(line) ? (
          <Bot role="img" aria-label={t("computer")} className="size-[1em]" />
        ) : (
          <ChartLine aria-hidden className="size-[1em]" />
        )}
      </span>
      <span
        className={clsx(
          "flex-1 font-medium",
          isPlayer(line) ? "truncate" : "line-clamp-2 text-[0.65em] leading-none",
        )}
      >
        {isPlayer(line) ? <BoardName row={line} isNarrow={isNarrow} /> : text.nameOf(line)}
      </span>
      {isPlayer(line) && (
        <span className="shrink-0 text-[0.65em] empty:hidden">
          <RankMove row={line} />
        </span>
      )}
      {remark ? (
        <span className="shrink-0 text-[0.7em] text-muted">{remark}</span>
      ) : (
        showsReturn && (
          <Change
            percent={line.returnPercent}
            className={weighsRisk(rankBy) ? "text-[0.75em]" : "font-semibold"}
          />
        )
      )}
      {weighsRisk(rankBy) && (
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
  const { rankBy, life, rivals } = board;
  const t = useTranslations("leaderboard");
  const lines = boardLines({ ...board, own: null });
  const list = useGlide<HTMLOListElement>(lines.map(keyOf).join());
  const columns = lines.length > MOST_LINES_IN_ONE_COLUMN ? 2 : 1;
  const rows = Math.max(Math.ceil(lines.length / columns), FEWEST_ROWS);
  const hidden = board.page.totalElements - board.content.length;
  const scale = wealthScaleOf(board, lines);
  const currency = life?.currency ?? board.content[0]?.currency;
  const byWealth = rankBy === "WEALTH";
  const isRanked = !isUnopposed(board);
  return (
    <>
      <ol
        ref={list}
        aria-label={t("title")}
        className="relative grid min-h-0 flex-1 auto-cols-fr grid-flow-col gap-x-[0.6em] gap-y-[0.15em]"
        style={{
          gridTemplateRows: `repeat(${String(rows)}, minmax(0, 1fr))`,
          fontSize: `${String(Math.min(17 / rows, columns > 1 ? 1.1 : byWealth ? 1.25 : 1.6))}em`,
        }}
      >
        {lines.map((line) => {
          const shared = { line, isNarrow: columns > 1, isRanked };
          return byWealth && currency ? (
            <WealthLine key={keyOf(line)} {...shared} scale={scale} currency={currency} />
          ) : (
            <Line key={keyOf(line)} {...shared} rankBy={rankBy} hasIncome={life !== null} />
          );
        })}
      </ol>
      <p className="flex flex-wrap justify-between gap-x-[1em] text-[0.75em] text-muted">
        {byWealth && life ? (
          <WealthKey life={life} />
        ) : (
          <span>{isRanked ? t(`projector.rankedBy.${rankBy}`) : t("club")}</span>
        )}
        {rivals.length > 0 && (
          <span className="flex items-center gap-[0.3em] text-accent">
            <Bot aria-hidden className="size-[1.1em]" /> {t("projector.rivals")}
          </span>
        )}
        {hidden > 0 && <span>{t("projector.more", { count: hidden })}</span>}
      </p>
    </>
  );
}
