"use client";

import { CircleCheck, Hourglass } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, useRef, type ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { isDeletedTrade } from "@/components/orders/deleted-trade";
import { useExitsText } from "@/components/orders/order-exits";
import { useOrderHeadline } from "@/components/orders/use-order-headline";
import { Button, buttonClass } from "@/components/ui/button";
import { QueryState } from "@/components/ui/query-state";
import { useOrderNow, type TradeOutcome } from "@/lib/client/trading/ticket-queries";
import { useTransaction } from "@/lib/client/trading/transaction-queries";
import type { OrderResource } from "@/lib/contract/orders";
import { Receipt, type ReceiptProps } from "./receipt";
import { useTradeHeadline } from "./use-trade-headline";

function Filled({ transaction, order }: ReceiptProps): ReactNode {
  const headlineOf = useTradeHeadline();
  return (
    <>
      <h3 className="mb-2 flex items-center gap-2 text-base font-semibold">
        <CircleCheck aria-hidden className="size-5 shrink-0 text-gain" />
        {headlineOf(transaction)}
      </h3>
      <Receipt transaction={transaction} order={order} />
    </>
  );
}

function FilledLater(props: { transactionId: string; order: OrderResource }): ReactNode {
  return (
    <QueryState query={useTransaction(props.transactionId)}>
      {(transaction) => <Filled transaction={transaction} order={props.order} />}
    </QueryState>
  );
}

/** Turns into the receipt if the order fills while it is on screen. */
function Waiting({ placed }: { placed: OrderResource }): ReactNode {
  const t = useTranslations();
  const headlineOf = useOrderHeadline();
  const order = useOrderNow(placed);
  const exits = useExitsText()(order);
  const { status, reason, transactionId } = order;
  if (transactionId) return <FilledLater transactionId={transactionId} order={order} />;
  if (isDeletedTrade(order)) return <p>{t("orders.deletedText")}</p>;
  return (
    <>
      <h3 className="flex items-center gap-2 text-base font-semibold">
        <Hourglass aria-hidden className="size-5 shrink-0 text-warn" />
        {t(status === "OPEN" ? "ticket.waiting" : "ticket.notFilled")}
      </h3>
      <p className="mt-2 font-medium">{headlineOf(order)}</p>
      {/* A trailing stop's level moves with the price. */}
      <p aria-live="off" className="mt-1 text-muted">
        {reason}
      </p>
      {exits && <p className="mt-1 text-muted">{exits}</p>}
    </>
  );
}

export function TicketOutcome(props: { outcome: TradeOutcome; onDone: () => void }): ReactNode {
  const { outcome, onDone } = props;
  const t = useTranslations("ticket");
  const summary = useRef<HTMLDivElement>(null);
  // The button that had the focus has just gone.
  useEffect(() => summary.current?.focus(), []);
  return (
    <>
      <div ref={summary} tabIndex={-1} role="status" className="outline-none">
        {"status" in outcome ? <Waiting placed={outcome} /> : <Filled transaction={outcome} />}
      </div>
      <div className="mt-4 flex flex-wrap gap-2 *:grow">
        <GameLink href="/portfolio" className={buttonClass({ variant: "primary" })}>
          {t("toPortfolio")}
        </GameLink>
        <Button onClick={onDone}>{t("again")}</Button>
      </div>
    </>
  );
}
