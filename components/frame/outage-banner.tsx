"use client";

import clsx from "clsx";
import { WifiOff } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useOutageSince } from "@/lib/client/stream/live-quotes";

/** Says that nothing on the screen moves any more, and since when. */
export function OutageBanner({ className }: { className?: string }): ReactNode {
  const t = useTranslations("frame.outage");
  const locale = useLocale();
  const sinceMs = useOutageSince();
  if (sinceMs === null) return null;
  // With no date, which a replay's players would take for the game's.
  const time = new Date(sinceMs).toLocaleTimeString(locale, { timeStyle: "short" });
  return (
    <p
      role="alert"
      className={clsx("bg-warn-soft px-3 py-2.5 text-center print:hidden", className)}
    >
      <WifiOff aria-hidden className="mr-[0.5em] inline size-[1.15em] text-warn" />
      <strong className="font-semibold">{t("title")}</strong> {t("text", { time })}
    </p>
  );
}
