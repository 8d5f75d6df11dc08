"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { LeaderboardRow } from "@/lib/contract/leaderboard";
import { placesGained } from "./board-lines";

/** How many places a player has risen or fallen since the close before. */
export function RankMove({ row }: { row: LeaderboardRow }): ReactNode {
  const t = useTranslations("leaderboard");
  const gained = placesGained(row);
  if (!gained) return null;
  const count = Math.abs(gained);
  const label = t(gained > 0 ? "rose" : "fell", { count });
  return (
    <span
      role="img"
      aria-label={label}
      title={label}
      className={clsx(
        "font-medium whitespace-nowrap tabular-nums",
        gained > 0 ? "text-gain" : "text-loss",
      )}
    >
      {gained > 0 ? "▲" : "▼"}
      {count}
    </span>
  );
}
