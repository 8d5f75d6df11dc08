import { opensPosition, type OrderKind, type TradeType } from "../orders/order";

/** With their places in the list. Market sales and covers go first, so that they can pay for the rest. */
export function inOrderOfPlacing<Item extends { type: TradeType; kind: OrderKind }>(
  orders: readonly Item[],
): [place: number, order: Item][] {
  const turnOf = ({ type, kind }: Item): number =>
    kind === "MARKET" && !opensPosition(type) ? 0 : 1;
  return [...orders.entries()].sort(([, a], [, b]) => turnOf(a) - turnOf(b));
}
