"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { Card } from "@/components/ui/card";
import { Change } from "@/components/ui/change";
import { useGameName } from "@/lib/client/games/use-game-name";
import type { GameResult } from "@/lib/contract/people";

export function GameResultsCard({ games }: { games: GameResult[] }): ReactNode {
  const t = useTranslations("people");
  const board = useTranslations("leaderboard");
  const gameName = useGameName();
  if (games.length === 0) return null;
  return (
    <Card flush title={t("games")}>
      <ul className="divide-y border-t">
        {games.map(
          ({ gameId, gameName: name, ended, rank, traded, playerCount, returnPercent, team }) => (
            <li key={gameId} className="flex items-center justify-between gap-4 px-4 py-2.5">
              <GameLink href={`/games/${gameId}`} className="group min-w-0">
                <p className="truncate font-medium group-hover:underline">
                  {gameName({ id: gameId, name })}
                </p>
                <p className="text-xs text-muted">
                  {[
                    team?.name,
                    (!team || playerCount > 1) &&
                      t(ended ? "finalRank" : "rank", { rank, players: playerCount }),
                    !traded && board("noTrades"),
                  ]
                    .filter(Boolean)
                    .join(" · ")}
                </p>
              </GameLink>
              <Change percent={returnPercent} className="shrink-0 font-medium" />
            </li>
          ),
        )}
      </ul>
    </Card>
  );
}
