"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { figureText } from "@/components/research/figure";
import { useFormat } from "@/lib/client/browser/format";
import type { Known } from "@/lib/contract/debrief";

interface KnownThenProps {
  known: Known;
  currency: string;
  showsHindsight: boolean;
}

/** What the player could have read on the day of a decision, and what nobody could. */
export function KnownThen({ known, currency, showsHindsight }: KnownThenProps): ReactNode {
  const t = useTranslations("hindsight.known");
  const format = useFormat();
  const { price, priceEarnings, report, headlines, fairValue } = known;
  // The word joiner keeps a loss's minus sign on the line of its sum.
  const sum = (amount: string): string =>
    figureText(format, "marketCap", amount, currency).replace(/^[−-]/, "$&\u2060");
  const gap = Math.round(100 * (Number(price) / Number(fairValue) - 1));
  return (
    <div className="mt-2 flex flex-col gap-1 rounded-lg bg-subtle px-3 py-2 text-[13px]">
      <p className="font-semibold">{t("title", { date: format.moment(known.date) })}</p>
      <p>
        {priceEarnings
          ? t("priceEarnings", {
              ratio: figureText(format, "priceEarnings", priceEarnings, currency),
            })
          : t("loss")}{" "}
        {t("report", {
          date: format.moment(report.date),
          earnings: sum(report.earnings),
          expected: sum(report.expectedEarnings),
          outlook: figureText(format, "yearReturnPercent", report.outlookPercent, currency),
        })}
      </p>
      <ul className="list-disc pl-4 text-muted empty:hidden">
        {headlines.map(({ date, headline }) => (
          <li key={`${date} ${headline}`}>
            {headline} <span className="whitespace-nowrap">({format.moment(date)})</span>
          </li>
        ))}
      </ul>
      {showsHindsight && fairValue && (
        <p className="border-t pt-1 font-medium">
          {t("fairValue", {
            value: format.price(fairValue, currency),
            price: format.price(price, currency),
            side: gap > 0 ? "dear" : gap < 0 ? "cheap" : "fair",
            gap: format.percent(String(Math.abs(gap)), { minimumFractionDigits: 0 }),
          })}
        </p>
      )}
    </div>
  );
}
