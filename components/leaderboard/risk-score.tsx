"use client";

import type { ReactNode } from "react";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import { RANKED_FIGURE } from "@/lib/contract/leaderboard";
import { isRival, type BoardLine } from "./board-lines";

/** The figure that ranks a line, in a game that weighs risk. */
export function RiskScore(props: {
  line: BoardLine;
  rankBy: "SHARPE" | "RISK_ADJUSTED";
}): ReactNode {
  const { line, rankBy } = props;
  const format = useFormat();
  const figure = isRival(line) ? null : line[RANKED_FIGURE[rankBy]];
  if (figure === null) return "–";
  return (
    <span className="font-semibold tabular-nums">
      {rankBy === "SHARPE"
        ? format.number(figure, { minimumFractionDigits: 2 })
        : format.percent(figure, SIGNED)}
    </span>
  );
}
