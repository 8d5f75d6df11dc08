"use client";

import {
  CalendarClock,
  CirclePause,
  CirclePlay,
  History,
  Megaphone,
  RotateCcw,
} from "lucide-react";
import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { useFormat } from "@/lib/client/browser/format";
import { pathInGame } from "@/lib/client/games/current-game";
import type { AnnouncementResource } from "@/lib/contract/announcements";
import { useAnnouncementText } from "./use-announcements";

const ICONS = {
  END_MOVED: CalendarClock,
  TRADING_PAUSED: CirclePause,
  TRADING_RESUMED: CirclePlay,
  PLAYER_RESET: RotateCcw,
  MESSAGE: Megaphone,
  STEPS_MISSED: History,
};

/** An icon and a text, for a flex row. */
export function Announcement({ announcement }: { announcement: AnnouncementResource }): ReactNode {
  const { gameId, kind, hostId, hostName, section, date, createdAt, portfolioId } = announcement;
  const t = useTranslations("announcements");
  const format = useFormat();
  const textOf = useAnnouncementText();
  const Icon = ICONS[kind];
  return (
    <>
      <Icon aria-hidden className="mt-0.5 size-4 shrink-0 text-muted" />
      <div className="min-w-0 flex-1 wrap-anywhere">
        <p dir="auto" className="whitespace-pre-line">
          {textOf(announcement)}
        </p>
        <p className="text-xs text-muted">
          {/* "Tomorrow" in a message is a real day, not one of the game's. */}
          {format.moment(kind === "MESSAGE" || kind === "STEPS_MISSED" ? createdAt : date)}
          {hostId && ` · ${t("by", { name: hostName ?? hostId })}`}
          {section && ` · ${t("to", { section })}`}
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
    </>
  );
}
