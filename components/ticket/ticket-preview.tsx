"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { BorrowingRemark } from "@/components/margin/borrowing-remark";
import { FigureRow } from "@/components/ui/figures";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { useFormat } from "@/lib/client/browser/format";
import { useDebounced } from "@/lib/client/browser/use-debounced";
import { useOrderPreview } from "@/lib/client/trading/ticket-queries";
import type { NewOrder, OrderPreview } from "@/lib/contract/orders";
import { Decimal } from "@/lib/domain/money/decimal";
import { PREVIEW_BOX, PREVIEW_PLACE } from "./blank-preview";
import { Remark } from "./remark";
import { TradeFigures } from "./trade-figures";

interface TicketPreviewProps {
  order: NewOrder;
  pricesMove: boolean;
  /** What follows from the figures, such as an option's payoff. */
  above?: (preview: OrderPreview) => ReactNode;
  /** The interest that one bond's price includes. */
  accrued?: string;
}

/** In the ticket's grid: its figures cover the blank preview, and its remark goes under the button. */
export function TicketPreview({
  order,
  pricesMove,
  above,
  accrued,
}: TicketPreviewProps): ReactNode {
  const t = useTranslations("ticket");
  const bonds = useTranslations("bonds");
  const format = useFormat();
  const errorText = useErrorText();
  // As text, so that an order that is the same as before does not start the wait again.
  const typed = JSON.stringify({ ...order, note: undefined });
  const settled = useDebounced(typed);
  const previewed = JSON.parse(settled) as NewOrder;
  const query = useOrderPreview(previewed, pricesMove);
  const preview = query.data;

  // A query forgets its error while it reads again, which a running clock makes it do every day.
  const [lastError, setLastError] = useState(query.error);
  if (query.error && query.error !== lastError) setLastError(query.error);

  if (query.isError || query.errorUpdatedAt > query.dataUpdatedAt) {
    return (
      <div className={PREVIEW_PLACE}>
        <Remark key={settled} tone="warn" text={errorText(lastError)} />
      </div>
    );
  }
  if (!preview) return null;
  const remarks = [
    preview.reason,
    preview.reason && previewed.amount && t("sizedLater"),
    preview.fxRateStale && t("staleRate"),
  ];
  const isBehind = query.isPlaceholderData || settled !== typed;
  return (
    <div role="group" aria-label={t("preview")} aria-busy={isBehind} className="contents">
      {above && (
        <div className={clsx("grid gap-2", isBehind && "text-muted")}>{above(preview)}</div>
      )}
      <dl className={clsx(PREVIEW_BOX, isBehind && "text-muted")}>
        <TradeFigures trade={{ ...preview, ticker: order.ticker }} />
        {accrued && (
          <FigureRow label={bonds("accruedPart")}>
            {format.money(
              new Decimal(accrued).times(preview.quantity).times(preview.fxRate).toString(),
              preview.currency,
            )}
          </FigureRow>
        )}
        <FigureRow label={t("cashAfter")}>
          {format.money(preview.cashAfter, preview.currency)}
        </FigureRow>
      </dl>
      <BorrowingRemark
        key={query.isPlaceholderData ? "earlier loan" : `loan ${settled}`}
        preview={preview}
      />
      <Remark
        key={query.isPlaceholderData ? "earlier" : settled}
        tone="info"
        text={remarks.filter(Boolean).join(" ") || null}
      />
    </div>
  );
}
