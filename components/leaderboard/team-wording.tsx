"use client";

import type { ReactNode } from "react";
import { Reworded } from "@/components/frame/reworded";
import type { GameResource } from "@/lib/contract/games";

type TeamRules = Pick<GameResource, "teamSize" | "teamFormation">;

export function isClub({ teamSize, teamFormation }: TeamRules): boolean {
  return teamSize !== null && teamFormation === "ONE_TEAM";
}

/** In a game with teams, the messages of reworded.json take the place of those that speak of players. */
export function TeamWording({
  game,
  children,
}: {
  game: TeamRules;
  children: ReactNode;
}): ReactNode {
  if (game.teamSize === null) return children;
  return (
    <Reworded group="teams">
      {isClub(game) ? <Reworded group="club">{children}</Reworded> : children}
    </Reworded>
  );
}
