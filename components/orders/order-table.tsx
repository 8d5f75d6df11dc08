"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { Badge } from "@/components/ui/badge";
import { Button, buttonClass } from "@/components/ui/button";
import { DataTable, type Column } from "@/components/ui/data-table";
import type { Downloadable } from "@/components/ui/download-link";
import { Term } from "@/components/ui/term";
import { hasLink } from "@/lib/client/api/links";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { useGameId } from "@/lib/client/games/current-game";
import { useGameMoment } from "@/lib/client/games/use-game-moment";
import { toast } from "@/lib/client/browser/toast";
import { stockPath, transactionPath } from "@/lib/client/market/page-paths";
import { useCancelOrder } from "@/lib/client/trading/order-queries";
import type { OrderResource } from "@/lib/contract/orders";
import { AmendButton } from "./amend-button";
import { CancelProposal } from "./cancel-proposal";
import { isDeletedTrade } from "./deleted-trade";
import { useExitsText } from "./order-exits";
import { useMaker } from "./use-maker";
import { useOrderHeadline } from "./use-order-headline";
import { useOrderFile } from "./use-order-file";

const TONES = {
  FILLED: "gain",
  CANCELLED: "neutral",
  EXPIRED: "neutral",
  REJECTED: "loss",
} as const;

function OrderSummary({ order, maker }: { order: OrderResource; maker?: string }): ReactNode {
  const t = useTranslations();
  const headlineOf = useOrderHeadline();
  const { status, origin, kind } = order;
  const badgeSaysAll = status === "FILLED" && origin === "PLAYER";
  const exits = useExitsText()(order);
  return (
    <div className="py-1">
      <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
        <GameLink href={stockPath(order.ticker)} className="font-medium hover:underline">
          {headlineOf(order)}
        </GameLink>
        <Badge>
          <Term name={origin === "PLAYER" ? kind : origin} />
        </Badge>
        {status !== "OPEN" && (
          <Badge tone={TONES[status]}>
            {t(`orders.status.${isDeletedTrade(order) ? "DELETED" : status}`)}
          </Badge>
        )}
      </div>
      {!badgeSaysAll && <p className="mt-0.5 text-[13px] text-muted">{order.reason}</p>}
      {maker && (
        <p className="text-[13px] text-muted">{t("proposals.maker.by", { name: maker })}</p>
      )}
      {order.note && (
        <q className="block text-[13px] whitespace-normal text-muted wrap-anywhere">{order.note}</q>
      )}
      {exits && <p className="text-[13px] text-muted">{exits}</p>}
    </div>
  );
}

function OrderAction({ order }: { order: OrderResource }): ReactNode {
  const t = useTranslations();
  const headlineOf = useOrderHeadline();
  const errorText = useErrorText();
  const cancel = useCancelOrder();
  if (order.transactionId) {
    return (
      <GameLink href={transactionPath(order.transactionId)} className={buttonClass({ size: "sm" })}>
        {t("ticket.receipt")}
      </GameLink>
    );
  }
  if (!hasLink(order, "cancel")) return <CancelProposal order={order} />;
  // The row is gone by the time the answer is in, so the answer is told by a toast.
  const cancelIt = (): void => {
    cancel.mutateAsync(order.id).then(
      (waiting) =>
        waiting
          ? toast.info(waiting.reason)
          : toast.success(t("orders.cancelled", { order: headlineOf(order) })),
      (error: unknown) => toast.error(errorText(error)),
    );
  };
  return (
    <Button
      size="sm"
      busy={cancel.isPending}
      aria-label={t("orders.cancelNamed", { order: headlineOf(order) })}
      onClick={cancelIt}
    >
      {t("orders.cancel")}
    </Button>
  );
}

export function OrderTable(props: {
  label: string;
  rows: readonly OrderResource[];
  download: Downloadable;
}): ReactNode {
  const t = useTranslations("orders");
  const momentText = useGameMoment();
  const makerOf = useMaker(useGameId());
  const columns: Column<OrderResource>[] = [
    {
      id: "order",
      file: useOrderFile(makerOf),
      header: t("order"),
      grow: true,
      cell: (order) => <OrderSummary order={order} maker={makerOf?.(order)} />,
    },
    {
      id: "date",
      file: { moment: (row) => row.date },
      header: t("placed"),
      numeric: true,
      from: "md",
      cell: ({ date }) => momentText(date),
    },
    {
      id: "action",
      header: <span className="sr-only">{t("action")}</span>,
      numeric: true,
      cell: (order) => (
        <div className="flex flex-col items-end justify-end gap-1.5 py-1 sm:flex-row">
          <AmendButton order={order} />
          <OrderAction order={order} />
        </div>
      ),
    },
  ];
  return <DataTable {...props} columns={columns} rowKey={({ id }) => id} />;
}
