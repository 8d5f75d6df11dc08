"use client";

import { Bot, ChartLine, Users } from "lucide-react";
import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { StaleBadge } from "@/components/markets/instrument-cells";
import { Avatar } from "@/components/ui/avatar";
import { Badge } from "@/components/ui/badge";
import { Change } from "@/components/ui/change";
import { DataTable, type Column } from "@/components/ui/data-table";
import { downloadOf } from "@/components/ui/download-link";
import { memberNames, nameAndUsername, playerName } from "@/components/ui/player-name";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import { pathInGame } from "@/lib/client/games/current-game";
import { OPEN_GAME_ID, weighsRisk } from "@/lib/contract/games";
import type { LeaderboardResource, LeaderboardRow, Rival } from "@/lib/contract/leaderboard";
import {
  boardLines,
  isPlayer,
  isRival,
  isUnopposed,
  keyOf,
  type BenchmarkLine,
  type BoardLine,
} from "./board-lines";
import { RankMove } from "./rank-move";
import { RiskScore } from "./risk-score";
import { useBoardText, WHOLE } from "./use-board-text";
import { useStandingsFile } from "./use-standings-file";
import { WealthBar, wealthScaleOf } from "./wealth-bar";

function PlayerCell(props: {
  row: LeaderboardRow;
  isOwn: boolean;
  gameId: string;
  hasIncome: boolean;
}): ReactNode {
  const { row, isOwn, gameId, hasIncome } = props;
  const t = useTranslations("leaderboard");
  const name = playerName(row);
  const path = isOwn ? "/portfolio" : row.portfolioId && `/portfolios/${row.portfolioId}`;
  return (
    <div className="flex items-center gap-2">
      <span className="flex max-sm:hidden">
        {row.team ? (
          <Users aria-hidden className="mx-2 size-4 text-accent" />
        ) : (
          <Avatar user={{ ...row, id: row.userId }} />
        )}
      </span>
      <div className="flex min-w-0 flex-wrap items-center gap-x-2">
        <span
          title={row.team ? name : nameAndUsername(row)}
          className={
            row.namesake ? "font-medium whitespace-normal wrap-anywhere" : "truncate font-medium"
          }
        >
          {path ? (
            <Link href={pathInGame(path, gameId)} prefetch={false} className="link">
              {name}
            </Link>
          ) : (
            name
          )}
        </span>
        {isOwn && <Badge tone="accent">{t("you")}</Badge>}
        {row.host && <Badge>{t("host")}</Badge>}
        {!row.traded && <Badge>{t(hasIncome ? "life.noPlan" : "noTrades")}</Badge>}
        {row.bust && <Badge>{t("bust")}</Badge>}
        {row.resetCount > 0 && gameId !== OPEN_GAME_ID && (
          <Badge>{t("startedOver", { count: row.resetCount })}</Badge>
        )}
        {row.stale && <StaleBadge />}
        {row.team && (
          <span
            title={memberNames(row)}
            className="line-clamp-2 basis-full text-xs whitespace-normal wrap-anywhere text-muted"
          >
            {memberNames(row)}
          </span>
        )}
      </div>
    </div>
  );
}

function BenchmarkCell({ line }: { line: BenchmarkLine }): ReactNode {
  const t = useTranslations("leaderboard");
  return (
    <div className="flex items-center gap-2 text-muted">
      <ChartLine aria-hidden className="mx-2 size-4 shrink-0 max-sm:hidden" />
      <span className="min-w-0 wrap-break-word">
        <Term name="benchmark">{t("held", { name: useBoardText().nameOf(line) })}</Term>
      </span>
    </div>
  );
}

function RivalCell({ rival }: { rival: Rival }): ReactNode {
  const t = useTranslations("leaderboard");
  return (
    <div className="flex items-center gap-2 whitespace-normal">
      <Bot aria-hidden className="mx-2 size-4 shrink-0 text-muted max-sm:hidden" />
      <div className="min-w-0">
        <p className="flex flex-wrap items-center gap-x-2">
          {rival.name} <Badge>{t("computer")}</Badge>
        </p>
        <p className="text-xs text-muted">{rival.description}</p>
        {rival.kind === "CHASER" && (
          <p className="text-xs font-medium">
            {rival.holds[0] ? t("life.holds", { name: rival.holds[0].name }) : t("life.soldAll")}
          </p>
        )}
      </div>
    </div>
  );
}

