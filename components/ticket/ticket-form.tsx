"use client";

import { ChevronDown, ChevronUp } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, useState, type ReactNode, type SyntheticEvent } from "react";
import { Button } from "@/components/ui/button";
import { DecimalInput } from "@/components/ui/decimal-input";
import { Field } from "@/components/ui/field";
import { lazyPart } from "@/components/ui/lazy-part";
import { Notice } from "@/components/ui/notice";
import { Segmented } from "@/components/ui/segmented";
import { Term } from "@/components/ui/term";
import { runsOnWallClock } from "@/lib/client/games/game-phase";
import { directionOf, opensPosition, positionSignOf, TRADE_TYPES } from "@/lib/domain/orders/order";
import { Available } from "./available";
import { BlankPreview, PREVIEW_PLACE } from "./blank-preview";
import { NoteField } from "./note-field";
import {
  EMPTY_DRAFT,
  PLAIN_ORDER,
  termsOf,
  type DraftTerms,
  type TicketDraft,
} from "./ticket-draft";
import { Barrier, RoomHints, useBarrier } from "./ticket-limits";
import { useSending, type OrderUse, type Sending } from "./use-sending";
import { useTicketOrder, type TicketSubject } from "./use-ticket-order";

const OrderOptions = lazyPart(async () => (await import("./order-options")).OrderOptions);
const TicketPreview = lazyPart(async () => (await import("./ticket-preview")).TicketPreview);

const UNITS = ["shares", "amount"] as const;

/** What a ticket that proposes has in place of one that trades. */
interface Proposing {
  label: string;
  /** In place of the note. */
  fields: (draft: TicketDraft) => ReactNode;
  /** A second button, which gets the order as the first would. */
  instead?: { label: ReactNode; onPress: OrderUse };
}

export interface TicketFormProps {
  subject: TicketSubject;
  takesFocus: boolean;
  sending: Sending;
  proposing?: Proposing;
  /** Gets null when the form goes. */
  onTerms: (terms: DraftTerms | null) => void;
  onSubmit: OrderUse;
}

/** Draws a ticket's form. An option has its own. */
export type FormDrawer = (props: TicketFormProps) => ReactNode;

export function TicketForm(props: TicketFormProps): ReactNode {
  const { subject, takesFocus, sending, proposing, onTerms, onSubmit } = props;
  const { game, stock, portfolio } = subject;
  const instead = proposing?.instead;
  const t = useTranslations("ticket");
  const [draft, setDraft] = useState(EMPTY_DRAFT);
  const [showsOptions, setShowsOptions] = useState(false);
  const { type, unit, size } = draft;
  const checked = useTicketOrder(subject, draft);
  const { order, faults } = checked;
  const { sizeInput, noteInput, shownFaults, failure, change, withOrder } = useSending(
    sending,
    draft,
    setDraft,
    checked,
  );
  const anyBarrier = useBarrier(subject);
  const barrier = opensPosition(type) && anyBarrier;
  const ceiling = unit === "amount" && t(directionOf(type) === 1 ? "ceiling.out" : "ceiling.in");
  const sides = TRADE_TYPES.filter((side) => game.allowShort || positionSignOf(side) === 1);

  useEffect(() => {
    onTerms(termsOf(draft));
    return () => onTerms(null);
  }, [draft, onTerms]);

  // Nothing that is out of sight may be part of the order.
  const toggleOptions = (): void => {
    if (showsOptions) change(PLAIN_ORDER);
    setShowsOptions(!showsOptions);
  };
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    withOrder(onSubmit);
  };

  return (
    <form noValidate onSubmit={submit} className="flex flex-col gap-3">
      <Segmented
        label={t("side")}
        className={game.allowShort ? "*:px-1.5" : undefined}
        options={sides.map((value) => ({ value, label: t(`sides.${value}`) }))}
        value={type}
        onChange={(side) => change({ type: side })}
      />
      {barrier && <Barrier text={barrier} />}
      {positionSignOf(type) === -1 && <Notice>{t(`explained.${type}`)}</Notice>}
      <Segmented
        size="sm"
        label={t("unit")}
        options={UNITS.map((value) => ({ value, label: t(`units.${value}`) }))}
        value={unit}
        onChange={(chosen) => change({ unit: chosen, size: "" })}
      />
      <Field
        label={t(`size.${unit}`, { currency: portfolio.currency })}
        error={shownFaults.quantity}
        hint={(size === "" ? undefined : faults.quantity) ?? ceiling}
      >
        <DecimalInput
          ref={sizeInput}
          autoFocus={takesFocus}
          placeholder="0"
          value={size}
          onChange={(typed) => change({ size: typed })}
        />
      </Field>
      <Available subject={subject} type={type} unit={unit} onAll={change} />
      {opensPosition(type) && !barrier && <RoomHints {...subject} />}
      {proposing?.fields(draft) ?? (
        <NoteField
          ref={noteInput}
          required={game.requireNote}
          value={draft.note}
          error={shownFaults.note}
          onChange={(note) => change({ note })}
        />
      )}
      <div className="flex flex-wrap items-center justify-between gap-x-3 border-t pt-2 text-[13px]">
        <span className="text-muted">{!showsOptions && <Term name="MARKET" />}</span>
        <button
          type="button"
          aria-expanded={showsOptions}
          className="link flex items-center gap-1 py-1"
          onClick={toggleOptions}
        >
          {t(showsOptions ? "fewerOptions" : "moreOptions")}
          {showsOptions ? (
            <ChevronUp aria-hidden className="size-4" />
          ) : (
            <ChevronDown aria-hidden className="size-4" />
          )}
        </button>
      </div>
      {showsOptions && (
        <OrderOptions draft={draft} subject={subject} faults={shownFaults} onChange={change} />
      )}
      <div className="grid grid-cols-1 gap-3">
        <div className="contents">
          <BlankPreview subject={subject} type={type} />
          {failure && (
            <div className={PREVIEW_PLACE}>
              <Notice tone="error">{failure}</Notice>
            </div>
          )}
          {order && !sending.error && (
            <TicketPreview
              key={type}
              order={order}
              accrued={stock.bond?.accruedInterest}
              pricesMove={runsOnWallClock(game)}
            />
          )}
        </div>
        <Button type="submit" variant="primary" className="row-start-2" busy={sending.isPending}>
          {proposing?.label ?? t(`submit.${type}`, { ticker: stock.id })}
        </Button>
      </div>
      {instead && <Button onClick={() => withOrder(instead.onPress)}>{instead.label}</Button>}
    </form>
  );
}
