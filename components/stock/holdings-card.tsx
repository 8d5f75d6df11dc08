"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { Card } from "@/components/ui/card";
import { useFormat } from "@/lib/client/browser/format";
import { stockPath } from "@/lib/client/market/page-paths";
import type { FundResource } from "@/lib/contract/facts";

const FIRST_SHOWN = 10;

export function HoldingsCard({ holdings, index }: FundResource): ReactNode {
  const t = useTranslations("company.fund");
  const format = useFormat();
  const [showsAll, setShowsAll] = useState(false);
  if (holdings.length === 0) return null;
  const largest = Number(holdings[0]?.weightPercent);
  return (
    <Card title={t("holdings")} description={index ? t("some", { index }) : t("weighted")}>
      <ul>
        {holdings.slice(0, showsAll ? undefined : FIRST_SHOWN).map((holding) => (
          <li key={holding.ticker} className="flex items-center gap-3 border-t py-1.5">
            <span className="min-w-0 flex-1 wrap-anywhere">
              <GameLink href={stockPath(holding.ticker)} className="link inline-block py-0.5">
                {holding.name}
              </GameLink>
            </span>
            {holding.weightPercent && (
              <>
                <span aria-hidden className="w-1/6 sm:w-1/3">
                  <span
                    className="block h-2 rounded-full bg-accent/60"
                    style={{ width: `${(100 * Number(holding.weightPercent)) / largest}%` }}
                  />
                </span>
                <span className="w-16 text-right whitespace-nowrap tabular-nums">
                  {format.percent(holding.weightPercent)}
                </span>
              </>
            )}
          </li>
        ))}
      </ul>
      {holdings.length > FIRST_SHOWN && (
        <button
          type="button"
          aria-expanded={showsAll}
          className="link mt-1 py-1"
          onClick={() => setShowsAll(!showsAll)}
        >
          {showsAll ? t("fewer") : t("all", { count: holdings.length })}
        </button>
      )}
    </Card>
  );
}
