"use client";

import { Newspaper } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { useBigNewsOf } from "@/lib/client/market/news-queries";
import { stockPath } from "@/lib/client/market/page-paths";
import type { Day } from "@/lib/domain/time/time";

const MOST_SHOWN = 3;

/** Says on every page why the clock has stopped. */
export function BigNewsBanner({ day }: { day: Day }): ReactNode {
  const t = useTranslations("news");
  const items = useBigNewsOf(day).data?.content.slice(0, MOST_SHOWN) ?? [];
  return (
    <div role="status" className="border-b bg-warn-soft px-3 py-2.5 text-center print:hidden">
      <p className="font-semibold">
        <Newspaper aria-hidden className="mr-2 inline size-4 text-warn" />
        {t("paused")}
      </p>
      {items.map(({ headline, ticker }) => (
        <p key={headline} className="wrap-anywhere">
          {headline}{" "}
          {ticker !== null && (
            <GameLink href={stockPath(ticker)} className="link font-medium">
              {ticker}
            </GameLink>
          )}
        </p>
      ))}
    </div>
  );
}
