"use client";

import Link from "next/link";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { hasLink } from "@/lib/client/api/links";
import { coursePath } from "@/lib/client/coursework/paths";
import { pathInGame } from "@/lib/client/games/current-game";
import { useGameName } from "@/lib/client/games/use-game-name";
import type { GameResource } from "@/lib/contract/games";

const TABS = ["assignments", "gradebook", "forecasts"] as const;

interface CourseTabsProps {
  game: GameResource & { forecastCount?: number };
  current: (typeof TABS)[number];
  /** The page's actions. */
  children?: ReactNode;
}

/** The head of a course's pages: the title, and links to the others that the caller has. */
export function CourseTabs({ game, current, children }: CourseTabsProps): ReactNode {
  const t = useTranslations("coursework");
  const nameOf = useGameName();
  const counts = { assignments: game.assignmentCount, gradebook: 0, forecasts: game.forecastCount };
  const tabs = TABS.filter((tab) => tab === current || hasLink(game, "members") || counts[tab]);
  return (
    <>
      <PageHeader title={t(`tabs.${current}`)} description={nameOf(game)}>
        <ButtonLink href={pathInGame(`/games/${game.id}`, game.id)}>{t("toGame")}</ButtonLink>
        {children}
      </PageHeader>
      {tabs.length > 1 && (
        <nav aria-label={t("tabs.label")} className="flex border-b print:hidden">
          {tabs.map((tab) => (
            <Link
              key={tab}
              href={coursePath(game.id, tab)}
              prefetch={false}
              aria-current={tab === current ? "page" : undefined}
              className="-mb-px flex min-h-10 items-center justify-center border-b-2 border-transparent px-2 font-medium text-muted -outline-offset-4 hover:text-ink aria-[current]:border-accent aria-[current]:text-accent max-sm:flex-auto sm:px-4"
            >
              {t(`tabs.${tab}`)}
            </Link>
          ))}
        </nav>
      )}
    </>
  );
}
