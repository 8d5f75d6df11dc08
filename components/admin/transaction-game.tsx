"use client";

import { useQuery } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { gameQuery } from "@/lib/client/games/game-queries";
import { useGameName } from "@/lib/client/games/use-game-name";

/** The name of a transaction's game. Rows of one game share one request. */
export function TransactionGame({ gameId }: { gameId: string }): ReactNode {
  const t = useTranslations("games.phase");
  const nameOf = useGameName();
  const game = useQuery(gameQuery(gameId)).data;
  if (!game) return "…";
  return <bdi>{game.clock.ended ? `${nameOf(game)} · ${t("ended")}` : nameOf(game)}</bdi>;
}
