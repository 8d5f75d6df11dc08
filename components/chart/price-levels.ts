import type { NewOrder } from "@/lib/contract/orders";

/** A price at which an order acts, drawn as a line across the chart. */
export interface PriceLevel {
  name: "limitPrice" | "stopPrice" | "takeProfit" | "stopLoss";
  price: number;
  /** Still being typed in the ticket. */
  isDraft: boolean;
}

const NAMES = ["limitPrice", "stopPrice", "takeProfit", "stopLoss"] as const;

export type LevelledOrder = Pick<NewOrder, PriceLevel["name"]> & { origin?: string };

/** A bracket's exits are a limit and a stop order, but are shown by the names that the player gave. */
function nameOf(field: PriceLevel["name"], origin: string | undefined): PriceLevel["name"] {
  if (origin === "TAKE_PROFIT") return "takeProfit";
  return origin === "STOP_LOSS" ? "stopLoss" : field;
}

export function levelsOf(order: LevelledOrder, isDraft: boolean): PriceLevel[] {
  return NAMES.map((field) => ({
    name: nameOf(field, order.origin),
    price: Number(order[field]),
    isDraft,
  })).filter(({ price }) => price > 0);
}
