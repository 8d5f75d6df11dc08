"use client";

import { useState, type ReactNode } from "react";
import { lazyPart } from "@/components/ui/lazy-part";
import { isTradingPaused } from "@/lib/client/games/game-phase";
import type { GameResource } from "@/lib/contract/games";

const PausedBanner = lazyPart(
  async () => (await import("@/components/clock/paused-banner")).PausedBanner,
);
const AnnouncementToasts = lazyPart(
  async () => (await import("@/components/announcements/announcement-toasts")).AnnouncementToasts,
);
const UnreadBanner = lazyPart(
  async () => (await import("@/components/announcements/unread-banner")).UnreadBanner,
);

/** Tells a player, wherever they are, what a host has written, and what they change while the page is open. */
export function Announcer({ game }: { game: GameResource }): ReactNode {
  const [known] = useState(game.announcementCount);
  return (
    <>
      {isTradingPaused(game) && <PausedBanner />}
      {game.announcementCount > 0 && <UnreadBanner game={game} />}
      {game.announcementCount > known && <AnnouncementToasts game={game} known={known} />}
    </>
  );
}
