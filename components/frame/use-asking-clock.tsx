"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { isRefusal } from "@/lib/client/api/api";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import { useMoveClock } from "@/lib/client/stream/use-move-clock";
import type { ClockMove } from "@/lib/contract/clock";
import type { GameResource } from "@/lib/contract/games";

interface AskingClock {
  send: (move: ClockMove) => void;
  /** The move that is on its way. */
  pending: ClockMove | undefined;
  /** To be rendered. */
  question: ReactNode;
}

/** Moves a clock, but asks before a move that ends the game. Only the server knows which one does. */
export function useAskingClock({ id, name, blind }: GameResource): AskingClock {
  const t = useTranslations();
  const errorText = useErrorText();
  const move = useMoveClock(id);
  const [ending, setEnding] = useState<ClockMove | null>(null);
  const send = (body: ClockMove): void => {
    const onError = (error: Error): void => {
      if (isRefusal(error, 409) && error.i18nKey === "error.api.game.clock.would.end")
        setEnding(body);
      else toast.error(errorText(error));
    };
    move.mutate({ mayEnd: false, ...body }, { onError });
  };
  const question = ending && (
    <ConfirmDialog
      title={t("games.end.question", { name })}
      description={`${t("frame.clock.reachesEnd")} ${t(blind ? "games.end.blindText" : "games.end.text")}`}
      confirmLabel={t("frame.clock.end")}
      onConfirm={() => move.mutateAsync(ending)}
      onClose={() => setEnding(null)}
    />
  );
  return { send, pending: move.isPending ? move.variables : undefined, question };
}
