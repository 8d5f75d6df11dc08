"use client";

import type { ReactNode } from "react";
import type { GameResource } from "@/lib/contract/games";
import type { SharedLifeResource } from "@/lib/contract/leaderboard";
import { LifeAge, PaydayNote, WealthKey } from "./life-figures";

export function LifeSummary(props: { game: GameResource; life: SharedLifeResource }): ReactNode {
  const { game, life } = props;
  return (
    <div className="grid items-center gap-3 px-4 py-3 text-[13px] sm:grid-cols-2">
      <div className="flex flex-col gap-1">
        <LifeAge life={life} date={game.clock.date} />
        {game.rankBy === "WEALTH" && <WealthKey life={life} />}
      </div>
      {!game.clock.ended && <PaydayNote life={life} />}
    </div>
  );
}
