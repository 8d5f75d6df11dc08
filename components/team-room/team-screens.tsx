"use client";

import { Flag } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { InGame } from "@/components/frame/in-game";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { NoTeam } from "@/components/lineup/lazy-no-team";
import { OwnTeamCard } from "@/components/lineup/lazy-own-team";
import { buttonClass } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { hasLink } from "@/lib/client/api/links";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import type { GameResource } from "@/lib/contract/games";
import { ContributionsCard } from "./contributions-card";
import { TeamRoom } from "./team-room";

/** The caller's team. A host who has none, or who asks, gets all the teams. */
function OwnTeam({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("room");
  const [{ view }] = useUrlState({ view: "own" });
  const gamePage = `/games/${game.id}`;
  if (hasLink(game, "contributions") && (view === "all" || !game.teamId)) {
    return (
      <>
        <PageHeader title={t("all")} description={t("allText")}>
          <GameLink href={gamePage} className={buttonClass({})}>
            {t("toGame")}
          </GameLink>
        </PageHeader>
        <ContributionsCard game={game} />
      </>
    );
  }
  if (game.teamId) {
    return (
      <>
        <TeamRoom id={game.teamId} />
        {game.teamFormation === "PLAYERS" && <OwnTeamCard game={game} teamId={game.teamId} />}
      </>
    );
  }
  if (game.teamSize !== null && game.plays) return <NoTeam page game={game} />;
  const lack = game.teamSize === null ? "noTeams" : "noTeam";
  return (
    <EmptyState page icon={Flag} title={t(lack)} text={t(`${lack}Text`)}>
      <GameLink href={gamePage} className={buttonClass({ variant: "primary" })}>
        {t("toGame")}
      </GameLink>
    </EmptyState>
  );
}

export function OwnTeamScreen(): ReactNode {
  return <MembersOnly>{() => <InGame>{(game) => <OwnTeam game={game} />}</InGame>}</MembersOnly>;
}

export function TeamScreen({ id }: { id: string }): ReactNode {
  return <MembersOnly>{() => <TeamRoom id={id} />}</MembersOnly>;
}
