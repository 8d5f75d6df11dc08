"use client";

import type { ReactNode } from "react";
import { lazyPart } from "@/components/ui/lazy-part";
import type { GameResource } from "@/lib/contract/games";

const Banner = lazyPart(async () => (await import("./forecast-banner")).ForecastBanner);

/** Fetched only while a question takes answers. */
export function ForecastBanner({ game }: { game: GameResource }): ReactNode {
  const { forecastsCloseDate: closes, clock, plays } = game;
  const isOpen = plays && !clock.ended && closes !== null && clock.date <= closes;
  return isOpen && <Banner key={`${game.id} ${String(game.forecastCount)}`} game={game} />;
}
