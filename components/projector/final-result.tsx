"use client";

import { Trophy } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useBenchmarkCount } from "@/components/debrief/use-benchmark-count";
import { isUnopposed } from "@/components/leaderboard/board-lines";
import { memberNames, playerName, rowKeyOf } from "@/components/ui/player-name";
import { useClassDebrief } from "@/lib/client/results/debrief-queries";
import type { GameResource } from "@/lib/contract/games";
import type { LeaderboardResource } from "@/lib/contract/leaderboard";

function AheadByReturn({ game }: { game: GameResource }): ReactNode {
  const findings = useTranslations("debrief.class.findings");
  const debrief = useClassDebrief(game).data;
  const byReturn = useBenchmarkCount(debrief);
  const { debriefedCount: debriefed = 0, playerCount = 0 } = debrief ?? {};
  return (
    byReturn && (
      <p>
        {byReturn} {debriefed < playerCount && findings("sample", { debriefed, playerCount })}
      </p>
    )
  );
}

export function FinalResult(props: { game: GameResource; board: LeaderboardResource }): ReactNode {
  const { outcome, rankBy, life, benchmark, rivals } = props.board;
  const t = useTranslations("leaderboard.projector");
  if (!outcome) return null;
  const { winners, winnerCount, traderCount, idleAhead, tradersAhead } = outcome;
  const rival = benchmark ? undefined : rivals.find(({ kind }) => kind === "INDEX");
  const counts = { ahead: tradersAhead ?? 0, traders: traderCount };
  return (
    <section aria-label={t("final")} className="rounded-[0.5em] bg-accent-soft p-[0.7em]">
      <h2 className="flex items-center gap-[0.4em] font-semibold text-accent">
        {winnerCount > 0 && !isUnopposed(props.board) && (
          <Trophy aria-hidden className="size-[1.1em]" />
        )}{" "}
        {t("final")}
      </h2>
      <div className="my-[0.2em] text-[1.5em] font-bold">
        {winnerCount === 0 && t(life ? "noPlans" : "noWinner")}
        {winnerCount > winners.length
          ? t("tie")
          : winners.map((row) => (
              <div key={rowKeyOf(row)} className="wrap-anywhere">
                <p className="line-clamp-2">{playerName(row)}</p>
                {row.team && (
                  <p className="line-clamp-2 text-[0.5em] font-normal">{memberNames(row)}</p>
                )}
              </div>
            ))}
      </div>
      <div className="flex flex-col gap-[0.4em] text-[0.85em]">
        {idleAhead > 0 && <p>{t(life ? "planlessAhead" : "idleAhead", { count: idleAhead })}</p>}
        {rankBy !== "RETURN" && traderCount > 0 && tradersAhead !== null && (
          <p>
            {rival
              ? t("aheadOfRival", { ...counts, name: rival.name })
              : t(`aheadBy.${rankBy}`, counts)}
          </p>
        )}
        {!life && <AheadByReturn game={props.game} />}
      </div>
    </section>
  );
}
