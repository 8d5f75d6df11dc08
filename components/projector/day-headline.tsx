"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { HeadlineMark } from "@/components/news/headline-mark";
import { useFormat } from "@/lib/client/browser/format";
import { useNews } from "@/lib/client/market/news-queries";
import type { ClockResource } from "@/lib/contract/clock";

/** What matters most on the latest day with news. Its height is fixed, so the board below stays put. */
export function DayHeadline({ clock }: { clock: ClockResource }): ReactNode {
  const t = useTranslations("news");
  const format = useFormat();
  const item = useNews({ size: 1 }).data?.content[0];
  const notes = item && [
    clock.pausedFor?.news ? t("paused") : item.big && t("big"),
    item.pundit !== null && t("mark.OPINION"),
    item.date !== clock.date && format.moment(item.date),
  ];
  const note = notes?.filter(Boolean).join(" · ");
  return (
    <section
      aria-label={t("latest")}
      className={clsx(
        "flex shrink-0 items-center gap-[0.6em] rounded-[0.5em] border px-[0.7em] text-[1.05em] landscape:h-[2.9em] portrait:h-[6em]",
        clock.pausedFor?.news ? "border-warn bg-warn-soft" : "bg-surface",
      )}
    >
      {item && (
        <>
          <HeadlineMark item={item} />
          <p className="font-semibold landscape:line-clamp-2 portrait:line-clamp-4">
            {note && (
              <span className={clsx("mr-[0.5em]", item.big ? "text-warn" : "text-muted")}>
                {note}
              </span>
            )}{" "}
            {item.headline}
          </p>
        </>
      )}
    </section>
  );
}
