"use client";

import { CalendarClock, CirclePause, CirclePlay, RotateCcw } from "lucide-react";
import { useTranslations } from "next-intl";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { PagedList } from "@/components/ui/paged-list";
import { useFormat } from "@/lib/client/browser/format";
import { pathInGame } from "@/lib/client/games/current-game";
import type { AnnouncementResource } from "@/lib/contract/announcements";
import type { GameResource } from "@/lib/contract/games";
import { useAnnouncements, useAnnouncementText } from "./use-announcements";

const ICONS = {
  END_MOVED: CalendarClock,
  TRADING_PAUSED: CirclePause,
  TRADING_RESUMED: CirclePlay,
  PLAYER_RESET: RotateCcw,
};

function Item({ announcement }: { announcement: AnnouncementResource }): ReactNode {
  const { gameId, kind, hostId, date, portfolioId } = announcement;
  const t = useTranslations("announcements");
  const format = useFormat();
  const textOf = useAnnouncementText();
  const Icon = ICONS[kind];
  return (
    <li className="flex gap-3 px-4 py-2.5">
      <Icon aria-hidden className="mt-0.5 size-4 shrink-0 text-muted" />
      <div className="min-w-0 wrap-anywhere">
        <p>{textOf(announcement)}</p>
        <p className="text-xs text-muted">
          {format.moment(date)}
          {hostId && ` · ${t("by", { name: hostId })}`}
          {portfolioId && (
            <>
              {" · "}
              <Link
                href={pathInGame(`/portfolios/${portfolioId}`, gameId)}
                prefetch={false}
                className="link underline"
              >
                {t("earlier")}
              </Link>
            </>
          )}
        </p>
      </div>
    </li>
  );
}

export function AnnouncementsCard({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("announcements");
  // The address's page is that of the players.
  const [page, setPage] = useState("0");
  const query = useAnnouncements(game, page);
  if (query.data?.page.totalElements === 0) return null;
  return (
    <Card flush title={t("title")}>
      <PagedList query={query} empty={null} onPage={setPage}>
        {(announcements) => (
          <ul className="divide-y">
            {announcements.map((announcement) => (
              <Item key={announcement.number} announcement={announcement} />
            ))}
          </ul>
        )}
      </PagedList>
    </Card>
  );
}
