"use client";

import { useQuery } from "@tanstack/react-query";
import clsx from "clsx";
import { Bot } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { gamePath } from "@/components/games/use-enter-game";
import { Card } from "@/components/ui/card";
import { pushedQuery } from "@/lib/client/api/contract-query";
import { getLeaderboardContract } from "@/lib/contract/leaderboard";
import type { LifeView } from "./life-view";
import { useLifeText } from "./use-life-text";

/** The player's rank, and their wealth beside the rivals'. */
export function Race({ game, portfolio }: LifeView): ReactNode {
  const t = useTranslations("life.race");
  const text = useLifeText(portfolio.currency);
  // Not polled as the leaderboard is: wealth moves with the clock, and a whole class is on this page.
  const request = {
    params: { id: game.id },
    query: { size: 1, section: game.section ?? undefined },
  };
  const board = useQuery(pushedQuery(getLeaderboardContract, request)).data;
  if (!board?.own) return null;
  const { own, rivals, page } = board;
  const isAlone = page.totalElements < 2;
  if (isAlone && rivals.length === 0) return null;
  const you = {
    kind: "YOU",
    name: own.team?.name ?? t("you"),
    description: undefined,
    equity: own.equity,
  };
  const racers = [you, ...rivals].sort((a, b) => Number(b.equity) - Number(a.equity));
  const most = Math.max(Number(racers[0]?.equity), 1);
  return (
    <Card>
      <div className="flex justify-between gap-3 text-[13px] whitespace-nowrap">
        <h2 className="truncate font-semibold tabular-nums">
          {isAlone
            ? t("alone")
            : t(own.team ? "teamRank" : "rank", { rank: own.rank, count: page.totalElements })}
        </h2>
        <GameLink href={gamePath(game.id)} className="link">
          {t("toBoard")}
        </GameLink>
      </div>
      {rivals.length > 0 && (
        <ol className="mt-2 flex flex-col gap-0.5 text-xs whitespace-nowrap">
          {racers.map(({ kind, name, description, equity }) => (
            <li
              key={kind}
              title={description}
              className={clsx(
                "relative isolate flex h-5 items-center gap-1 px-1.5",
                kind === you.kind && "font-semibold",
              )}
            >
              <span
                className={clsx(
                  "absolute inset-y-0 left-0 -z-10 rounded-sm transition-[width]",
                  kind === you.kind ? "bg-accent/30" : "bg-subtle",
                )}
                style={{ width: `${String(Math.max((100 * Number(equity)) / most, 0))}%` }}
              />
              {description && (
                <Bot role="img" aria-label={t("rival")} className="size-3.5 shrink-0" />
              )}
              <span className="mr-auto truncate">{name}</span>
              <span className="tabular-nums">{text.money(equity)}</span>
            </li>
          ))}
        </ol>
      )}
    </Card>
  );
}