export function LeaderboardTable(props: { board: LeaderboardResource; gameId: string }): ReactNode {
  const { board, gameId } = props;
  const t = useTranslations("leaderboard");
  const format = useFormat();
  const isOwn = (line: BoardLine): boolean =>
    board.own !== null && keyOf(line) === keyOf(board.own);
  const { rankBy } = board;
  const [byWealth, hasIncome] = [rankBy === "WEALTH", board.life !== null];
  const file = useStandingsFile(rankBy, hasIncome, Boolean(board.content[0]?.team));
  // A time-weighted return can order the players against their wealth, which only confuses.
  const showsReturn = !(byWealth && hasIncome);
  const lines = boardLines(board);
  const scale = wealthScaleOf(board, lines);
  const currency = (board.content[0] ?? board.own)?.currency;
  const columns: Column<BoardLine>[] = [
    {
      id: "rank",
      file: file.rank,
      header: t("rank"),
      cell: (line) =>
        isPlayer(line) && (
          <span className="flex items-baseline gap-1">
            <span className="font-semibold tabular-nums">{format.number(line.rank)}</span>
            <span className="text-[11px]">
              <RankMove row={line} />
            </span>
          </span>
        ),
    },
    {
      id: "player",
      file: file.player,
      header: t("player"),
      grow: true,
      cell: (line) =>
        isPlayer(line) ? (
          <PlayerCell row={line} isOwn={isOwn(line)} gameId={gameId} hasIncome={hasIncome} />
        ) : isRival(line) ? (
          <RivalCell rival={line} />
        ) : (
          <BenchmarkCell line={line} />
        ),
    },
    {
      id: "equity",
      file: showsReturn ? file.equity : [...file.equity, ...file.return, ...file.notes],
      header: byWealth ? t("wealth") : <Term name="equity" />,
      numeric: true,
      ...(!byWealth && { from: "sm" }),
      cell: (line) => {
        const shownIn = "currency" in line ? line.currency : currency;
        if (!line.equity || !shownIn) return null;
        if (!byWealth) return format.money(line.equity, shownIn);
        return (
          <>
            <span className="font-semibold">
              {format.money(line.equity, shownIn, hasIncome ? WHOLE : {})}
            </span>
            <WealthBar line={line} scale={scale} className="mt-0.5 ml-auto h-1.5 w-20 sm:w-36" />
          </>
        );
      },
    },
  ];
  if (showsReturn) {
    columns.push({
      id: "return",
      file: weighsRisk(rankBy) ? file.return : [...file.return, ...file.notes],
      ...(rankBy !== "RETURN" && { from: "sm" }),
      header: t("return"),
      numeric: true,
      cell: (line) => <Change percent={line.returnPercent} className="font-medium" />,
    });
  }
  if (weighsRisk(rankBy)) {
    columns.push({
      id: "score",
      file: [...file.score, ...file.notes],
      header:
        rankBy === "SHARPE" ? (
          <Term name="sharpeRatio">{t("sharpe")}</Term>
        ) : (
          <Term name="riskAdjustedReturn">{t("riskAdjusted")}</Term>
        ),
      numeric: true,
      cell: (line) => (
        <>
          <RiskScore line={line} rankBy={rankBy} />
          <span className="block text-xs text-muted sm:hidden">
            {t("return")} <Change percent={line.returnPercent} />
          </span>
        </>
      ),
    });
  }
  return (
    <DataTable
      label={t("title")}
      columns={isUnopposed(board) ? columns.slice(1) : columns}
      rows={lines}
      download={downloadOf(board)}
      rowKey={keyOf}
      rowClass={(line) => (isOwn(line) ? "bg-accent-soft/40" : !isPlayer(line) && "bg-subtle/60")}
    />
  );
}
