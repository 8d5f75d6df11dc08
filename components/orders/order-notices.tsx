"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useRef, type ReactNode, type RefObject } from "react";
import { useTradeHeadline } from "@/components/ticket/use-trade-headline";
import { api } from "@/lib/client/api/api";
import { toast } from "@/lib/client/browser/toast";
import { pathInGame, useGameId } from "@/lib/client/games/current-game";
import { useGame } from "@/lib/client/games/game-queries";
import { transactionPath } from "@/lib/client/market/page-paths";
import { useEndedOrders } from "@/lib/client/stream/live-quotes";
import { useOpenOrders } from "@/lib/client/trading/order-queries";
import { getOrderContract, type OrderResource } from "@/lib/contract/orders";
import { useOrderHeadline } from "./use-order-headline";

/** Long enough to read it and reach its button. */
const SHOWN_MS = 15_000;
/** The player did these themselves, or is told by the fill that caused them. */
const UNREMARKABLE = ["CANCELLED_BY_PLAYER", "OTHER_EXIT_FILLED", "PORTFOLIO_RESET"];

/** `told` holds the ids of the ended orders that it has met. */
function useAnnounce(told: RefObject<Set<string>>): (order: OrderResource) => void {
  const t = useTranslations();
  const router = useRouter();
  const orderHeadlineOf = useOrderHeadline();
  const tradeHeadlineOf = useTradeHeadline();
  return (order) => {
    const { id, status, reason, reasonCode, origin, transactionId, gameId } = order;
    if (status === "OPEN" || told.current.has(id)) return;
    told.current.add(id);
    if (UNREMARKABLE.includes(reasonCode)) return;
    if (!transactionId) {
      const title = t("orders.notFilled", { order: orderHeadlineOf(order) });
      toast.warning(title, { description: reason, duration: SHOWN_MS });
      return;
    }
    toast.success(tradeHeadlineOf(order), {
      description: origin === "PLAYER" ? t("orders.filled") : reason,
      duration: SHOWN_MS,
      action: {
        label: t("ticket.receipt"),
        onClick: () => router.push(pathInGame(transactionPath(transactionId), gameId)),
      },
    });
  };
}

/** Says when a waiting order fills or ends, on whatever page the player is. */
export function OrderNotices(): ReactNode {
  const told = useRef(new Set<string>());
  const announce = useAnnounce(told);
  useEndedOrders(announce);

  // The stream is closed while the tab is hidden, so orders that left the list meanwhile count too.
  const open = useOpenOrders(useGame(useGameId()).data?.portfolioId ?? null);
  const wereOpen = useRef<readonly OrderResource[]>([]);
  const lookUp = useEffectEvent((id: string) => {
    if (told.current.has(id)) return;
    api(getOrderContract, { params: { id } }).then(announce, () => undefined);
  });
  useEffect(() => {
    if (!open) return;
    const stillOpen = new Set(open.map(({ id }) => id));
    for (const { id } of wereOpen.current) if (!stillOpen.has(id)) lookUp(id);
    wereOpen.current = open;
  }, [open]);
  return null;
}
