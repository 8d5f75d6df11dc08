"use client";

import { MessageCircleQuestion } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { SectionSelect } from "@/components/sections/section-select";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { NotFoundState } from "@/components/ui/not-found-state";
import { PageHeader } from "@/components/ui/page-header";
import { PagedList } from "@/components/ui/paged-list";
import { QueryState } from "@/components/ui/query-state";
import { hasLink } from "@/lib/client/api/links";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import {
  hostsForecasts,
  useForecasts,
  useForecastSection,
} from "@/lib/client/forecasts/forecast-queries";
import { pathInGame } from "@/lib/client/games/current-game";
import { useGame } from "@/lib/client/games/game-queries";
import { useSectionFilter } from "@/lib/client/games/section-queries";
import { useGameName } from "@/lib/client/games/use-game-name";
import { listForecastsContract } from "@/lib/contract/forecasts";
import type { GameResource } from "@/lib/contract/games";
import { AskButton } from "./ask-button";
import { ForecastItem } from "./forecast-item";
import { ClassScoreCards } from "./lazy-scores";

function Forecasts({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("forecasts");
  const gameName = useGameName();
  const [{ page }, change] = useUrlState({ page: "0" }, listForecastsContract.query);
  const [, setSection] = useSectionFilter();
  const section = useForecastSection(game);
  const query = useForecasts(game, { page, section });
  const empty = (
    <EmptyState
      icon={MessageCircleQuestion}
      title={t("empty")}
      text={!game.clock.ended && t(hasLink(game, "ask") ? "emptyHost" : "emptyPlayer")}
    />
  );
  return (
    <>
      <PageHeader title={t("title")} description={gameName(game)}>
        {hostsForecasts(game) && (
          <SectionSelect gameId={game.id} value={section} onChange={setSection} />
        )}
        <AskButton game={game} size="md" />
        <ButtonLink href={pathInGame(`/games/${game.id}`, game.id)}>{t("toGame")}</ButtonLink>
      </PageHeader>
      {game.forecastCount === 0 ? (
        empty
      ) : (
        <>
          <PagedList query={query} empty={empty} onPage={(page) => change({ page })}>
            {(forecasts) =>
              forecasts.map((forecast) => (
                <ForecastItem key={forecast.id} forecast={forecast} section={section} />
              ))
            }
          </PagedList>
          <ClassScoreCards game={game} withPersonal />
        </>
      )}
    </>
  );
}

function ForecastsById({ id }: { id: string }): ReactNode {
  return (
    <QueryState query={useGame(id)} notFound={<NotFoundState />}>
      {(game) => <Forecasts game={game} />}
    </QueryState>
  );
}

export function ForecastsScreen({ id }: { id: string }): ReactNode {
  return <MembersOnly>{() => <ForecastsById id={id} />}</MembersOnly>;
}
