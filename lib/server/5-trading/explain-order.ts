import type { PriceCurrency } from "@/lib/domain/money/currency";
import type { Decimal } from "@/lib/domain/money/decimal";
import { asLastAmended } from "@/lib/domain/orders/amendment";
import {
  directionOf,
  type Order,
  type OrderKind,
  type OrderOrigin,
} from "@/lib/domain/orders/order";
import { MARGIN_PERCENT } from "@/lib/domain/trading/margin-levels";
import { SERIES_END_REASONS, type SeriesEndReason } from "@/lib/domain/prices/prices";
import type { MessageValue, Translator } from "@/lib/server/1-runtime/answers/translator";
import type { Feed } from "@/lib/server/4-prices/feed/feed";

type Wait =
  OrderKind | Exclude<OrderOrigin, "PLAYER" | "PLAN" | "BILL" | "CALL_PAYMENT"> | "TRIGGERED";

function waitOf({ kind, origin, triggered }: Order): Wait {
  if (origin !== "PLAYER" && origin !== "PLAN" && origin !== "BILL" && origin !== "CALL_PAYMENT")
    return origin;
  return kind === "STOP_LIMIT" && triggered ? "TRIGGERED" : kind;
}

function levelOf(price: Decimal | null, currency: PriceCurrency | undefined): MessageValue {
  if (!price) return "";
  const digits = price.toString();
  return currency ? { money: digits, currency } : { decimal: digits };
}

export function seriesEndReasonOf({ endReason }: Order): SeriesEndReason | null {
  return SERIES_END_REASONS.find((reason) => reason === endReason) ?? null;
}

/** By language and currency. An order that has not changed is the same object day after day. */
const describedWaits = new WeakMap<Order, Map<string, string>>();

function describeWait(
  terms: Order,
  priceCurrency: PriceCurrency | undefined,
  t: Translator,
): string {
  const known = describedWaits.get(terms) ?? new Map<string, string>();
  const key = `${t.language} ${priceCurrency ?? ""}`;
  const waiting =
    known.get(key) ??
    t(`order.waits.${waitOf(terms)}`, {
      ...MARGIN_PERCENT,
      side: directionOf(terms.type) === 1 ? "buy" : "sell",
      limit: levelOf(terms.limitPrice, priceCurrency),
      stop: levelOf(terms.stopPrice, priceCurrency),
      trail: levelOf(terms.trailPercent, undefined),
    });
  describedWaits.set(terms, known.set(key, waiting));
  return waiting;
}

/** What an order waits for, or why it ended. */
export function explainOrder(
  order: Order,
  feed: Feed | undefined,
  t: Translator,
): { reason: string; reasonCode: string } {
  const { endReason, origin, ticker } = order;
  const period = feed?.period ?? "DAY";
  if (endReason) {
    return {
      reasonCode: seriesEndReasonOf(order) ? "SERIES_ENDED" : endReason,
      reason: t(`order.ended.${endReason}`, { period }),
    };
  }
  if (order.status === "FILLED")
    return { reasonCode: "FILLED", reason: t(`order.filled.${origin}`, MARGIN_PERCENT) };
  if (order.cancelMs !== null) return { reasonCode: "CANCELLING", reason: t("order.cancelling") };
  const terms = asLastAmended(order);
  const isAmending = order.amendments.length > 0;
  const wait = waitOf(terms);
  const sentences = [
    feed?.isHalted?.(ticker) && t("order.waits.halted", { ticker, period }),
    describeWait(terms, feed?.instruments.get(ticker)?.currency, t),
    order.timeInForce === "DAY" && t("order.waits.oneDay", { period }),
    isAmending && t("order.amending"),
  ];
  return {
    reasonCode: isAmending ? "AMENDING" : `WAITING_${wait}`,
    reason: sentences.filter(Boolean).join(" "),
  };
}
