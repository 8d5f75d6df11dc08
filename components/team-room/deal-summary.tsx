"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useTradeWords, verbOf } from "@/components/contracts/use-trade-words";
import { useFormat } from "@/lib/client/browser/format";
import type { Deal } from "@/lib/contract/contributions";

interface DealSummaryProps {
  deal: Deal;
  by?: string;
  /** Stands to the right of what was proposed. */
  children?: ReactNode;
}

/** A proposal or a trade, with its day, its outcome and its reason. */
export function DealSummary({ deal, by, children }: DealSummaryProps): ReactNode {
  const t = useTranslations("room.deal");
  const outcome = useTranslations("proposals.status");
  const format = useFormat();
  const wordsOf = useTradeWords();
  const { orders, cancelCount, setsPlan, date, status, note } = deal;
  const parts = [
    cancelCount > 0 && t("cancels", { count: cancelCount }),
    ...orders.map((order) => t(verbOf(order), wordsOf(order))),
    setsPlan && t("plan"),
  ];
  const facts = [
    by,
    format.moment(date),
    status && (status === "OPEN" ? t(status) : outcome(status)),
  ];
  return (
    <li className="min-w-0 break-inside-avoid py-3 wrap-anywhere first:pt-0 last:pb-0">
      <div className="flex items-start justify-between gap-3 font-medium">
        <span>{parts.filter(Boolean).join(" · ")}</span>
        {children}
      </div>
      <p className="text-[13px] text-muted">{facts.filter(Boolean).join(" · ")}</p>
      {note && (
        <blockquote
          dir="auto"
          className="mt-1.5 overflow-hidden border-l-2 border-edge pl-2.5 whitespace-pre-line"
        >
          {note}
        </blockquote>
      )}
    </li>
  );
}
