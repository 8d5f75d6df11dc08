"use client";

import { Crown } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { TeamPlayer } from "@/lib/contract/teams";
import type { Lineup } from "./use-lineup";

export function PlayerChips(props: {
  players: TeamPlayer[];
  captainId?: string | null;
  lineup: Lineup;
}): ReactNode {
  const { players, captainId, lineup } = props;
  const t = useTranslations("lineup.card");
  return (
    <ul className="flex flex-wrap gap-1.5">
      {players.map((player) => (
        <li key={player.userId} className="max-w-full">
          <label className="flex min-h-8 cursor-pointer items-center gap-1.5 rounded-lg border bg-surface px-2 text-[13px] hover:bg-subtle has-checked:border-accent has-checked:bg-accent-soft">
            <input
              type="checkbox"
              className="size-4 shrink-0 accent-accent"
              checked={lineup.chosen.some(({ userId }) => userId === player.userId)}
              onChange={() => lineup.toggle(player.userId)}
            />
            <bdi className="min-w-0 wrap-anywhere">{lineup.nameOf(player)}</bdi>
            {player.userId === captainId && (
              <span title={t("captain")}>
                <Crown aria-hidden className="size-3.5 text-accent" />
                <span className="sr-only">{t("captain")}</span>
              </span>
            )}
          </label>
        </li>
      ))}
    </ul>
  );
}
