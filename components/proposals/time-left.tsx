"use client";

import { useTranslations } from "next-intl";
import { useEffect, useState, type ReactNode } from "react";
import { MINUTE_MS, SECOND_MS } from "@/lib/domain/time/time";

const REDRAW_MS = 10 * SECOND_MS;
const HOUR_MINUTES = 60;
const DAY_MINUTES = 24 * HOUR_MINUTES;

/** "30 minutes", "2 hours" or "3 days". */
export function useSpanText(): (minutes: number) => string {
  const t = useTranslations("proposals.span");
  return (minutes) => {
    if (minutes < 2 * HOUR_MINUTES) return t("minutes", { count: minutes });
    return minutes < 2 * DAY_MINUTES
      ? t("hours", { count: Math.round(minutes / HOUR_MINUTES) })
      : t("days", { count: Math.round(minutes / DAY_MINUTES) });
  };
}

export function TimeLeft({ expiresAt }: { expiresAt: string }): ReactNode {
  const t = useTranslations("proposals");
  const spanText = useSpanText();
  const [nowMs, setNowMs] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNowMs(Date.now()), REDRAW_MS);
    return () => clearInterval(timer);
  }, []);
  const minutes = Math.round((Date.parse(expiresAt) - nowMs) / MINUTE_MS);
  return minutes < 1 ? t("endsSoon") : t("timeLeft", { span: spanText(minutes) });
}
