"use client";

import { CalendarClock, CalendarDays, Pause, Play } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { lazyDialog } from "@/components/ui/lazy-dialog";
import { hasLink } from "@/lib/client/api/links";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import { useMoveClock } from "@/lib/client/stream/use-move-clock";
import type { GameResource } from "@/lib/contract/games";

const EndDialog = lazyDialog(async () => (await import("./end-dialog")).EndDialog);
const TimetableDialog = lazyDialog(
  async () => (await import("@/components/timetable/timetable-dialog")).TimetableDialog,
);

/** A host's buttons to pause trading, set a timetable and move the end. */
export function HostControls({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("clock");
  const tTimetable = useTranslations("timetable");
  const errorText = useErrorText();
  const move = useMoveClock(game.id);
  const [dialog, setDialog] = useState<"pause" | "timetable" | "end" | null>(null);
  const { running } = game.clock;
  const close = (): void => setDialog(null);
  const resume = (): void =>
    move.mutate({ running: true }, { onError: (error) => toast.error(errorText(error)) });
  return (
    <div className="mt-4 flex flex-wrap gap-2">
      {hasLink(game, "pause") && (
        <Button
          size="sm"
          variant={running ? undefined : "primary"}
          busy={move.isPending}
          {...ConfirmDialog.prefetch}
          onClick={running ? () => setDialog("pause") : resume}
        >
          {running ? <Pause aria-hidden /> : <Play aria-hidden />}
          {t(running ? "pause.button" : "pause.resume")}
        </Button>
      )}
      {hasLink(game, "previewTimetable") && (
        <Button size="sm" {...TimetableDialog.prefetch} onClick={() => setDialog("timetable")}>
          <CalendarDays aria-hidden />
          {tTimetable("title")}
        </Button>
      )}
      <Button size="sm" {...EndDialog.prefetch} onClick={() => setDialog("end")}>
        <CalendarClock aria-hidden />
        {t("end.title")}
      </Button>
      {dialog === "timetable" && <TimetableDialog game={game} onClose={close} />}
      {dialog === "end" && <EndDialog game={game} onClose={close} />}
      {dialog === "pause" && (
        <ConfirmDialog
          harmless
          title={t("pause.question")}
          description={t("pause.text", { forces: String(game.allowMargin || game.allowShort) })}
          confirmLabel={t("pause.button")}
          onConfirm={() => move.mutateAsync({ running: false })}
          onClose={close}
        />
      )}
    </div>
  );
}
