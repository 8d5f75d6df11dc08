"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { useTradeHeadline } from "@/components/ticket/use-trade-headline";
import { useFormat } from "@/lib/client/browser/format";
import { stockPath, transactionPath } from "@/lib/client/market/page-paths";
import { useLiveQuote } from "@/lib/client/stream/live-quotes";
import { useEndedOrder } from "@/lib/client/trading/order-queries";
import { useTransaction } from "@/lib/client/trading/transaction-queries";
import type { ProposalResource, ProposedOrderResource } from "@/lib/contract/proposals";
import { compareDecimals } from "@/lib/domain/money/decimal-text";
import { directionOf } from "@/lib/domain/orders/order";
import { contractKindOf } from "@/lib/domain/prices/contract-name";
import { SHARES_A_CONTRACT } from "@/lib/domain/prices/terms";
import { useProposalText } from "./use-proposal-text";

function Fill({ transactionId }: { transactionId: string }): ReactNode {
  const t = useTranslations("proposals");
  const format = useFormat();
  const headlineOf = useTradeHeadline();
  const trade = useTransaction(transactionId).data;
  if (!trade) return null;
  const price = format.price(trade.price, trade.priceCurrency);
  return (
    <GameLink href={transactionPath(transactionId)} className="link inline-block py-0.5">
      {t("fill", { trade: headlineOf(trade), price })}
    </GameLink>
  );
}

/** Its fill, or else what it waits for or why it ended. */
function Placed({ orderId }: { orderId: string }): ReactNode {
  const order = useEndedOrder(orderId);
  return (
    <p className="min-h-6 text-[13px]">
      {order?.transactionId ? <Fill transactionId={order.transactionId} /> : order?.reason}
    </p>
  );
}

function Prices({ order, isOpen }: { order: ProposedOrderResource; isOpen: boolean }): ReactNode {
  const t = useTranslations("proposals.price");
  const contracts = useTranslations("contracts");
  const format = useFormat();
  const { type, ticker, priceCurrency, proposedPrice, decidedPrice, worstPrice } = order;
  const direction = directionOf(type);
  const quote = useLiveQuote(isOpen ? ticker : null);
  const later = isOpen ? quote?.[direction === 1 ? "ask" : "bid"] : decidedPrice;
  const shares =
    contractKindOf(ticker) === "OPTION" ? Number(order.quantity) * SHARES_A_CONTRACT : 0;
  const premium = (shares * Number(order.limitPrice ?? later ?? proposedPrice)).toFixed(2);
  const isTooBad =
    isOpen && later && worstPrice && compareDecimals(later, worstPrice) === direction;
  return (
    <>
      <p className="text-[13px] text-muted tabular-nums">
        {t("then", { price: format.price(proposedPrice, priceCurrency) })}
        {later &&
          !order.orderId &&
          ` · ${t(isOpen ? "now" : "decided", { price: format.price(later, priceCurrency) })}`}
      </p>
      {shares > 0 && !order.orderId && (
        <p className="text-[13px] text-muted tabular-nums">
          {contracts("premium", { shares, amount: format.price(premium, priceCurrency) })}
        </p>
      )}
      {isTooBad && <p className="text-[13px] text-warn">{t("tooBad")}</p>}
    </>
  );
}

export function ProposedOrder(props: {
  order: ProposedOrderResource;
  proposal: ProposalResource;
}): ReactNode {
  const { order, proposal } = props;
  const text = useProposalText();
  const conditions = text.conditions(order, order.priceCurrency);
  return (
    <li>
      <GameLink
        href={stockPath(order.ticker)}
        className="inline-block text-base font-semibold hover:underline"
      >
        {text.headline(order, proposal.currency)}
      </GameLink>
      {conditions && <p className="text-[13px]">{conditions}</p>}
      <Prices order={order} isOpen={proposal.status === "OPEN"} />
      {order.orderId && <Placed orderId={order.orderId} />}
    </li>
  );
}
