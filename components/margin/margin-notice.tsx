"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { mayOrder } from "@/lib/client/api/links";
import { useFormat } from "@/lib/client/browser/format";
import { useEndedOrderList } from "@/lib/client/trading/order-queries";
import type { PortfolioResource } from "@/lib/contract/portfolios";
import { MARGIN_PERCENT } from "@/lib/domain/trading/margin-levels";

/** A jump of the clock can call and sell in one go, so this stays until another order has ended. */
function PastCall({ portfolioId }: { portfolioId: string }): ReactNode {
  const t = useTranslations("margin");
  const format = useFormat();
  const last = useEndedOrderList({ portfolio: portfolioId, size: 1 }).data?.content[0];
  if (last?.origin !== "MARGIN_CALL" || last.status !== "FILLED") return null;
  return <Notice>{t("pastCall", { ...MARGIN_PERCENT, date: format.moment(last.date) })}</Notice>;
}

/** What the owner of a portfolio must know first: a call that is near, under way or over. */
export function MarginNotice({ portfolio }: { portfolio: PortfolioResource }): ReactNode {
  const t = useTranslations("margin");
  const { margin, id } = portfolio;
  if (!margin || !mayOrder(portfolio)) return null;
  if (margin.called) return <Notice tone="error">{t("called", MARGIN_PERCENT)}</Notice>;
  return (
    <>
      <Notice tone="error">{margin.bust && `${t("bustTitle")}. ${t("bust")}`}</Notice>
      <Notice tone="warn">{margin.nearCall && t("near")}</Notice>
      <PastCall portfolioId={id} />
    </>
  );
}
