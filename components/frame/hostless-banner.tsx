"use client";

import { TriangleAlert } from "lucide-react";
import { usePathname } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { gamePath } from "@/components/games/use-enter-game";
import type { GameResource } from "@/lib/contract/games";

/** Tells wherever a player is. The game's own page says it in its header. */
export function HostlessBanner({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("games");
  if (usePathname() === gamePath(game.id)) return null;
  return (
    <p role="status" className="border-b bg-warn-soft px-3 py-2.5 text-center print:hidden">
      <TriangleAlert aria-hidden className="mr-2 inline size-4 text-warn" />
      {t("hostlessText", { feed: game.feed })}
    </p>
  );
}
