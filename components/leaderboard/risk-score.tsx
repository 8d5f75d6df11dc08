"use client";

import type { ReactNode } from "react";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import type { RankBy } from "@/lib/contract/games";
import { RANKED_FIGURE } from "@/lib/contract/leaderboard";
import type { BoardLine } from "./board-lines";

/** The figure that ranks a line, in a game that weighs risk. */
export function RiskScore({ line, rankBy }: { line: BoardLine; rankBy: RankBy }): ReactNode {
  const format = useFormat();
  const figure = line[RANKED_FIGURE[rankBy]];
  if (figure === null) return "–";
  return (
    <span className="font-semibold tabular-nums">
      {rankBy === "SHARPE"
        ? format.number(figure, { minimumFractionDigits: 2 })
        : format.percent(figure, SIGNED)}
    </span>
  );
}
