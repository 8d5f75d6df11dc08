import { useTranslations } from "next-intl";
import { newOrderSchema, type NewOrder } from "@/lib/contract/orders";
import { validate } from "@/lib/contract/violations";
import { termsOf, type TicketDraft } from "./ticket-draft";
import { useTicketQuantity, type TicketSubject } from "./use-ticket-quantity";

export interface TicketOrder {
  /** Set once the draft is complete and sound. */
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
    quantity: quantity ?? "1",
    ticker: subject.stock.id,
    portfolioId: subject.portfolio.id,
  });
  if (checked.ok)
    return { order: quantity ? checked.value : undefined, faults: { quantity: fault } };
  const faults = checked.violations.map(
    ({ field, i18nKey, values }) => [field, t(i18nKey, values)] as const,
  );
  return { faults: { quantity: fault, ...Object.fromEntries(faults) } };
}
