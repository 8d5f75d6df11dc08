"use client";

import { Trophy } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { playerName } from "@/components/ui/player-name";
import type { LeaderboardResource } from "@/lib/contract/leaderboard";

const MOST_WINNERS_NAMED = 3;

export function FinalResult({ board }: { board: LeaderboardResource }): ReactNode {
  const t = useTranslations("leaderboard.projector");
  const { content, benchmark, page } = board;
  const winners = content.filter(({ rank }) => rank === 1);
  return (
    <section aria-label={t("final")} className="rounded-[0.5em] bg-accent-soft p-[0.7em]">
      <h2 className="flex items-center gap-[0.4em] font-semibold text-accent">
        <Trophy aria-hidden className="size-[1.1em]" /> {t("final")}
      </h2>
      <div className="my-[0.2em] text-[1.5em] font-bold">
        {winners.length > MOST_WINNERS_NAMED
          ? t("tie")
          : winners.map((row) => (
              <p key={row.userId} className="line-clamp-2 wrap-anywhere">
                {playerName(row)}
              </p>
            ))}
      </div>
      {benchmark && (
        <p>{t("matched", { count: benchmark.playersAbove, total: page.totalElements })}</p>
      )}
    </section>
  );
}
