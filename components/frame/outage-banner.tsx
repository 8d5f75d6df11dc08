"use client";

import clsx from "clsx";
import { WifiOff } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormat } from "@/lib/client/browser/format";
import { useOutageSince } from "@/lib/client/stream/live-quotes";

/** Says that nothing on the screen moves any more, and since when. */
export function OutageBanner({ className }: { className?: string }): ReactNode {
  const t = useTranslations("frame.outage");
  const format = useFormat();
  const sinceMs = useOutageSince();
  if (sinceMs === null) return null;
  return (
    <p
      role="alert"
      className={clsx("bg-warn-soft px-3 py-2.5 text-center print:hidden", className)}
    >
      <WifiOff aria-hidden className="mr-[0.5em] inline size-[1.15em] text-warn" />
      <strong className="font-semibold">{t("title")}</strong>{" "}
      {t("text", { time: format.moment(new Date(sinceMs).toISOString()) })}
    </p>
  );
}
