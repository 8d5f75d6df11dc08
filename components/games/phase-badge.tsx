"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { phaseOf } from "@/lib/client/games/game-phase";
import { useOutageSince } from "@/lib/client/stream/live-quotes";
import type { GameResource } from "@/lib/contract/games";

const TONES = { notBegun: "warn", running: "gain", paused: "neutral", ended: "neutral" } as const;

/** Nothing for a game that simply follows the real clock, unless `always`. */
export function PhaseBadge({ game, always }: { game: GameResource; always?: boolean }): ReactNode {
  const t = useTranslations("games.phase");
  const phase = phaseOf(game);
  const isOutOfDate = useOutageSince() !== null;
  if (!always && phase === "running" && game.feed !== "REPLAY") return null;
  if (isOutOfDate && phase !== "ended") return <Badge tone="warn">{t("unknown")}</Badge>;
  // "Paused" would make players think that they cannot trade.
  if (phase === "paused" && game.clock.nextStepAt)
    return <Badge tone="gain">{t("timetabled")}</Badge>;
  return <Badge tone={TONES[phase]}>{t(phase)}</Badge>;
}
