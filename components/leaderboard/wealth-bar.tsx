import clsx from "clsx";
import type { ReactNode } from "react";
import type { LeaderboardResource } from "@/lib/contract/leaderboard";
import type { BoardLine } from "./board-lines";

export interface WealthScale {
  /** The wealth that fills a bar. */
  most: number;
  paidIn: number | null;
}

export function wealthScaleOf({ life }: LeaderboardResource, lines: BoardLine[]): WealthScale {
  const paidIn = life && Math.max(Number(life.paidIn), 0);
  return {
    most: Math.max(1, paidIn ?? 0, ...lines.map(({ equity }) => Number(equity ?? 0))),
    paidIn,
  };
}

/** Grey up to what was paid in, green for what has grown on top, and red for what is lost of it. */
export function WealthBar(props: {
  line: BoardLine;
  scale: WealthScale;
  className: string;
}): ReactNode {
  const { line, scale, className } = props;
  const wealth = Math.max(Number(line.equity ?? 0), 0);
  const paidIn = scale.paidIn ?? wealth;
  const part = (amount: number, colour: string): ReactNode => (
    <span
      className={clsx("duration-400 ease-in-out motion-safe:transition-[width]", colour)}
      style={{ width: `${((100 * Math.max(amount, 0)) / scale.most).toFixed(2)}%` }}
    />
  );
  return (
    <span aria-hidden className={clsx("flex overflow-hidden", className)}>
      {part(Math.min(wealth, paidIn), scale.paidIn === null ? "bg-accent" : "bg-muted/60")}
      {part(wealth - paidIn, "bg-gain")}
      {part(paidIn - wealth, "bg-loss/40")}
    </span>
  );
}
