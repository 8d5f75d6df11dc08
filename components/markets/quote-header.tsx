"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SourceBadge } from "@/components/frame/source-badge";
import { Badge } from "@/components/ui/badge";
import { Change } from "@/components/ui/change";
import { Term } from "@/components/ui/term";
import { WatchActions } from "@/components/watchlist/watch-actions";
import { useFormat } from "@/lib/client/browser/format";
import { useGameMoment } from "@/lib/client/games/use-game-moment";
import { useGameId } from "@/lib/client/games/current-game";
import { useGame } from "@/lib/client/games/game-queries";
import { currencyOf } from "@/lib/client/market/market-queries";
import { useLive, useOutageSince } from "@/lib/client/stream/live-quotes";
import type { IndexResource } from "@/lib/contract/market";
import { StaleBadge } from "./instrument-cells";

interface QuoteHeaderProps {
  instrument: IndexResource;
  /** Shown after the ticker. */
  facts: ReactNode;
  action?: ReactNode;
}

export function QuoteHeader({ instrument, facts, action }: QuoteHeaderProps): ReactNode {
  const t = useTranslations("stock");
  const format = useFormat();
  const momentText = useGameMoment();
  const game = useGame(useGameId()).data;
  const live = useLive(instrument);
  const isOutOfDate = useOutageSince() !== null;
  const currency = currencyOf(instrument);
  return (
    <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-3">
      <div className="min-w-0">
        <h1 className="text-2xl font-semibold tracking-tight wrap-anywhere">{instrument.name}</h1>
        <p className="mt-0.5 text-[13px] text-muted">
          <span className="font-medium text-ink">
            <Term name="ticker">{instrument.id}</Term>
          </span>{" "}
          · {facts}
        </p>
        <div
          role="group"
          aria-label={t("quote")}
          className="mt-2 flex flex-wrap items-baseline gap-x-3"
        >
          <span className="text-3xl font-semibold tracking-tight tabular-nums">
            {format.price(live.dailyLatestValue, currency)}
          </span>
          <Change
            amount={live.dailyLatestChange}
            percent={live.dailyLatestChangePercent}
            className="text-base font-medium"
          />
        </div>
        <p className="mt-1.5 flex flex-wrap items-center gap-x-2 gap-y-1 text-xs text-muted tabular-nums">
          {game && <SourceBadge game={game} />}
          {isOutOfDate && <Badge tone="warn">{t("outOfDate")}</Badge>}
          {!isOutOfDate && live.exchangeOpen !== null && (
            <Badge tone={live.exchangeOpen ? "gain" : "neutral"}>
              {t(live.exchangeOpen ? "exchangeOpen" : "exchangeClosed")}
            </Badge>
          )}
          {live.stale && <StaleBadge of={instrument} />}
          {momentText(live.lastUpdate, "medium")}
          {currency === "GBX" && <Term name="pence" />}
          {(currency === "ZAC" || currency === "ILA" || currency === "KWF") && (
            <Term name={currency} />
          )}
        </p>
      </div>
      <div className="flex flex-wrap gap-2 empty:hidden max-sm:w-full max-sm:*:grow print:hidden">
        {game && <WatchActions game={game} instrument={instrument} />}
        {action}
      </div>
    </div>
  );
}
