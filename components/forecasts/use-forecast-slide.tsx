"use client";

import { ChartColumn } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { lazyPart } from "@/components/ui/lazy-part";
import { useForecasts, useForecastSection } from "@/lib/client/forecasts/forecast-queries";
import { runsOnWallClock } from "@/lib/client/games/game-phase";
import type { ForecastResource } from "@/lib/contract/forecasts";
import type { GameResource } from "@/lib/contract/games";
import { AskButton } from "./ask-button";

const ForecastSlide = lazyPart(async () => (await import("./forecast-slide")).ForecastSlide);

const MOST_ON_PROJECTOR = 50;

/** The newest open question, or else the latest to be decided since `sinceDate` and the last asking. */
function newsAmong(
  forecasts: readonly ForecastResource[],
  sinceDate: string,
): ForecastResource | undefined {
  const dateOf = ({ result }: ForecastResource): string => result?.date ?? "";
  const askedDate = forecasts[0]?.startDate ?? "";
  return (
    forecasts.find(({ status }) => status === "OPEN") ??
    forecasts
      .filter((forecast) => dateOf(forecast) >= sinceDate && dateOf(forecast) > askedDate)
      .sort((a, b) => dateOf(b).localeCompare(dateOf(a)))[0]
  );
}

/**
 * The projector's buttons for forecasts, and the slide that takes the board's place. It comes by
 * itself with a question, and with its truth once the clock stands, until it is put away.
 */
export function useForecastSlide(game: GameResource): { buttons: ReactNode; slide: ReactNode } {
  const label = useTranslations("forecasts.projector")("show");
  const { clock, forecastCount } = game;
  const query = useForecasts(game, { size: MOST_ON_PROJECTOR, section: useForecastSection(game) });
  const forecasts = forecastCount > 0 ? (query.data?.content ?? []) : [];
  const [openedDate] = useState(clock.date);
  const [putAway, setPutAway] = useState<readonly string[]>([]);
  const [isCalledUp, setCalledUp] = useState(false);

  const news = newsAmong(forecasts, openedDate);
  const newsKey = news && `${news.id} ${news.status}`;
  const boardComesFirst = clock.ended || (clock.running && !runsOnWallClock(game));
  const isShown =
    isCalledUp || (newsKey !== undefined && !putAway.includes(newsKey) && !boardComesFirst);
  const toggle = (): void => {
    if (isShown && newsKey) setPutAway([...putAway, newsKey]);
    setCalledUp(!isShown);
  };
  const lead = news ?? forecasts[0];
  return {
    buttons: (
      <>
        <AskButton iconOnly game={game} />
        {lead && (
          <Button
            size="sm"
            title={label}
            aria-label={label}
            aria-pressed={isShown}
            onClick={toggle}
          >
            <ChartColumn aria-hidden />
          </Button>
        )}
      </>
    ),
    slide:
      isShown && lead ? <ForecastSlide key={lead.id} forecasts={forecasts} lead={lead} /> : null,
  };
}
