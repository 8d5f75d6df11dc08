"use client";

import { UsersRound } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { gamePath } from "@/components/games/use-enter-game";
import { Button, ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { hasLink } from "@/lib/client/api/links";
import { pathInGame } from "@/lib/client/games/current-game";
import type { GameResource } from "@/lib/contract/games";
import { FoundTeamDialog, JoinTeamDialog } from "./team-dialogs";

function wayInto(game: GameResource): "ended" | "hosts" | "chooses" | "waits" {
  if (game.clock.ended) return "ended";
  if (hasLink(game, "members")) return "hosts";
  return game.teamFormation === "PLAYERS" ? "chooses" : "waits";
}

/** In place of a portfolio, for a player who is in no team. */
export function NoTeam({ game, page }: { game: GameResource; page?: boolean }): ReactNode {
  const t = useTranslations("lineup");
  const [dialog, setDialog] = useState<"join" | "found" | null>(null);
  const close = (): void => setDialog(null);
  const way = wayInto(game);
  return (
    <>
      <EmptyState page={page} icon={UsersRound} title={t("none.title")} text={t(`none.${way}`)}>
        {way === "hosts" && (
          <ButtonLink href={pathInGame(gamePath(game.id), game.id)}>{t("none.toTeams")}</ButtonLink>
        )}
        {way === "chooses" && (
          <>
            <Button variant="primary" onClick={() => setDialog("join")}>
              {t("join.title")}
            </Button>
            <Button onClick={() => setDialog("found")}>{t("found.title")}</Button>
          </>
        )}
      </EmptyState>
      {dialog === "join" && <JoinTeamDialog gameId={game.id} onClose={close} />}
      {dialog === "found" && <FoundTeamDialog gameId={game.id} onClose={close} />}
    </>
  );
}
