"use client";

import { ChevronDown, Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import { usePathname, useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Menu, MenuChoices, MenuLink, MenuSeparator } from "@/components/ui/menu";
import { useSession } from "@/lib/client/account/session";
import { pathInGame } from "@/lib/client/games/current-game";
import { useGames } from "@/lib/client/games/game-queries";
import { useGameName } from "@/lib/client/games/use-game-name";
import { priceSourceOf } from "@/lib/contract/feed-kind";
import { OPEN_GAME_ID, type GameResource } from "@/lib/contract/games";

const MAX_LISTED = 20;
const OPEN_GAME = { id: OPEN_GAME_ID, name: "", feed: "SIMULATED", simulated: true } as const;

/** The pages that exist in every game. From any other, a switch leads home. */
const SHARED_PAGES = ["/markets", "/portfolio"];

export function GameSwitcher({ game }: { game: GameResource | undefined }): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const pathname = usePathname();
  const nameOf = useGameName();
  const hosted = useGames({ size: MAX_LISTED }).data?.content ?? [];
  const isPupil = useSession().user?.pupil;
  const games = [
    ...(isPupil ? [] : [OPEN_GAME]),
    ...hosted.filter(({ id }) => id !== OPEN_GAME_ID),
  ];
  const target = SHARED_PAGES.includes(pathname) ? pathname : "/";
  return (
    <Menu
      align="start"
      trigger={
        <Button variant="ghost" size="sm" className="-mx-2 max-w-72 min-w-0 shrink!">
          <span className="sr-only">{t("frame.switchGame")}</span>
          <span className="truncate font-semibold">{game && nameOf(game)}</span>
          <ChevronDown aria-hidden className="text-muted" />
        </Button>
      }
    >
      <MenuChoices
        label={t("frame.yourGames")}
        value={game?.id ?? ""}
        onChange={(id) => router.push(pathInGame(target, id))}
        options={games.map((listed) => ({
          value: listed.id,
          label: (
            <>
              <span className="block truncate font-medium">{nameOf(listed)}</span>
              <span className="text-xs text-muted">
                {t(`glossary.${priceSourceOf(listed)}.term`)}
                {"clock" in listed && listed.clock.ended && ` · ${t("games.phase.ended")}`}
              </span>
            </>
          ),
        }))}
      />
      <MenuSeparator />
      <MenuLink href="/games">
        <Plus aria-hidden /> {t(isPupil ? "frame.joinGame" : "frame.moreGames")}
      </MenuLink>
    </Menu>
  );
}
