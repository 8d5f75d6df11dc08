"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FigureRow } from "@/components/ui/figures";
import { useFormat } from "@/lib/client/browser/format";
import type { TransactionResource } from "@/lib/contract/transactions";
import { TradeFigures } from "./trade-figures";

export function Receipt({ transaction }: { transaction: TransactionResource }): ReactNode {
  const t = useTranslations("ticket");
  const format = useFormat();
  return (
    <>
      <dl>
        <FigureRow label={t("date")}>{format.moment(transaction.date, "medium")}</FigureRow>
        <TradeFigures done trade={transaction} />
        {transaction.note && <FigureRow label={t("note")}>{transaction.note}</FigureRow>}
      </dl>
      <p className="mt-1 text-[13px] text-muted">{transaction.explanation}</p>
    </>
  );
}
