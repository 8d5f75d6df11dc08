"use client";

import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { pathInGame } from "@/lib/client/games/current-game";
import { ActivityFeed } from "./activity-feed";

/** The latest of a game's activity. */
export function ActivityCard({ gameId }: { gameId: string }): ReactNode {
  const t = useTranslations("activity");
  const all = (
    <Link prefetch={false} href={pathInGame("/community", gameId)} className="link">
      {t("all")}
    </Link>
  );
  return (
    <Card flush title={t("title")} action={all}>
      <ActivityFeed short game={gameId} />
    </Card>
  );
}
