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
import { isForced } from "@/lib/domain/orders/order";
import { isDeletedTrade } from "./deleted-trade";
import { useExitsText } from "./order-exits";
import { useOrderHeadline } from "./use-order-headline";

/** Long enough to read it and reach its button. */
const SHOWN_MS = 15_000;
/** The player did these themselves, or is told by the fill that caused them. */
const UNREMARKABLE = ["CANCELLED_BY_PLAYER", "OTHER_EXIT_FILLED", "PORTFOLIO_RESET"];

/** `told` holds how each order that it has met ended. A fill can still be deleted. */
function useAnnounce(told: RefObject<Map<string, string>>): (order: OrderResource) => void {
  const t = useTranslations();
  const router = useRouter();
  const orderHeadlineOf = useOrderHeadline();
  const tradeHeadlineOf = useTradeHeadline();
  const exitsOf = useExitsText();
  const game = useGame(useGameId()).data;
  return (order) => {
    const { id, status, reason, reasonCode, origin, transactionId, gameId } = order;
    if (status === "OPEN" || told.current.get(id) === reasonCode) return;
    told.current.set(id, reasonCode);
    if (UNREMARKABLE.includes(reasonCode)) return;
    // A deleted bracket's exits go with it, and would bury that news.
    if (
      reasonCode === "TRANSACTION_DELETED" &&
      told.current.get(order.parentId ?? "") === reasonCode
    )
      return;
    if (isDeletedTrade(order)) {
      const title = t("orders.deleted", { trade: tradeHeadlineOf(order) });
      toast.warning(title, { description: t("orders.deletedText"), duration: SHOWN_MS });
      return;
    }
    if (!transactionId) {
      // The exit of a bracket may have filled before an admin deleted that fill.
      const key = reasonCode === "TRANSACTION_DELETED" ? "orders.cancelled" : "orders.notFilled";
      const title = t(key, { order: orderHeadlineOf(order) });
      toast.warning(title, { description: reason, duration: SHOWN_MS });
      return;
    }
    const isTeams = game?.teamId && game.portfolioId === order.portfolioId;
    const filled = t(isTeams ? "proposals.teamFilled" : "orders.filled");
    toast[isForced(order) ? "warning" : "success"](tradeHeadlineOf(order), {
      description: origin === "PLAYER" ? `${filled} ${exitsOf(order)}` : reason,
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
  const told = useRef(new Map<string, string>());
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

  // One toast for a call, however many positions it closes.
  const t = useTranslations("margin");
  const isCalled = open?.some(({ origin }) => origin === "MARGIN_CALL");
  const tellOfCall = useEffectEvent(() =>
    toast.warning(t("calledTitle"), { description: t("calledToast"), duration: SHOWN_MS }),
  );
  useEffect(() => {
    if (isCalled) tellOfCall();
  }, [isCalled]);
  return null;
}
