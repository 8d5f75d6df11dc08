"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ClockControls } from "@/components/frame/lazy-clock-controls";
import { SourceBadge } from "@/components/frame/source-badge";
import { Card } from "@/components/ui/card";
import { lazyPart } from "@/components/ui/lazy-part";
import { ProgressBar } from "@/components/ui/progress-bar";
import { hasLink } from "@/lib/client/api/links";
import { dayOfMoment } from "@/lib/client/browser/format";
import { fractionOf } from "@/lib/client/datasets/dataset-coverage";
import { useGameMoment } from "@/lib/client/games/use-game-moment";
import type { GameResource } from "@/lib/contract/games";
import { PhaseBadge } from "./phase-badge";

const PauseQuestion = lazyPart(
  async () => (await import("@/components/life/pause-question")).PauseQuestion,
);
const HostControls = lazyPart(
  async () => (await import("@/components/clock/host-controls")).HostControls,
);
const TimetableSummary = lazyPart(
  async () => (await import("@/components/timetable/timetable-summary")).TimetableSummary,
);

export function ClockCard({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("games.clock");
  const momentText = useGameMoment(game.id);
  const { clock, startDate, endDate } = game;
  const span =
    startDate && endDate && startDate < endDate
      ? { firstDate: startDate, lastDate: endDate }
      : null;
  const byHand = hasLink(game, "clock") ? "youMove" : "hostMoves";
  const mover = game.feed !== "REPLAY" ? "real" : clock.nextStepAt ? "timetabled" : byHand;
  return (
    <Card
      title={t("title")}
      description={!clock.ended && !(game.hostless && mover === "hostMoves") && t(mover)}
      action={
        <div className="flex gap-2">
          <PhaseBadge game={game} />
          <SourceBadge game={game} />
        </div>
      }
    >
      <div className="flex flex-wrap items-center justify-between gap-3">
        <time dateTime={clock.date} className="text-2xl font-semibold tracking-tight tabular-nums">
          {momentText(clock.date)}
        </time>
        <ClockControls game={game} />
      </div>
      {clock.pausedFor && <PauseQuestion game={game} className="mt-4" />}
      {(startDate ?? endDate) && (
        <div className="mt-4">
          {span && (
            <ProgressBar
              label={t("progress")}
              fraction={fractionOf(span, dayOfMoment(clock.date))}
            />
          )}
          <p className="mt-1.5 flex justify-between gap-4 text-xs text-muted tabular-nums">
            <span>{startDate && t("start", { date: momentText(startDate) })}</span>
            <span className="text-right">{endDate && t("end", { date: momentText(endDate) })}</span>
          </p>
        </div>
      )}
      {!clock.ended && hasLink(game, "timetable") && <TimetableSummary game={game} />}
      {!clock.ended && hasLink(game, "edit") && <HostControls game={game} />}
    </Card>
  );
}
