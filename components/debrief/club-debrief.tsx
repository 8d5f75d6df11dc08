"use client";

import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";
import { SkeletonRows } from "@/components/ui/skeleton";
import { pathInGame } from "@/lib/client/games/current-game";
import { debriefPath } from "@/lib/client/market/page-paths";
import { useLeaderboard } from "@/lib/client/results/leaderboard-queries";
import type { GameResource } from "@/lib/contract/games";

/** A club has no class to be compared with, so whoever may read its own debrief is led there. */
export function ClubDebrief(props: { game: GameResource; children: ReactNode }): ReactNode {
  const { game, children } = props;
  const router = useRouter();
  const { data, isPending } = useLeaderboard(game, { size: 1 });
  const id = data?.content[0]?.portfolioId;
  useEffect(() => {
    if (id) router.replace(pathInGame(debriefPath(id), game.id));
  }, [id, game.id, router]);
  return isPending || id ? <SkeletonRows count={4} /> : children;
}
