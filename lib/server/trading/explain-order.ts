import { directionOf, type Order, type OrderKind, type OrderOrigin } from "@/lib/domain/order";
import type { Translator } from "../http/translator";

type Wait = OrderKind | Exclude<OrderOrigin, "PLAYER"> | "TRIGGERED";

function waitOf({ kind, origin, triggered }: Order): Wait {
  if (origin !== "PLAYER") return origin;
  return kind === "STOP_LIMIT" && triggered ? "TRIGGERED" : kind;
}

/** What an order waits for, or why it ended. */
export function explainOrder(order: Order, t: Translator): { reason: string; reasonCode: string } {
  const { endReason, origin } = order;
  if (endReason) return { reasonCode: endReason, reason: t(`order.ended.${endReason}`) };
  if (order.status === "FILLED")
    return { reasonCode: "FILLED", reason: t(`order.filled.${origin}`) };
  if (order.cancelMs !== null) return { reasonCode: "CANCELLING", reason: t("order.cancelling") };
  const wait = waitOf(order);
  const waiting = t(`order.waits.${wait}`, {
    side: directionOf(order.type) === 1 ? "buy" : "sell",
    limit: { decimal: order.limitPrice?.toString() ?? "0" },
    stop: { decimal: order.stopPrice?.toString() ?? "0" },
    trail: { decimal: order.trailPercent?.toString() ?? "0" },
  });
  const reason = order.timeInForce === "DAY" ? `${waiting} ${t("order.waits.oneDay")}` : waiting;
  return { reasonCode: `WAITING_${wait}`, reason };
}
