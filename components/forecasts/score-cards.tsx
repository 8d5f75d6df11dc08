"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { Figure } from "@/components/ui/figures";
import { Notice } from "@/components/ui/notice";
import { playerName } from "@/components/ui/player-name";
import { QueryState } from "@/components/ui/query-state";
import { hostsForecasts, useForecastScores } from "@/lib/client/forecasts/forecast-queries";
import type { ForecastScore, ForecastScores } from "@/lib/contract/forecasts";
import type { GameResource } from "@/lib/contract/games";
import type { PortfolioResource } from "@/lib/contract/portfolios";
import { COIN_BRIER, FEW_QUESTIONS } from "@/lib/domain/forecasts/scores";
import { CalibrationChart } from "./calibration-chart";
import { useBrierText } from "./use-forecast-text";

type PlayerScore = ForecastScores["players"][number];

function ScoreCard(props: {
  title: string;
  score: ForecastScore & { crowdBrier?: string };
  /** A card above has done it. */
  isExplained?: boolean;
}): ReactNode {
  const { brier, crowdBrier, questionCount: count, calibration } = props.score;
  const t = useTranslations("forecasts.score");
  const brierText = useBrierText();
  const gap = Number(brier) - COIN_BRIER;
  return (
    <Card title={props.title} description={t("decided", { count })}>
      <div className="grid gap-x-8 gap-y-4 md:grid-cols-2 print:grid-cols-2">
        <div className="flex min-w-0 flex-col gap-3">
          <dl className="grid grid-cols-2 gap-4">
            <Figure strong label={t("brier")}>
              {brierText(brier)}
            </Figure>
            <Figure strong label={t("coin")}>
              <span className="text-muted">{brierText(COIN_BRIER)}</span>
            </Figure>
          </dl>
          <p className="font-semibold">{t(gap < 0 ? "better" : gap > 0 ? "worse" : "same")}</p>
          {!props.isExplained && <p>{t("explained")}</p>}
          {crowdBrier !== undefined && <p>{t("crowd", { brier: brierText(crowdBrier) })}</p>}
          <Notice tone="warn" quiet>
            {count < FEW_QUESTIONS && t("few", { count })}
          </Notice>
        </div>
        <CalibrationChart bands={calibration} />
      </div>
    </Card>
  );
}

function PlayerTable({ players }: { players: readonly PlayerScore[] }): ReactNode {
  const t = useTranslations("forecasts");
  const brierText = useBrierText();
  const columns: Column<PlayerScore>[] = [
    { id: "name", header: t("answers.player"), grow: true, cell: playerName },
    { id: "id", header: t("score.username"), from: "never", cell: ({ userId }) => userId },
    {
      id: "questions",
      header: t("score.questions"),
      numeric: true,
      cell: ({ questionCount }) => questionCount,
      file: { number: ({ questionCount }) => questionCount },
    },
    {
      id: "brier",
      header: t("score.brier"),
      numeric: true,
      cell: ({ brier }) => brierText(brier),
      file: { number: ({ brier }) => brier },
    },
  ];
  return (
    <Card flush title={t("score.byPlayer")} description={t("score.byPlayerText")}>
      <DataTable
        label={t("score.byPlayer")}
        columns={columns}
        rows={players}
        download={players}
        rowKey={({ userId }) => userId}
      />
    </Card>
  );
}

function NoScore(): ReactNode {
  const t = useTranslations("forecasts.score");
  return (
    <Card title={t("title")}>
      <p className="text-muted">{t("none")}</p>
    </Card>
  );
}

/** The class's score. A debrief is often on the projector, so only `withPersonal` adds the players' own. */
export function ClassScoreCards({
  game,
  withPersonal,
}: {
  game: GameResource;
  withPersonal?: true;
}): ReactNode {
  const t = useTranslations("forecasts.score");
  const hosts = hostsForecasts(game);
  return (
    <QueryState query={useForecastScores(game)}>
      {({ overall, players }) => {
        const own = withPersonal && !hosts ? players[0] : undefined;
        if (!overall && !own) return <NoScore />;
        return (
          <>
            {own && <ScoreCard title={t("own")} score={own} />}
            {overall && (
              <ScoreCard
                title={t(!hosts && game.section ? "allSections" : "class")}
                score={overall}
                isExplained={own !== undefined}
              />
            )}
            {withPersonal && hosts && <PlayerTable players={players} />}
          </>
        );
      }}
    </QueryState>
  );
}

/** Of those who play a portfolio, as far as the reader may see them: in a team, not each other's. */
export function PlayerScoreCards(props: {
  game: GameResource;
  owner: Pick<PortfolioResource, "userId" | "teamId">;
}): ReactNode {
  const { game, owner } = props;
  const t = useTranslations("forecasts.score");
  const titleOf = (player: PlayerScore): string =>
    hostsForecasts(game) ? t("of", { name: playerName(player) }) : t("own");
  return (
    <QueryState query={useForecastScores(game)}>
      {({ players }) =>
        players
          .filter(({ userId, teamId }) =>
            owner.teamId ? teamId === owner.teamId : userId === owner.userId,
          )
          .map((player, place) => (
            <ScoreCard
              isExplained={place > 0}
              key={player.userId}
              title={titleOf(player)}
              score={player}
            />
          ))
      }
    </QueryState>
  );
}
