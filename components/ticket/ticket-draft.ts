import { LEVELS_OF_KIND, type NewOrder } from "@/lib/contract/orders";
import {
  EXITS,
  opensPosition,
  type OrderKind,
  type TimeInForce,
  type TradeType,
} from "@/lib/domain/orders/order";

export type LevelField = "limitPrice" | "stopPrice" | "trailPercent" | (typeof EXITS)[number];

/** What is typed in the ticket. Numbers are plain digits, or "" while empty. */
export interface TicketDraft extends Record<LevelField, string> {
  type: TradeType;
  unit: "shares" | "amount";
  /** In `unit`. */
  size: string;
  kind: OrderKind;
  timeInForce: TimeInForce;
  note: string;
}

export const PLAIN_ORDER = {
  kind: "MARKET",
  timeInForce: "GTC",
  limitPrice: "",
  stopPrice: "",
  trailPercent: "",
  takeProfit: "",
  stopLoss: "",
} as const satisfies Partial<TicketDraft>;

export const EMPTY_DRAFT: TicketDraft = {
  type: "BUY",
  unit: "shares",
  size: "",
  note: "",
  ...PLAIN_ORDER,
};

/** The fields that this side and kind of order show. */
export function levelFieldsOf({ type, kind }: Pick<TicketDraft, "type" | "kind">): LevelField[] {
  return [...LEVELS_OF_KIND[kind], ...(opensPosition(type) ? EXITS : [])];
}

export type DraftTerms = Pick<NewOrder, "type" | "kind" | "timeInForce" | LevelField>;

/** Only what is on screen is sent, so a level typed for another kind of order cannot slip in. */
export function termsOf(draft: TicketDraft): DraftTerms {
  const { type, kind } = draft;
  const terms: DraftTerms = {
    type,
    kind,
    timeInForce: kind === "MARKET" ? "GTC" : draft.timeInForce,
  };
  for (const field of levelFieldsOf(draft)) if (draft[field] !== "") terms[field] = draft[field];
  return terms;
}
