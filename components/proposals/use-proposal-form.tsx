"use client";

import { useTranslations } from "next-intl";
import { useRef, useState, type ReactNode } from "react";
import { Field, Input, Select } from "@/components/ui/field";
import { runsOnWallClock } from "@/lib/client/games/game-phase";
import { usePropose } from "@/lib/client/proposals/proposal-queries";
import type { GameResource } from "@/lib/contract/games";
import {
  DEFAULT_PROPOSAL_MINUTES,
  MAX_PROPOSAL_MINUTES,
  newProposalSchema,
  type NewProposal,
  type ProposalResource,
} from "@/lib/contract/proposals";
import { validate } from "@/lib/contract/violations";
import { useSpanText } from "./time-left";

const DAY_MINUTES = 24 * 60;
const DEADLINES = [
  ...[2, 5, 10, 120, DAY_MINUTES, 7 * DAY_MINUTES, MAX_PROPOSAL_MINUTES],
  ...Object.values(DEFAULT_PROPOSAL_MINUTES),
].sort((a, b) => a - b);

export type Subject = Partial<Pick<NewProposal, "orders" | "cancelOrderIds" | "plan">>;

export interface ProposalForm {
  /** The reason and the deadline. */
  fields: ReactNode;
  sending: ReturnType<typeof usePropose>;
  /** Asks for the reason first, if that is missing. */
  propose: (subject: Subject) => void;
}

/** What every way of proposing shares. */
export function useProposalForm(
  game: GameResource,
  onProposed: (proposal: ProposalResource) => void,
): ProposalForm {
  const t = useTranslations();
  const spanText = useSpanText();
  const sending = usePropose();
  const noteInput = useRef<HTMLInputElement>(null);
  const [note, setNote] = useState("");
  const [fault, setFault] = useState<string>();
  const [minutes, setMinutes] = useState<number>(
    DEFAULT_PROPOSAL_MINUTES[runsOnWallClock(game) ? "wallClock" : "replay"],
  );

  const propose = (subject: Subject): void => {
    if (sending.isPending) return;
    const checked = validate(newProposalSchema.shape.note, note);
    if (!checked.ok) {
      const [first] = checked.violations;
      const isTooLong = first && first.i18nKey !== "error.field.required";
      setFault(isTooLong ? t(first.i18nKey, first.values) : t("proposals.form.reasonMissing"));
      noteInput.current?.focus();
      return;
    }
    const terms = { portfolioId: game.portfolioId ?? "", note, expiresInMinutes: minutes };
    sending.mutate(
      { orders: [], cancelOrderIds: [], ...subject, ...terms },
      { onSuccess: onProposed },
    );
  };
  const fields = (
    <>
      <Field label={t("ticket.note")} hint={t("proposals.form.reasonHint")} error={fault}>
        <Input
          ref={noteInput}
          required
          autoComplete="off"
          value={note}
          onChange={({ target }) => {
            setNote(target.value);
            setFault(undefined);
          }}
        />
      </Field>
      <Field label={t("proposals.form.deadline")}>
        <Select value={minutes} onChange={({ target }) => setMinutes(Number(target.value))}>
          {DEADLINES.map((value) => (
            <option key={value} value={value}>
              {spanText(value)}
            </option>
          ))}
        </Select>
      </Field>
    </>
  );
  return { fields, sending, propose };
}
