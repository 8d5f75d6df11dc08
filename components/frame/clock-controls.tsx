"use client";

import { CalendarDays, StepForward } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { lazyDialog } from "@/components/ui/lazy-dialog";
import { hasLink } from "@/lib/client/api/links";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import { useMoveClock } from "@/lib/client/stream/use-move-clock";
import type { GameResource } from "@/lib/contract/games";
import { RunControls } from "./run-controls";

const ClockDateDialog = lazyDialog(
  async () => (await import("./clock-date-dialog")).ClockDateDialog,
);

/** About a week and a month of days, a month and a quarter of weeks, a quarter and a year of months. */
const LONG_STEPS = { DAY: [5, 20], WEEK: [4, 13], MONTH: [3, 12] };

interface ClockControlsProps {
  game: GameResource;
  /** Leaves out on a phone what would not fit beside the date. */
  compact?: boolean;
}

/** Shows nothing to a caller who may not move the game's clock. */
export function ClockControls({ game, compact }: ClockControlsProps): ReactNode {
  const t = useTranslations("frame.clock");
  const errorText = useErrorText();
  const move = useMoveClock(game.id);
  const [isPickingDate, setPickingDate] = useState(false);
  if (!hasLink(game, "clock") || game.clock.ended) return null;

  const { period } = game;
  const shortens = compact && period !== "DAY";
  const step = (advance: number) => ({
    "aria-disabled": move.isPending,
    onClick: () => {
      if (move.isPending) return;
      move.mutate({ advance }, { onError: (error) => toast.error(errorText(error)) });
    },
  });
  return (
    <div role="group" aria-label={t("move")} className="flex flex-wrap gap-1 sm:gap-1.5">
      <RunControls game={game} compact={compact} />
      <Button repeatable size="sm" {...step(1)}>
        <StepForward aria-hidden className="max-sm:hidden" />
        <span className={shortens ? "max-sm:hidden" : undefined}>{t("nextDay", { period })}</span>
        {shortens && <span className="sm:hidden">{t("oneMore", { period })}</span>}
      </Button>
      <div className="flex gap-[inherit]">
        {LONG_STEPS[period].map((days) => (
          <Button
            key={days}
            className={compact ? "max-sm:hidden" : undefined}
            size="sm"
            aria-label={t("days", { days, period })}
            title={t("days", { days, period })}
            {...step(days)}
          >
            +{days}
          </Button>
        ))}
        <Button
          size="sm"
          aria-label={t("toDate")}
          title={t("toDate")}
          {...ClockDateDialog.prefetch}
          onClick={() => setPickingDate(true)}
        >
          <CalendarDays aria-hidden />
        </Button>
      </div>
      {isPickingDate && <ClockDateDialog game={game} onClose={() => setPickingDate(false)} />}
    </div>
  );
}
