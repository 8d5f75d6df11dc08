"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { buttonClass } from "@/components/ui/button";
import type { StockResource } from "@/lib/contract/market";
import { comparisonPath, MAX_COMPARED, useCompared } from "./use-compared";

export function CompareBox({ stock: { id, name } }: { stock: StockResource }): ReactNode {
  const t = useTranslations("research.compare");
  const { tickers, isFull, toggle } = useCompared();
  const isTicked = tickers.includes(id);
  return (
    <input
      type="checkbox"
      aria-label={t("tick", { name })}
      className="size-5 shrink-0 cursor-pointer accent-accent disabled:cursor-default"
      checked={isTicked}
      disabled={isFull && !isTicked}
      onChange={() => toggle(id)}
    />
  );
}

/** Stays in sight under a list, once something is ticked. */
export function CompareBar(): ReactNode {
  const t = useTranslations("research.compare");
  const { tickers } = useCompared();
  if (tickers.length === 0) return null;
  return (
    <div className="sticky bottom-16 z-10 mx-auto mt-3 flex w-fit max-w-full items-center gap-3 rounded-xl border bg-surface p-2 pl-3 shadow-lg md:bottom-4 print:hidden">
      <span className="truncate text-[13px] text-muted">{tickers.join(", ")}</span>
      <GameLink
        href={comparisonPath(tickers)}
        className={buttonClass({ variant: "primary", size: "sm" })}
      >
        {t("open", { count: tickers.length, max: MAX_COMPARED })}
      </GameLink>
    </div>
  );
}
