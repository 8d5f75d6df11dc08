"use client";

import { useQuery } from "@tanstack/react-query";
import { Play } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { ButtonLink } from "@/components/ui/button";
import { NotFoundState } from "@/components/ui/not-found-state";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { QueryState } from "@/components/ui/query-state";
import { isRefusal } from "@/lib/client/api";
import { pathInGame } from "@/lib/client/current-game";
import { useFormat } from "@/lib/client/format";
import { gameQuery } from "@/lib/client/game-queries";
import { hasLink } from "@/lib/client/links";
import { useGameName } from "@/lib/client/use-game-name";
import type { GameResource } from "@/lib/contract/games";
import { SECOND_MS } from "@/lib/domain/time";
import { ClockCard } from "./clock-card";
import { DeleteGameButton } from "./delete-game-button";
import { InviteCard } from "./invite-card";
import { JoinCard } from "./join-card";
import { RulesCard } from "./rules-card";
import { useGameSummary } from "./use-game-summary";

/** The stream does not tell of new players, whom a host watches arrive. */
const REFRESH_MS = 5 * SECOND_MS;

function GameDetails({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("games");
  const format = useFormat();
  const nameOf = useGameName();
  const summaryOf = useGameSummary();
  const { ended, date } = game.clock;
  const isOver = ended && game.portfolioId !== null;
  return (
    <>
      <PageHeader title={nameOf(game)} description={summaryOf(game)}>
        {hasLink(game, "delete") && <DeleteGameButton game={game} />}
        <ButtonLink variant="primary" href={pathInGame(isOver ? "/portfolio" : "/", game.id)}>
          {!ended && <Play aria-hidden />} {t(ended ? "view" : "play")}
        </ButtonLink>
      </PageHeader>
      {ended && <Notice>{t("endedText", { date: format.moment(date) })}</Notice>}
      <div className="grid items-start gap-4 lg:grid-cols-[1fr_26rem]">
        <div className="flex min-w-0 flex-col gap-4">
          {game.joinCode &&
            !ended &&
            (game.portfolioId ? (
              <InviteCard code={game.joinCode} />
            ) : (
              <JoinCard code={game.joinCode} />
            ))}
          <ClockCard game={game} />
        </div>
        <RulesCard game={game} />
      </div>
    </>
  );
}

function GameById({ id }: { id: string }): ReactNode {
  const t = useTranslations("games");
  const query = useQuery({
    ...gameQuery(id),
    refetchInterval: ({ state }) => (isRefusal(state.error, 404) ? false : REFRESH_MS),
  });
  const back = { href: "/games", label: t("list.title") };
  return (
    <QueryState
      query={query}
      notFound={<NotFoundState title={t("notFound")} text={t("notFoundText")} back={back} />}
    >
      {(game) => <GameDetails game={game} />}
    </QueryState>
  );
}

export function GameScreen({ id }: { id: string }): ReactNode {
  return <MembersOnly>{() => <GameById id={id} />}</MembersOnly>;
}
