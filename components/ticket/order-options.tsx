"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DecimalInput } from "@/components/ui/decimal-input";
import { Field, Select } from "@/components/ui/field";
import { Term } from "@/components/ui/term";
import { usePeriod } from "@/lib/client/games/use-period";
import { LEVELS_OF_KIND } from "@/lib/contract/orders";
import {
  EXITS,
  opensPosition,
  ORDER_KINDS,
  TIMES_IN_FORCE,
  type OrderKind,
  type TimeInForce,
} from "@/lib/domain/orders/order";
import { LevelWarnings } from "./level-warnings";
import { termsOf, type LevelField, type TicketDraft } from "./ticket-draft";
import { useLevelLabel } from "./use-level-label";
import type { TicketSubject } from "./use-ticket-order";

const PLAIN_KINDS = ["MARKET", "LIMIT"] as const;

interface OrderOptionsProps {
  /** For an option, which takes only market and limit orders. */
  plain?: boolean;
  draft: TicketDraft;
  subject: TicketSubject;
  faults: Partial<Record<string, string>>;
  onChange: (changes: Partial<TicketDraft>) => void;
}

/** All that lies beyond a plain market order. */
export function OrderOptions({
  plain,
  draft,
  subject: { game, stock },
  faults,
  onChange,
}: OrderOptionsProps): ReactNode {
  const t = useTranslations();
  const period = usePeriod();
  const { kind, type, timeInForce } = draft;
  const labelOf = useLevelLabel(stock.currency);
  const levelField = (field: LevelField): ReactNode => (
    <Field key={field} label={labelOf(field)} error={faults[field]}>
      <DecimalInput value={draft[field]} onChange={(typed) => onChange({ [field]: typed })} />
    </Field>
  );
  return (
    <div className="flex flex-col gap-3">
      <Field label={t("ticket.kind")} hint={t(`glossary.${kind}.meaning`)}>
        <Select
          value={kind}
          onChange={({ target }) => onChange({ kind: target.value as OrderKind })}
        >
          {(plain ? PLAIN_KINDS : ORDER_KINDS).map((value) => (
            <option key={value} value={value}>
              {t(`glossary.${value}.term`)}
            </option>
          ))}
        </Select>
      </Field>
      {LEVELS_OF_KIND[kind].map(levelField)}
      {kind !== "MARKET" && (
        <Field label={t("ticket.timeInForce")}>
          <Select
            value={timeInForce}
            onChange={({ target }) => onChange({ timeInForce: target.value as TimeInForce })}
          >
            {TIMES_IN_FORCE.toReversed().map((value) => (
              <option key={value} value={value}>
                {t(`ticket.lasts.${value}`, { period })}
              </option>
            ))}
          </Select>
        </Field>
      )}
      {!plain && opensPosition(type) && (
        <div className="flex flex-col gap-2">
          <p className="text-[13px] text-muted">
            {t.rich("ticket.exits", {
              profit: (words) => <Term name="TAKE_PROFIT">{words}</Term>,
              loss: (words) => <Term name="STOP_LOSS">{words}</Term>,
            })}
          </p>
          <div className="grid grid-cols-2 gap-3">{EXITS.map(levelField)}</div>
        </div>
      )}
      {!plain && <LevelWarnings terms={termsOf(draft)} stock={stock} execution={game.execution} />}
    </div>
  );
}
