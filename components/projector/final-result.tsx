"use client";

import { Trophy } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useBenchmarkCount } from "@/components/debrief/use-benchmark-count";
import { playerName } from "@/components/ui/player-name";
import { useClassDebrief } from "@/lib/client/results/debrief-queries";
import type { GameResource } from "@/lib/contract/games";
import type { LeaderboardResource } from "@/lib/contract/leaderboard";

export function FinalResult(props: { game: GameResource; board: LeaderboardResource }): ReactNode {
  const { outcome, rankBy } = props.board;
  const t = useTranslations("leaderboard.projector");
  const findings = useTranslations("debrief.class.findings");
  const debrief = useClassDebrief(props.game).data;
  const byReturn = useBenchmarkCount(debrief);
  if (!outcome) return null;
  const { winners, winnerCount, traderCount, idleAhead, tradersAhead } = outcome;
  const { debriefedCount: debriefed = 0, playerCount = 0 } = debrief ?? {};
  return (
    <section aria-label={t("final")} className="rounded-[0.5em] bg-accent-soft p-[0.7em]">
      <h2 className="flex items-center gap-[0.4em] font-semibold text-accent">
        {winnerCount > 0 && <Trophy aria-hidden className="size-[1.1em]" />} {t("final")}
      </h2>
      <div className="my-[0.2em] text-[1.5em] font-bold">
        {winnerCount === 0 && t("noWinner")}
        {winnerCount > winners.length
          ? t("tie")
          : winners.map((row) => (
              <p key={row.userId} className="line-clamp-2 wrap-anywhere">
                {playerName(row)}
              </p>
            ))}
      </div>
      <div className="flex flex-col gap-[0.4em] text-[0.85em]">
        {idleAhead > 0 && <p>{t("idleAhead", { count: idleAhead })}</p>}
        {rankBy !== "RETURN" && traderCount > 0 && tradersAhead !== null && (
          <p>{t(`aheadBy.${rankBy}`, { ahead: tradersAhead, traders: traderCount })}</p>
        )}
        {byReturn && (
          <p>
            {byReturn} {debriefed < playerCount && findings("sample", { debriefed, playerCount })}
          </p>
        )}
      </div>
    </section>
  );
}
