"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ProgressBar } from "@/components/ui/progress-bar";
import { SIGNED } from "@/lib/client/browser/format";
import { MONTHS_A_YEAR } from "@/lib/domain/life/months";
import { freshEventOf } from "./life-news";
import type { LifeView } from "./life-view";
import { SoloClock } from "./solo-clock";
import { useLifeText } from "./use-life-text";

/** It stays in sight above the sliders, and tells of a bill that is scrolled out of it. */
export function LifeHeader({ game, life, portfolio }: LifeView): ReactNode {
  const t = useTranslations("life");
  const text = useLifeText(portfolio.currency);
  const years = Math.max(Math.ceil(life.monthCount / MONTHS_A_YEAR), 1);
  const year = Math.min(Math.floor(life.month / MONTHS_A_YEAR) + 1, years);
  const event = game.clock.ended ? null : freshEventOf(life);
  const isBill = Number(event?.amount) < 0;
  return (
    <div className="top-14 z-20 -mx-3 -mt-5 -mb-2 bg-page px-3 py-2 whitespace-nowrap sm:-mx-6 sm:px-6 [@media(min-height:30rem)]:sticky">
      <div className="flex justify-between gap-3 text-2xl font-semibold tracking-tight tabular-nums">
        <h1>{text.age(life.month)}</h1>
        <p className="truncate">
          <span className="sr-only">{t("wealth")} </span>
          {text.money(portfolio.equity)}
        </p>
      </div>
      <p className="mb-1.5 flex justify-between gap-3 text-xs text-muted tabular-nums">
        <span>{t("year", { year, years })}</span>
        <span
          aria-hidden
          className={clsx(event && ["font-semibold", isBill ? "text-loss" : "text-gain"])}
        >
          {event
            ? `${t(isBill ? "bill" : "windfall")} ${text.money(event.amount, SIGNED)}`
            : t("wealth")}
        </span>
      </p>
      <ProgressBar label={t("progress")} fraction={life.month / life.monthCount} />
      {game.playerCount === 1 && <SoloClock game={game} className="mt-2 w-full" />}
    </div>
  );
}
