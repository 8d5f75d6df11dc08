"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { FilePreview } from "@/lib/contract/datasets";
import { useSpanText } from "./use-span-text";

/** What a file of several tickers holds. */
export function FileInstruments({ instruments }: Pick<FilePreview, "instruments">): ReactNode {
  const t = useTranslations("datasets.import");
  const spanText = useSpanText();
  return (
    <ul
      tabIndex={0}
      aria-label={t("instruments", { count: instruments.length })}
      className="col-span-2 max-h-40 self-center overflow-y-auto text-[13px] leading-6 tabular-nums sm:col-span-3"
    >
      {instruments.map((one) => (
        <li key={one.ticker} className="text-muted">
          <span className="font-medium text-ink">{one.ticker}</span>
          {" · "}
          {[
            one.currency ?? t("noCurrency"),
            t("rows", { count: one.rowCount }),
            spanText(one),
          ].join(" · ")}
        </li>
      ))}
    </ul>
  );
}
