"use client";

import clsx from "clsx";
import { Clock } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ForecastBanner } from "@/components/forecasts/lazy-banner";
import { PhaseBadge } from "@/components/games/phase-badge";
import { Badge } from "@/components/ui/badge";
import { lazyPart } from "@/components/ui/lazy-part";
import { useSession } from "@/lib/client/account/session";
import { hasLink } from "@/lib/client/api/links";
import { useGameMoment } from "@/lib/client/games/use-game-moment";
import { isGameClosedToCaller, useGameId } from "@/lib/client/games/current-game";
import { timePasses } from "@/lib/client/games/game-phase";
import { useGame } from "@/lib/client/games/game-queries";
import { Announcer } from "./announcer";
import { CatchingUpBanner } from "./catching-up-banner";
import { ClockControls } from "./lazy-clock-controls";
import { EndedBanner } from "./ended-banner";
import { GameSwitcher } from "./game-switcher";
import { HostlessBanner } from "./hostless-banner";
import { SourceBadge } from "./source-badge";

const BigNewsBanner = lazyPart(
  async () => (await import("@/components/news/big-news-banner")).BigNewsBanner,
);
const NextStep = lazyPart(async () => (await import("@/components/timetable/next-step")).NextStep);

export function GameBar(): ReactNode {
  const t = useTranslations("frame");
  const momentText = useGameMoment();
  const { user } = useSession();
  const query = useGame(useGameId());
  const game = isGameClosedToCaller(query.error) ? undefined : query.data;
  return (
    <>
      <section aria-label={t("currentGame")} className="border-b bg-surface print:hidden">
        {/* On a phone a member's bar has two rows before the game has loaded, so the page stays put. */}
        <div
          className={clsx(
            "mx-auto flex min-h-11 max-w-7xl flex-wrap items-center gap-x-2 px-3 py-1.5 sm:gap-x-3 sm:gap-y-1.5 sm:px-6",
            user && "max-sm:min-h-19 max-sm:content-start max-sm:*:min-h-8 max-sm:*:first:w-full",
          )}
        >
          <div className="flex min-w-0 items-center gap-3">
            {user && <GameSwitcher game={query.data} />}
            {game && <SourceBadge game={game} />}
          </div>
          {game && (
            <>
              <p className="mr-auto flex flex-wrap items-center gap-1.5 text-[13px] text-muted tabular-nums">
                <Clock aria-hidden className="size-3.5 max-sm:hidden" />
                <span className="sr-only">{t("clock.label")}</span>
                <time dateTime={game.clock.date} aria-live={timePasses(game) ? "off" : "polite"}>
                  {momentText(game.clock.date)}
                </time>
                {/* A host reads the state off the controls. */}
                {!hasLink(game, "clock") &&
                  (game.clock.nextStepAt && !game.clock.running ? (
                    <Badge tone="accent">
                      <NextStep at={game.clock.nextStepAt} />
                    </Badge>
                  ) : (
                    <PhaseBadge game={game} />
                  ))}
              </p>
              <ClockControls compact={!game.practice || game.income !== null} game={game} />
            </>
          )}
        </div>
      </section>
      {game?.catchingUp && <CatchingUpBanner />}
      {game?.clock.pausedFor?.news && <BigNewsBanner day={game.clock.date} />}
      {game && <Announcer key={game.id} game={game} />}
      {game && <ForecastBanner game={game} />}
      {game?.hostless && <HostlessBanner game={game} />}
      {game && <EndedBanner game={game} />}
    </>
  );
}
