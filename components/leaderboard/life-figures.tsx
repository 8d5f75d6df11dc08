"use client";

import clsx from "clsx";
import { Gift, ReceiptText, Wallet } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import type { SharedLifeResource } from "@/lib/contract/leaderboard";
import { MONTHS_A_YEAR, STARTING_AGE } from "@/lib/domain/life/months";
import { WHOLE } from "./use-board-text";

// All is sized in ems, since the projector shows these as well as the game's page.

interface Props {
  life: SharedLifeResource;
}

export function LifeAge({ life, date }: Props & { date: string }): ReactNode {
  const { month, monthCount } = life;
  const t = useTranslations("leaderboard.life");
  const [lived, years] = [Math.floor(month / MONTHS_A_YEAR), Math.ceil(monthCount / MONTHS_A_YEAR)];
  return (
    <div className="flex shrink-0 items-center gap-[0.8em] whitespace-nowrap tabular-nums">
      <time dateTime={date} className="text-[2.6em] leading-tight font-bold">
        {t("age", { age: STARTING_AGE + lived })}
      </time>
      <div className="min-w-[9em]">
        <p className="font-medium">{t("year", { year: Math.min(lived + 1, years), years })}</p>
        <div aria-hidden className="mt-[0.25em] h-[0.4em] overflow-hidden rounded-full bg-muted/25">
          <div
            className="h-full bg-accent"
            style={{ width: `${((100 * month) / Math.max(monthCount, 1)).toFixed(2)}%` }}
          />
        </div>
      </div>
    </div>
  );
}

/** The latest bill or windfall while it is fresh, and otherwise the pay. Its height stays the same. */
export function PaydayNote({ life: { event, pay, month, currency } }: Props): ReactNode {
  const t = useTranslations("leaderboard.life");
  const format = useFormat();
  const isBill = event?.amount.startsWith("-");
  const [Icon, title, tone] = !event
    ? [Wallet, t("pay"), "bg-surface"]
    : isBill
      ? [ReceiptText, t("bill"), "border-loss bg-loss-soft"]
      : [Gift, t("windfall"), "border-gain bg-gain-soft"];
  return (
    <section
      aria-label={title}
      className={clsx(
        "flex min-h-[5.9em] shrink-0 flex-col justify-center gap-[0.15em] rounded-[0.5em] border px-[0.7em] py-[0.3em] leading-tight",
        tone,
      )}
    >
      <p className="flex items-center gap-[0.4em] font-semibold">
        <Icon aria-hidden className="size-[1.2em] shrink-0" />
        <span className="flex-1">{title}</span>
        <span className="text-[1.6em] font-bold tabular-nums">
          {format.money(event?.amount ?? pay, currency, { ...WHOLE, ...SIGNED })}
        </span>
      </p>
      <p className={event ? "font-medium" : "text-[0.85em] text-muted"}>
        {event?.text ?? t(month === 0 ? "firstPay" : "samePay")}
      </p>
    </section>
  );
}

/** What the colours of a wealth bar mean. */
export function WealthKey({ life: { paidIn, currency } }: Props): ReactNode {
  const t = useTranslations("leaderboard.life");
  const format = useFormat();
  const entries = [
    ["bg-muted/60", t("paidIn", { amount: format.money(paidIn, currency, WHOLE) })],
    ["bg-gain", t("grown")],
    ["bg-loss/40", t("lost")],
  ];
  return (
    <span className="flex flex-wrap gap-x-[1em] tabular-nums">
      {entries.map(([colour, text]) => (
        <span key={colour} className="flex items-center gap-[0.35em]">
          <span aria-hidden className={clsx("size-[0.8em] rounded-[0.15em]", colour)} />
          {text}
        </span>
      ))}
    </span>
  );
}
