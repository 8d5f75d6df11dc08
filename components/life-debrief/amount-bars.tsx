"use client";

import clsx from "clsx";
import type { ReactNode } from "react";
import { useLifeText } from "@/components/life/use-life-text";

export interface AmountBar {
  label: string;
  amount: string;
  /** It is there to compare with. */
  quiet?: boolean;
  /** Marks what it lacks of the longest. */
  showsGap?: boolean;
}

export function AmountBars(props: { currency: string; bars: readonly AmountBar[] }): ReactNode {
  const text = useLifeText(props.currency);
  const most = Math.max(...props.bars.map(({ amount }) => Number(amount)), 1);
  return (
    <ul className="flex flex-col gap-3">
      {props.bars.map(({ label, amount, quiet, showsGap }) => (
        <li key={label}>
          <p className="flex items-baseline justify-between gap-3">
            <span className="min-w-0 wrap-anywhere">{label}</span>{" "}
            <span className="font-semibold whitespace-nowrap tabular-nums">
              {text.money(amount)}
            </span>
          </p>
          <div
            className={clsx(
              "mt-1 h-4 rounded-sm",
              showsGap && "bg-loss-soft outline-1 -outline-offset-1 outline-loss outline-dashed",
            )}
          >
            <div
              className={clsx("relative h-full rounded-sm", quiet ? "bg-edge" : "bg-accent")}
              style={{ width: `${String((100 * Math.max(Number(amount), 0)) / most)}%` }}
            />
          </div>
        </li>
      ))}
    </ul>
  );
}
