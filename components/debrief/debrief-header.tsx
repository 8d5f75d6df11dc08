"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { isClub } from "@/components/leaderboard/team-wording";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { memberNames, playerName } from "@/components/ui/player-name";
import { hasLink } from "@/lib/client/api/links";
import { pathInGame } from "@/lib/client/games/current-game";
import { useGameName } from "@/lib/client/games/use-game-name";
import { classDebriefPath } from "@/lib/client/market/page-paths";
import type { DebriefResource } from "@/lib/contract/debrief";
import type { GameResource } from "@/lib/contract/games";
import { PrintButton } from "./print-button";

export function DebriefHeader(props: {
  player: Pick<DebriefResource, "userId" | "fullName" | "namesake" | "team">;
  game: GameResource;
  span: string;
}): ReactNode {
  const { player, game, span } = props;
  const t = useTranslations("debrief");
  const nameOf = useGameName();
  const members = memberNames(player);
  const who = members && !isClub(game) ? `${playerName(player)} (${members})` : playerName(player);
  return (
    <PageHeader
      title={t("title")}
      description={[...new Set([who, nameOf(game)]), span].join(" · ")}
    >
      {hasLink(game, "debrief") && !game.practice && !isClub(game) && (
        <ButtonLink href={pathInGame(classDebriefPath(game.id), game.id)}>
          {t("classTitle")}
        </ButtonLink>
      )}
      <PrintButton />
    </PageHeader>
  );
}
