"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { FigureRow } from "@/components/ui/figures";
import { Notice } from "@/components/ui/notice";
import { Skeleton } from "@/components/ui/skeleton";
import { useFormat } from "@/lib/client/format";
import { useOrderPreview } from "@/lib/client/ticket-queries";
import { useDebounced } from "@/lib/client/use-debounced";
import { useErrorText } from "@/lib/client/use-error-text";
import type { NewOrder } from "@/lib/contract/orders";
import { TradeFigures } from "./trade-figures";

interface TicketPreviewProps {
  order: NewOrder;
  isClockRunning: boolean;
}

export function TicketPreview({ order, isClockRunning }: TicketPreviewProps): ReactNode {
  const t = useTranslations("ticket");
  const format = useFormat();
  const errorText = useErrorText();
  // As text, so that an order that is the same as before does not start the wait again.
  const typed = JSON.stringify({ ...order, note: undefined });
  const settled = useDebounced(typed);
  const previewed = JSON.parse(settled) as NewOrder;
  const { quantity } = previewed;
  const query = useOrderPreview(previewed, isClockRunning);
  const preview = query.data;

  // A query forgets its error while it reads again, which a running clock makes it do every day.
  const [lastError, setLastError] = useState(query.error);
  if (query.error && query.error !== lastError) setLastError(query.error);

  if (query.isError || query.errorUpdatedAt > query.dataUpdatedAt) {
    return <Notice tone="warn">{errorText(lastError)}</Notice>;
  }
  if (!preview) return <Skeleton className="h-44" />;
  const isBehind = query.isPlaceholderData || settled !== typed;
  return (
    <div
      role="group"
      aria-label={t("preview")}
      aria-busy={isBehind}
      className="flex flex-col gap-3"
    >
      <dl className={clsx("rounded-lg bg-subtle/60 px-3 py-1.5", isBehind && "opacity-60")}>
        <TradeFigures trade={{ ...preview, quantity }} />
        <FigureRow label={t("cashAfter")}>
          {format.money(preview.cashAfter, preview.currency)}
        </FigureRow>
      </dl>
      <Notice>{preview.reason}</Notice>
    </div>
  );
}
