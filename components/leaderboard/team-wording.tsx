"use client";

import { NextIntlClientProvider, useLocale, useMessages } from "next-intl";
import { useMemo, type ReactNode } from "react";
import type { GameResource } from "@/lib/contract/games";

type Messages = Record<string, unknown>;
type TeamRules = Pick<GameResource, "teamSize" | "teamFormation">;

export function isClub({ teamSize, teamFormation }: TeamRules): boolean {
  return teamSize !== null && teamFormation === "ONE_TEAM";
}

/** A compiled message is a string or an array. */
function isGroup(value: unknown): value is Messages {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function overlaid(base: unknown, overlay: unknown): unknown {
  if (!isGroup(base) || !isGroup(overlay)) return overlay;
  const changed = Object.entries(overlay).map(([key, value]) => [key, overlaid(base[key], value)]);
  return { ...base, ...Object.fromEntries(changed) } as Messages;
}

function Reworded({ club, children }: { club: boolean; children: ReactNode }): ReactNode {
  const usual = useMessages();
  const messages = useMemo(() => {
    const { teams, club: ofClub } = usual.reworded as Messages;
    return [teams, club ? ofClub : {}].reduce(overlaid, usual) as Messages;
  }, [usual, club]);
  return (
    <NextIntlClientProvider locale={useLocale()} messages={messages}>
      {children}
    </NextIntlClientProvider>
  );
}

/** In a game with teams, the messages of reworded.json take the place of those that speak of players. */
export function TeamWording({
  game,
  children,
}: {
  game: TeamRules;
  children: ReactNode;
}): ReactNode {
  return game.teamSize === null ? children : <Reworded club={isClub(game)}>{children}</Reworded>;
}
