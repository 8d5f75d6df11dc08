import type { PriceCurrency } from "@/lib/domain/money/currency";
import type { Decimal } from "@/lib/domain/money/decimal";
import {
  directionOf,
  type Order,
  type OrderKind,
  type OrderOrigin,
} from "@/lib/domain/orders/order";
import type { MessageValue, Translator } from "@/lib/server/1-runtime/answers/translator";

type Wait = OrderKind | Exclude<OrderOrigin, "PLAYER"> | "TRIGGERED";

function waitOf({ kind, origin, triggered }: Order): Wait {
  if (origin !== "PLAYER") return origin;
  return kind === "STOP_LIMIT" && triggered ? "TRIGGERED" : kind;
}

function levelOf(price: Decimal | null, currency: PriceCurrency | undefined): MessageValue {
  const digits = price?.toString() ?? "0";
  return currency ? { money: digits, currency } : { decimal: digits };
}

/** What an order waits for, or why it ended. */
export function explainOrder(
  order: Order,
  priceCurrency: PriceCurrency | undefined,
  t: Translator,
): { reason: string; reasonCode: string } {
  const { endReason, origin } = order;
  if (endReason) return { reasonCode: endReason, reason: t(`order.ended.${endReason}`) };
  if (order.status === "FILLED")
    return { reasonCode: "FILLED", reason: t(`order.filled.${origin}`) };
  if (order.cancelMs !== null) return { reasonCode: "CANCELLING", reason: t("order.cancelling") };
  const wait = waitOf(order);
  const waiting = t(`order.waits.${wait}`, {
    side: directionOf(order.type) === 1 ? "buy" : "sell",
    limit: levelOf(order.limitPrice, priceCurrency),
    stop: levelOf(order.stopPrice, priceCurrency),
    trail: { decimal: order.trailPercent?.toString() ?? "0" },
  });
  const reason = order.timeInForce === "DAY" ? `${waiting} ${t("order.waits.oneDay")}` : waiting;
  return { reasonCode: `WAITING_${wait}`, reason };
}
