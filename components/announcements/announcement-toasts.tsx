"use client";

import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import { useSession } from "@/lib/client/account/session";
import { toast, TOAST_SHOWN_MS } from "@/lib/client/browser/toast";
import type { AnnouncementResource } from "@/lib/contract/announcements";
import type { GameResource } from "@/lib/contract/games";
import { useAnnouncements, useAnnouncementText } from "./use-announcements";

const IN_A_BANNER = ["TRADING_PAUSED", "MESSAGE", "STEPS_MISSED"];

/** A toast for each announcement after number `known`. */
export function AnnouncementToasts(props: { game: GameResource; known: number }): ReactNode {
  const { user } = useSession();
  const textOf = useAnnouncementText();
  const newest = useAnnouncements(props.game).data?.content;
  const told = useRef(props.known);
  const tell = useEffectEvent((announcement: AnnouncementResource) => {
    const { kind, userId, teamId } = announcement;
    if (IN_A_BANNER.includes(kind)) return;
    // One pupil's reset need not pop up before the whole class.
    if (userId !== null && userId !== user?.id) return;
    if (teamId !== null && teamId !== props.game.teamId) return;
    toast.info(textOf(announcement), { duration: 2 * TOAST_SHOWN_MS });
  });
  useEffect(() => {
    for (const announcement of [...(newest ?? [])].reverse()) {
      if (announcement.number <= told.current) continue;
      told.current = announcement.number;
      tell(announcement);
    }
  }, [newest]);
  return null;
}
