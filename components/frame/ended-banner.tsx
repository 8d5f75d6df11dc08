"use client";

import { Flag } from "lucide-react";
import { usePathname } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { gamePath } from "@/components/games/use-enter-game";
import { lazyPart } from "@/components/ui/lazy-part";
import type { GameResource } from "@/lib/contract/games";
import { GameLink } from "./game-link";

const PracticeOver = lazyPart(
  async () => (await import("@/components/practice/practice-over")).PracticeOver,
);

/** Tells of the end wherever a player is. The game's own pages and debriefs say it in their own way. */
export function EndedBanner({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("games");
  const path = gamePath(game.id);
  const pathname = usePathname();
  const isOwnPage = pathname.startsWith(path) || pathname.endsWith("/debrief");
  if (!game.clock.ended) return null;
  if (game.practice && game.portfolioId)
    return (
      <PracticeOver
        portfolioId={game.portfolioId}
        pathname={pathname}
        lesson={game.income ? "THIRTY_YEARS" : "ONE_YEAR"}
      />
    );
  if (isOwnPage) return null;
  return (
    <p role="status" className="border-b bg-accent-soft px-3 py-2.5 text-center print:hidden">
      <Flag aria-hidden className="mr-2 inline size-4 text-accent" />
      {t("over")}{" "}
      <GameLink href={`${path}/debrief`} className="link font-medium">
        {t("toDebrief")}
      </GameLink>
    </p>
  );
}
