"use client";

import { ClipboardList, Play, Presentation, Users } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { hasLink } from "@/lib/client/api/links";
import { useFormat } from "@/lib/client/browser/format";
import { pathInGame } from "@/lib/client/games/current-game";
import { phaseOf } from "@/lib/client/games/game-phase";
import { useGameName } from "@/lib/client/games/use-game-name";
import { useGameSection } from "@/lib/client/games/use-game-section";
import { debriefPath } from "@/lib/client/market/page-paths";
import type { GameResource } from "@/lib/contract/games";
import { JoinButton } from "./join-button";
import { gamePath } from "./use-enter-game";
import { useGameSummary } from "./use-game-summary";

/** A game's name, its other pages, and what state it is in. */
export function GameHeader({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("games");
  const history = useTranslations("history");
  const format = useFormat();
  const nameOf = useGameName();
  const summaryOf = useGameSummary();
  const { id, clock, startDate, portfolioId } = game;
  const { ended } = clock;
  const [section] = useGameSection(game);
  const search = section ? `?section=${encodeURIComponent(section)}` : "";
  const page = (name: string) => ({
    prefetch: false,
    href: pathInGame(`${gamePath(id)}/${name}${search}`, id),
  });
  return (
    <>
      <PageHeader title={nameOf(game)} description={summaryOf(game)}>
        {hasLink(game, "members") && (
          <ButtonLink {...page("pupils")}>
            <Users aria-hidden /> {t("toPupils")}
          </ButtonLink>
        )}
        {!game.practice && (
          <ButtonLink {...page("projector")}>
            <Presentation aria-hidden /> {t("toProjector")}
          </ButtonLink>
        )}
        <ButtonLink
          variant={ended ? "primary" : "secondary"}
          {...page("debrief")}
          {...(game.practice && portfolioId && { href: pathInGame(debriefPath(portfolioId), id) })}
        >
          <ClipboardList aria-hidden /> {t("toDebrief")}
        </ButtonLink>
        {game.plays && !ended && (
          <ButtonLink variant="primary" href={pathInGame("/", id)}>
            <Play aria-hidden /> {t("play")}
          </ButtonLink>
        )}
        {hasLink(game, "join") && <JoinButton game={game} />}
      </PageHeader>
      {ended && <Notice>{t("endedText", { date: format.moment(clock.date) })}</Notice>}
      {game.hostless && <Notice tone="warn">{t("hostlessText", { feed: game.feed })}</Notice>}
      {startDate && phaseOf(game) === "notBegun" && (
        <Notice>{t("notBegunText", { date: format.moment(startDate) })}</Notice>
      )}
      {game.blind && !ended && <Notice>{(game.realHistory ? history : t)("blindText")}</Notice>}
      {!game.plays && !ended && !hasLink(game, "members") && <Notice>{t("lookingText")}</Notice>}
    </>
  );
}
