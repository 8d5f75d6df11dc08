"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { phaseOf } from "@/lib/client/games/game-phase";
import { useOutageSince } from "@/lib/client/stream/live-quotes";
import type { GameResource } from "@/lib/contract/games";

const TONES = { notBegun: "warn", running: "gain", paused: "neutral", ended: "neutral" } as const;

/** Nothing for a game that simply follows the real clock. */
export function PhaseBadge({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("games.phase");
  const phase = phaseOf(game);
  const isOutOfDate = useOutageSince() !== null;
  if (phase === "running" && game.feed !== "REPLAY") return null;
  if (isOutOfDate && phase !== "ended") return <Badge tone="warn">{t("unknown")}</Badge>;
  return <Badge tone={TONES[phase]}>{t(phase)}</Badge>;
}
