"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ProposeButton } from "@/components/proposals/propose-button";
import { useGame } from "@/lib/client/games/game-queries";
import type { OrderResource } from "@/lib/contract/orders";
import { isForced } from "@/lib/domain/orders/order";
import { useOrderHeadline } from "./use-order-headline";

/** For a waiting order of the caller's team that only a vote can cancel. */
export function CancelProposal({ order }: { order: OrderResource }): ReactNode {
  const t = useTranslations("proposals.cancel");
  const headlineOf = useOrderHeadline();
  const game = useGame(order.gameId).data;
  if (game?.teamDecision !== "MAJORITY" || game.membersMayCancel) return null;
  if (game.portfolioId !== order.portfolioId || order.status !== "OPEN" || isForced(order))
    return null;
  const title = t("title", { order: headlineOf(order) });
  return (
    <ProposeButton
      size="sm"
      aria-label={title}
      game={game}
      title={title}
      subject={{ cancelOrderIds: [order.id] }}
    >
      {t("open")}
    </ProposeButton>
  );
}
