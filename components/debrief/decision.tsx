"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { KnownThen } from "@/components/hindsight/known-then";
import { Change } from "@/components/ui/change";
import { useFormat } from "@/lib/client/browser/format";
import type { Decision } from "@/lib/contract/debrief";

interface DecisionProps {
  decision: Decision;
  currency: string;
  showsHindsight: boolean;
}

/** A trade, what has come of it, and the reason that was given and what was known at the time. */
export function DecisionSummary({ decision, currency, showsHindsight }: DecisionProps): ReactNode {
  const t = useTranslations("debrief.decisions");
  const format = useFormat();
  const { type, ticker, name, quantity, price, priceCurrency, date, gain, note, known } = decision;
  const { maker } = decision;
  const facts = [
    name !== ticker && name,
    format.moment(date),
    format.price(price, priceCurrency),
    maker && t("maker", { name: maker.fullName ?? maker.userId }),
  ];
  return (
    <div className="min-w-0 wrap-anywhere">
      <p className="flex justify-between gap-3 font-medium">
        <span>{t(type, { quantity: format.number(quantity), ticker })}</span>
        <Change amount={gain} currency={currency} className="whitespace-nowrap" />
      </p>
      <p className="text-[13px] text-muted">{facts.filter(Boolean).join(" · ")}</p>
      {note ? (
        <blockquote className="mt-1.5 border-l-2 border-edge pl-2.5 whitespace-pre-line">
          {note}
        </blockquote>
      ) : (
        <p className="mt-1.5 text-[13px] text-muted italic">{t("noReason")}</p>
      )}
      {known && (
        <KnownThen known={known} currency={priceCurrency} showsHindsight={showsHindsight} />
      )}
    </div>
  );
}
