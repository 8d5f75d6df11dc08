"use client";

import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { QueryState } from "@/components/ui/query-state";
import {
  forecastsPath,
  hostsForecasts,
  useForecasts,
} from "@/lib/client/forecasts/forecast-queries";
import { pathInGame } from "@/lib/client/games/current-game";
import type { ForecastResource } from "@/lib/contract/forecasts";
import type { GameResource } from "@/lib/contract/games";
import { AskButton } from "./ask-button";
import { StatusBadge } from "./status-badge";
import { useForecastText, useWholePercent } from "./use-forecast-text";

const MOST_SHOWN = 3;

function Latest({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("forecasts");
  const text = useForecastText(game.id);
  const wholePercent = useWholePercent();
  const noteOn = ({ probabilityPercent: own, answerCount, playerCount }: ForecastResource) =>
    hostsForecasts(game)
      ? t("spread.answered", { count: answerCount, total: playerCount })
      : own !== null && t("own.said", { percent: wholePercent(own) });
  return (
    <>
      <QueryState query={useForecasts(game, { size: MOST_SHOWN })}>
        {({ content }) => (
          <ul className="divide-y">
            {content.map((forecast) => (
              <li key={forecast.id} className="py-2.5 first:pt-0">
                <p className="wrap-anywhere">{text.question(forecast)}</p>
                <p className="mt-1 flex flex-wrap items-center gap-2 text-[13px] text-muted">
                  <StatusBadge forecast={forecast} />
                  {noteOn(forecast)}
                </p>
              </li>
            ))}
          </ul>
        )}
      </QueryState>
      <Link
        href={pathInGame(forecastsPath(game.id), game.id)}
        className="link inline-block py-0.5 font-medium"
      >
        {t("all")}
      </Link>
    </>
  );
}

/** For the game's page. */
export function ForecastsCard({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("forecasts");
  return (
    <Card title={t("title")} action={<AskButton game={game} />}>
      {game.forecastCount > 0 ? (
        <Latest game={game} />
      ) : (
        <p className="text-[13px] text-muted">{t("emptyHost")}</p>
      )}
    </Card>
  );
}
