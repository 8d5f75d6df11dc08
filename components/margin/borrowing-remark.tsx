"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Remark } from "@/components/ticket/remark";
import { useFormat } from "@/lib/client/browser/format";
import type { OrderPreview } from "@/lib/contract/orders";
import { useCallDistance } from "./use-call-distance";

export function BorrowingRemark({ preview }: { preview: OrderPreview }): ReactNode {
  const t = useTranslations("margin.ticket");
  const format = useFormat();
  const distanceOf = useCallDistance();
  if (!preview.borrowing) return null;
  const { borrowed, monthlyCost, moveBeforeCallPercent: move } = preview.borrowing;
  const money = (amount: string) => ({ amount: format.money(amount, preview.currency) });
  const sentences = [
    Number(borrowed) > 0 && t("borrows", money(borrowed)),
    Number(monthlyCost) > 0 &&
      t(Number(borrowed) > 0 ? "loanCost" : "shortCost", money(monthlyCost)),
    move && distanceOf(move),
  ];
  return <Remark tone="warn" text={sentences.filter(Boolean).join(" ")} />;
}
