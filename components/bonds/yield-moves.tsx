"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Change } from "@/components/ui/change";
import { useFormat } from "@/lib/client/browser/format";
import type { BondOutlook } from "@/lib/contract/bonds";
import type { StockResource } from "@/lib/contract/market";
import { Decimal } from "@/lib/domain/money/decimal";

/** A half bar's length, unless a move is larger: a short bond's bars should look short. */
const FULL_SHARE = 0.25;

interface YieldMovesProps {
  stock: StockResource;
  moves: BondOutlook["yieldMoves"];
  /** A short's value is negative. */
  holding: { value: string; currency: string } | undefined;
}

export function YieldMoves({ stock, moves, holding }: YieldMovesProps): ReactNode {
  const t = useTranslations("bonds.moves");
  const format = useFormat();
  const rows = moves.map((move) => ({
    ...move,
    share: new Decimal(move.price).div(stock.dailyLatestValue).minus(1),
  }));
  const full = Math.max(FULL_SHARE, ...rows.map(({ share }) => share.abs().toNumber()));
  return (
    <Card title={t("title")} description={t("text")}>
      <ul className="flex flex-col divide-y">
        {rows.toReversed().map(({ points, price, share }) => (
          <li key={points} className="grid gap-x-4 gap-y-1.5 py-2.5 sm:grid-cols-[3fr_2fr]">
            <div className="tabular-nums">
              <p className="flex flex-wrap justify-between gap-x-3">
                <span className="font-medium">
                  {t(points > 0 ? "rise" : "fall", { points: Math.abs(points) })}
                </span>
                <span>
                  {format.price(price, stock.currency)} (
                  <Change percent={share.times(100).toFixed(2)} />)
                </span>
              </p>
              {holding && (
                <p className="flex justify-between gap-x-3 text-[13px] text-muted">
                  {t("yours")}
                  <Change
                    amount={share.times(holding.value).toFixed(2)}
                    currency={holding.currency}
                  />
                </p>
              )}
            </div>
            <div aria-hidden className="relative h-3 self-center rounded-sm bg-subtle">
              <div
                className={clsx(
                  "absolute inset-y-0",
                  share.isNeg()
                    ? "right-1/2 rounded-l-sm bg-loss"
                    : "left-1/2 rounded-r-sm bg-gain",
                )}
                style={{ width: `${(50 * share.abs().toNumber()) / full}%` }}
              />
              <div className="absolute -inset-y-1 left-1/2 border-l border-edge" />
            </div>
          </li>
        ))}
      </ul>
      <p className="mt-2 text-[13px] text-muted">{t("why")}</p>
    </Card>
  );
}
