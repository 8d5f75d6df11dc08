"use client";

import clsx from "clsx";
import { Gift, Newspaper, Receipt } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { SIGNED } from "@/lib/client/browser/format";
import type { LifeResource } from "@/lib/contract/life";
import type { LifeView } from "./life-view";
import { useLifeText } from "./use-life-text";

/** 12 seconds at the usual speed. The next event is at least 7 months away. */
const EVENT_MONTHS = 4;
const READING_MS = 7_000;

export function freshEventOf({ event, month }: LifeResource): LifeResource["event"] {
  return event && month - event.month < EVENT_MONTHS ? event : null;
}

/** While the clock runs, a text stays long enough to be read, and then gives way to the latest. */
function useReadable(latest: string | null, isRunning: boolean): string | null {
  const [shown, setShown] = useState({ text: latest, isRead: false });
  if (shown.text !== latest && (shown.isRead || !isRunning))
    setShown({ text: latest, isRead: false });
  const markRead = useEffectEvent(() => setShown({ ...shown, isRead: true }));
  useEffect(() => {
    const timer = setTimeout(() => markRead(), READING_MS);
    return () => clearTimeout(timer);
  }, [shown.text]);
  return shown.text;
}

/** Its height is fixed, so that the sliders below stay where they are. */
export function LifeNews({ game, life, portfolio }: LifeView): ReactNode {
  const t = useTranslations("life");
  const text = useLifeText(portfolio.currency);
  const headline = useReadable(life.headline, game.clock.running);
  const event = freshEventOf(life);
  const isBill = Number(event?.amount) < 0;
  const Icon = event ? (isBill ? Receipt : Gift) : Newspaper;
  const outcome = !isBill
    ? "windfall"
    : Number(portfolio.cash) < 0
      ? "debt"
      : Number(event?.sold) > 0
        ? "sold"
        : "paid";
  return (
    <section
      aria-label={t("news")}
      className={clsx(
        "flex h-28 items-center gap-3 overflow-y-auto rounded-xl border px-3 sm:h-22",
        event ? (isBill ? "bg-loss-soft" : "bg-gain-soft") : "bg-surface",
      )}
    >
      <Icon
        aria-hidden
        className={clsx(
          "size-5 shrink-0",
          event ? (isBill ? "text-loss" : "text-gain") : "text-accent",
        )}
      />
      <div className="min-w-0">
        <div role="status">
          {event && (
            <>
              <p className={clsx("text-base font-semibold", isBill ? "text-loss" : "text-gain")}>
                {t(isBill ? "bill" : "windfall")} {text.money(event.amount, SIGNED)}
              </p>
              <p className="leading-[18px] font-medium">{event.story}</p>
              <p className="mt-0.5 text-xs">
                {t(`outcome.${outcome}`, { sold: text.money(event.sold) })}
              </p>
            </>
          )}
        </div>
        {!event && (
          <>
            <p className="text-xs text-muted">{t("news")}</p>
            <p className="font-medium">{headline ?? t("noNews")}</p>
          </>
        )}
      </div>
    </section>
  );
}
