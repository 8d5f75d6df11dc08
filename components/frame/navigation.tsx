"use client";

import clsx from "clsx";
import {
  BookOpenCheck,
  ChartCandlestick,
  Flag,
  House,
  Newspaper,
  Trophy,
  Users,
  Wallet,
} from "lucide-react";
import { usePathname } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { lazyPart } from "@/components/ui/lazy-part";
import { hasLink } from "@/lib/client/api/links";
import { useGameId } from "@/lib/client/games/current-game";
import { useGame } from "@/lib/client/games/game-queries";
import { GameLink } from "./game-link";

const VotesDue = lazyPart(async () => (await import("@/components/proposals/votes-due")).VotesDue);

const PLACES = [
  { name: "home", href: "/", Icon: House, pages: /^\/$/ },
  {
    name: "assignments",
    href: "/games/{id}/assignments",
    Icon: BookOpenCheck,
    pages: /^(\/games\/[^/]+)?\/(assignments|gradebook)/,
  },
  { name: "markets", href: "/markets", Icon: ChartCandlestick, pages: /^\/(markets|stocks)/ },
  { name: "economy", href: "/economy", Icon: Newspaper, pages: /^\/economy/ },
  { name: "portfolio", href: "/portfolio", Icon: Wallet, pages: /^\/(portfolio|transactions)/ },
  { name: "team", href: "/team", Icon: Flag, pages: /^\/team/ },
  { name: "games", href: "/games", Icon: Trophy, pages: /^\/games/ },
  { name: "community", href: "/community", Icon: Users, pages: /^\/(community|people)/ },
];

/** With more places than this, only a wide screen has room to name them all. */
const MOST_LABELS = 6;

/** In the top bar on a wide screen, and under the thumb on a phone. */
export function Navigation(): ReactNode {
  const t = useTranslations("frame.nav");
  const pathname = usePathname();
  const game = useGame(useGameId()).data;
  const places = PLACES.filter(({ name }) => {
    if (name === "team") return game?.teamSize;
    if (name === "assignments") return game?.assignmentCount && hasLink(game, name);
    return name !== "economy" || (game && hasLink(game, name));
  });
  const current = places.find(({ pages }) => pages.test(pathname))?.name;
  const isCrowded = places.length > MOST_LABELS;
  return (
    <nav
      aria-label={t("label")}
      className="flex h-14 bg-surface max-md:fixed max-md:inset-x-0 max-md:bottom-0 max-md:border-t"
    >
      {places.map(({ name, href, Icon }) => (
        <GameLink
          key={name}
          href={href.replace("{id}", game?.id ?? "")}
          prefetch
          aria-current={name === current ? "page" : undefined}
          title={isCrowded ? t(name) : undefined}
          className={clsx(
            "relative flex items-center justify-center border-transparent font-medium text-muted -outline-offset-4 hover:text-ink aria-[current]:border-accent aria-[current]:text-accent max-md:flex-auto max-md:flex-col max-md:gap-0.5 max-md:border-t-2 max-md:text-[11px] md:border-b-2 md:px-1.5 md:pt-0.5 md:max-lg:text-[13px]",
            isCrowded ? "md:max-xl:min-w-10 lg:px-2" : "lg:px-3",
          )}
        >
          <Icon
            aria-hidden
            className={clsx("size-5", isCrowded && name !== current ? "xl:hidden" : "md:hidden")}
          />
          <span className={clsx(isCrowded && name !== current && "max-xl:sr-only")}>{t(name)}</span>
          {name === "team" && game?.teamDecision === "MAJORITY" && game.portfolioId && (
            <VotesDue key={game.portfolioId} portfolioId={game.portfolioId} />
          )}
        </GameLink>
      ))}
    </nav>
  );
}
