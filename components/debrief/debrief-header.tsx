"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { playerName } from "@/components/ui/player-name";
import { hasLink } from "@/lib/client/api/links";
import { pathInGame } from "@/lib/client/games/current-game";
import { useGameName } from "@/lib/client/games/use-game-name";
import { classDebriefPath } from "@/lib/client/market/page-paths";
import type { GameResource } from "@/lib/contract/games";
import { PrintButton } from "./print-button";

export function DebriefHeader(props: {
  player: Parameters<typeof playerName>[0];
  game: GameResource;
  span: string;
}): ReactNode {
  const { player, game, span } = props;
  const t = useTranslations("debrief");
  const nameOf = useGameName();
  return (
    <PageHeader
      title={t("title")}
      description={[playerName(player), nameOf(game), span].join(" · ")}
    >
      {hasLink(game, "debrief") && !game.practice && (
        <ButtonLink href={pathInGame(classDebriefPath(game.id), game.id)}>
          {t("classTitle")}
        </ButtonLink>
      )}
      <PrintButton />
    </PageHeader>
  );
}
