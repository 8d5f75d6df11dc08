"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { RevealResource } from "@/lib/contract/reveal";
import { HistoryNote } from "./history-note";

/** Real history keeps its names, so its years are all that there is to reveal. */
export function RevealedEra({ reveal }: { reveal: RevealResource }): ReactNode {
  const t = useTranslations("history");
  const { era, realStartDate, realEndDate } = reveal;
  const years = t("years", { start: realStartDate.slice(0, 4), end: realEndDate.slice(0, 4) });
  return (
    <div className="flex flex-col gap-3 px-4 pb-4">
      <div>
        <p className="text-2xl font-semibold tabular-nums">{years}</p>
        {era?.name && <p className="font-medium">{era.name}</p>}
        {era?.text && <p className="text-[13px] text-muted">{era.text}</p>}
      </div>
      <HistoryNote of={{ realHistory: true }} />
    </div>
  );
}
