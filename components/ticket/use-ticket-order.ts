import { useTranslations } from "next-intl";
import type { GameResource } from "@/lib/contract/games";
import type { StockDetail } from "@/lib/contract/market";
import { newOrderSchema, type NewOrder } from "@/lib/contract/orders";
import type { PortfolioResource } from "@/lib/contract/portfolios";
import { validate } from "@/lib/contract/violations";
import { parseOptionId } from "@/lib/domain/prices/option-id";
import { termsOf, type TicketDraft } from "./ticket-draft";

export interface TicketSubject {
  game: GameResource;
  stock: StockDetail;
  portfolio: PortfolioResource;
}

export interface TicketOrder {
  /** Set once the draft is sound and can be previewed, which needs no note. */
  order?: NewOrder;
  /** By field; the size's is under "quantity". */
  faults: Partial<Record<string, string>>;
}

/** An amount is sent as it is: only the server knows the price at which it will be spent. */
export function useTicketOrder(
  { game, stock, portfolio }: TicketSubject,
  draft: TicketDraft,
): TicketOrder {
  const t = useTranslations();
  const { unit, size } = draft;
  const note = draft.note.trim();
  const checked = validate(newOrderSchema, {
    ...termsOf(draft),
    // Any sound size will do for checking the rest while it is still missing.
    [unit === "shares" ? "quantity" : "amount"]: size || "1",
    note: note || undefined,
    ticker: stock.id,
    portfolioId: portfolio.id,
  });
  const faults: TicketOrder["faults"] = {};
  const isFraction = unit === "shares" && /\.\d*[1-9]/.test(size);
  if (size === "") faults.quantity = t("error.field.required");
  else if (isFraction && parseOptionId(stock.id)) faults.quantity = t("options.wholeContracts");
  else if (isFraction && !game.allowFractions) faults.quantity = t("ticket.wholeShares");
  if (game.requireNote && note === "") faults.note = t("ticket.noteMissing");
  if (checked.ok) return { order: faults.quantity ? undefined : checked.value, faults };
  for (const { field, i18nKey, values } of checked.violations)
    faults[field === "amount" ? "quantity" : field] = t(i18nKey, values);
  return { faults };
}
