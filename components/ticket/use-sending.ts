import { useTranslations } from "next-intl";
import { useRef, useState, type RefObject } from "react";
import { ApiRefusal, isOutcomeUnknown } from "@/lib/api-client/errors";
import { useErrorText } from "@/lib/client/api/use-error-text";
import type { NewOrder } from "@/lib/contract/orders";
import { levelFieldsOf, type TicketDraft } from "./ticket-draft";
import type { TicketOrder } from "./use-ticket-order";

export interface Sending {
  isPending: boolean;
  error: Error | null;
  reset: () => void;
}

export type OrderUse = (order: NewOrder) => void;

interface TicketSending {
  sizeInput: RefObject<HTMLInputElement | null>;
  noteInput: RefObject<HTMLInputElement | null>;
  shownFaults: TicketOrder["faults"];
  /** A refusal that belongs to no field on screen. */
  failure: string | null;
  change: (changes: Partial<TicketDraft>) => void;
  /** Hands over a sound order, or shows what is wrong with it. */
  withOrder: (handle: OrderUse) => void;
}

function refusedFields(error: Error | null, draft: TicketDraft): Record<string, string> {
  const shown = ["quantity", "note", ...levelFieldsOf(draft)];
  const fields = error instanceof ApiRefusal ? error.fields : [];
  return Object.fromEntries(
    fields
      .filter(({ field }) => shown.includes(field))
      .map(({ field, message }) => [field, message]),
  );
}

/** What every ticket does between the typing and the answer. */
export function useSending(
  sending: Sending,
  draft: TicketDraft,
  setDraft: (draft: TicketDraft) => void,
  { order, faults }: TicketOrder,
): TicketSending {
  const t = useTranslations("ticket");
  const errorText = useErrorText();
  const sizeInput = useRef<HTMLInputElement>(null);
  const noteInput = useRef<HTMLInputElement>(null);
  const [showsFaults, setShowsFaults] = useState(false);
  const { error } = sending;
  const refused = refusedFields(error, draft);
  const told = error && (isOutcomeUnknown(error) ? t("outcomeUnknown") : errorText(error));
  return {
    sizeInput,
    noteInput,
    shownFaults: showsFaults ? { ...faults, ...refused } : {},
    failure: Object.keys(refused).length === 0 ? told : null,
    change(changes) {
      if (sending.isPending) return;
      setDraft({ ...draft, ...changes });
      setShowsFaults(false);
      sending.reset();
    },
    withOrder(handle) {
      setShowsFaults(true);
      if (faults.quantity) sizeInput.current?.focus();
      else if (faults.note) noteInput.current?.focus();
      if (order && !faults.note && !sending.isPending) handle(order);
    },
  };
}
