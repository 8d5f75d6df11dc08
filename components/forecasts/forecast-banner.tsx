"use client";

import { useTranslations } from "next-intl";
import { usePathname } from "next/navigation";
import { useState, type ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { Button } from "@/components/ui/button";
import { hasLink } from "@/lib/client/api/links";
import {
  forecastsPath,
  hostsForecasts,
  useForecasts,
} from "@/lib/client/forecasts/forecast-queries";
import { stockPath } from "@/lib/client/market/page-paths";
import type { GameResource } from "@/lib/contract/games";
import { AnswerScale } from "./answer-scale";
import { useForecastText } from "./use-forecast-text";

function OpenQuestions({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("forecasts");
  const text = useForecastText(game.id);
  const listed = useForecasts(game, { status: "OPEN", sort: "createdAt,asc" }).data?.content ?? [];
  const open = listed.filter((forecast) => hasLink(forecast, "answer"));
  // One that was just answered stays, so that a slip of the thumb can be mended.
  const [heldId, setHeldId] = useState<string>();
  const [passedIds, setPassedIds] = useState<readonly string[]>([]);
  const unanswered = open.filter(({ probabilityPercent }) => probabilityPercent === null);
  const waiting = unanswered.filter(({ id }) => !passedIds.includes(id));
  const shown = open.find(({ id }) => id === heldId) ?? waiting[0];

  if (open.length === 0) return null;
  if (!shown)
    return (
      <p className="border-b bg-accent-soft px-3 py-2 text-center text-[13px] print:hidden">
        <GameLink href={forecastsPath(game.id)} className="link font-medium">
          {t("banner.folded", { count: unanswered.length })}
        </GameLink>
      </p>
    );

  const hasNext = waiting.some(({ id }) => id !== shown.id);
  const pass = (): void => {
    setPassedIds([...passedIds, shown.id]);
    setHeldId(undefined);
  };
  const passLabel = shown.probabilityPercent === null ? "later" : hasNext ? "next" : "done";
  return (
    <section
      aria-label={t("banner.label")}
      className="top-14 z-20 border-b bg-accent-soft px-3 py-3 print:hidden [@media(min-height:34rem)]:sticky"
    >
      <div className="mx-auto flex max-w-2xl flex-col gap-2">
        <div className="flex items-start justify-between gap-3">
          <div className="min-w-0">
            <p role="alert" className="font-semibold wrap-anywhere">
              {text.question(shown)}
            </p>

            <GameLink
              href={stockPath(shown.ticker)}
              className="link inline-block py-0.5 text-[13px]"
            >
              {t("banner.look", { ticker: shown.ticker })}
            </GameLink>
          </div>
          <Button size="sm" onClick={pass}>
            {t(`banner.${passLabel}`)}
          </Button>
        </div>
        <AnswerScale key={shown.id} forecast={shown} onAnswer={() => setHeldId(shown.id)} />
      </div>
    </section>
  );
}

/** Puts the open questions before a player, one at a time, on every page but their own. */
export function ForecastBanner({ game }: { game: GameResource }): ReactNode {
  const isOwnPage = usePathname() === forecastsPath(game.id);
  return !isOwnPage && !hostsForecasts(game) && <OpenQuestions game={game} />;
}
