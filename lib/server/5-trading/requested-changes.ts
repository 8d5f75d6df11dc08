import { LEVELS, LEVELS_OF_KIND, type OrderChangesInput } from "@/lib/contract/orders";
import { violationAt } from "@/lib/contract/violations";
import type { Currency } from "@/lib/domain/money/currency";
import { Decimal } from "@/lib/domain/money/decimal";
import { EXITS, opensPosition, type Order, type OrderChanges } from "@/lib/domain/orders/order";
import { invalid } from "@/lib/server/1-runtime/answers/api-error";
import { ceilingOf } from "./place-in-book";

/** An order by amount is read with both sizes. Its quantity is an estimate, which may have moved since. */
function changedSize(order: Order, sent: OrderChangesInput, currency: Currency): OrderChanges {
  const quantity = sent.quantity ? new Decimal(sent.quantity) : null;
  const isNewQuantity = quantity !== null && !quantity.eq(order.quantity);
  const amount = sent.amount ? ceilingOf(sent.amount, currency) : null;
  if (amount && !order.amount?.eq(amount)) {
    if (isNewQuantity) throw invalid(violationAt("amount", "quantityOrAmount"));
    if (order.origin !== "PLAYER") throw invalid(violationAt("amount", "notForKind"));
    return { amount };
  }
  if (amount) return {};
  return quantity && (isNewQuantity || order.amount) ? { quantity, amount: null } : {};
}

/** What a request would change in an order. It refuses a term that the order's kind cannot have. */
export function requestedChanges(
  order: Order,
  sent: OrderChangesInput,
  currency: Currency,
): OrderChanges {
  const changes = changedSize(order, sent, currency);
  const differs = (name: keyof OrderChanges): boolean => {
    const text = sent[name];
    return text ? !order[name]?.eq(text) : text === null && order[name] !== null;
  };
  for (const name of LEVELS.filter(differs)) {
    const text = sent[name];
    if (LEVELS_OF_KIND[order.kind].includes(name)) {
      if (!text) throw invalid(violationAt(name, "neededByKind"));
      changes[name] = new Decimal(text);
      continue;
    }
    // A trailing stop's level may have moved since the caller read it.
    const isCopied = name === "stopPrice" && order.trailPercent && sent.trailPercent;
    if (text && !isCopied) throw invalid(violationAt(name, "notForKind"));
  }
  for (const name of EXITS.filter(differs)) {
    if (!opensPosition(order.type)) throw invalid(violationAt(name, "exitOnClosingOrder"));
    changes[name] = sent[name] ? new Decimal(sent[name]) : null;
  }
  return changes;
}
