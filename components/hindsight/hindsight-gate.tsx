"use client";

import { Eye, EyeOff } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { hasLink } from "@/lib/client/api/links";
import type { GameResource } from "@/lib/contract/games";

/**
 * Whether to show what gives the edge away, and until the end a card that says why not. A host must
 * ask for it, since the screen may be projected and the host may be playing.
 */
export function useHindsightGate(game: GameResource): { shows: boolean; gate: ReactNode } {
  const t = useTranslations("hindsight.gate");
  const [isPeeking, setIsPeeking] = useState(false);
  const may = hasLink(game, "hindsight");
  if (game.clock.ended || !hasLink(game, "news")) return { shows: may, gate: null };
  const gate = (
    <Card title={t("title")} className="print:hidden">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p className="max-w-3xl text-muted">
          {t("text")} {may && t(game.plays ? "playingHost" : "host")}
        </p>
        {may && (
          <Button size="sm" aria-expanded={isPeeking} onClick={() => setIsPeeking(!isPeeking)}>
            {isPeeking ? <EyeOff aria-hidden /> : <Eye aria-hidden />}{" "}
            {t(isPeeking ? "hide" : "show")}
          </Button>
        )}
      </div>
    </Card>
  );
  return { shows: may && isPeeking, gate };
}
