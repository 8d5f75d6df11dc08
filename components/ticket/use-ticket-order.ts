import { useTranslations } from "next-intl";
import { newOrderSchema, type NewOrder } from "@/lib/contract/orders";
import { validate } from "@/lib/contract/violations";
import { termsOf, type TicketDraft } from "./ticket-draft";
import { useTicketQuantity, type TicketSubject } from "./use-ticket-quantity";

export interface TicketOrder {
  /** Set once the draft is sound and can be previewed, which needs no note. */
  order?: NewOrder;
  /** By field; the size's is under "quantity". */
  faults: Partial<Record<string, string>>;
}

export function useTicketOrder(subject: TicketSubject, draft: TicketDraft): TicketOrder {
  const t = useTranslations();
  const { quantity, fault } = useTicketQuantity(subject, draft);
  // Any sound quantity will do for checking the rest while the size is still missing.
  const checked = validate(newOrderSchema, {
    ...termsOf(draft),
    note: draft.note.trim() || undefined,
    quantity: quantity ?? "1",
    ticker: subject.stock.id,
    portfolioId: subject.portfolio.id,
  });
  const lacksNote = subject.game.requireNote && draft.note.trim() === "";
  const own = { quantity: fault, note: lacksNote ? t("ticket.noteMissing") : undefined };
  if (checked.ok) return { order: quantity ? checked.value : undefined, faults: own };
  const faults = checked.violations.map(
    ({ field, i18nKey, values }) => [field, t(i18nKey, values)] as const,
  );
  return { faults: { ...own, ...Object.fromEntries(faults) } };
}
