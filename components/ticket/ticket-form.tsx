"use client";

import { useTranslations } from "next-intl";
import { useRef, useState, type ReactNode, type SyntheticEvent } from "react";
import { Button } from "@/components/ui/button";
import { DecimalInput } from "@/components/ui/decimal-input";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Segmented } from "@/components/ui/segmented";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/format";
import { isOutcomeUnknown, useTrade, type TradeOutcome } from "@/lib/client/ticket-queries";
import { useErrorText } from "@/lib/client/use-error-text";
import type { TradeType } from "@/lib/domain/order";
import { TicketPreview } from "./ticket-preview";
import { useTicketQuantity, type TicketDraft, type TicketSubject } from "./use-ticket-quantity";

const SIDES: TradeType[] = ["BUY", "SELL"];
const UNITS = ["shares", "amount"] as const;

interface AvailableProps {
  subject: TicketSubject;
  type: TradeType;
  onSellAll: (quantity: string) => void;
}

function Available({ subject: { portfolio, stock }, type, onSellAll }: AvailableProps): ReactNode {
  const t = useTranslations("ticket");
  const format = useFormat();
  const held =
    portfolio.positions.find(({ ticker }) => ticker === stock.id)?.availableQuantity ?? "0";
  return (
    <div className="flex min-h-8 items-center justify-between gap-3 text-[13px]">
      <span className="text-muted">
        {type === "BUY" ? <Term name="buyingPower" /> : t("canSell")}
      </span>
      <span className="ml-auto font-medium tabular-nums">
        {type === "BUY"
          ? format.money(portfolio.buyingPower, portfolio.currency)
          : format.number(held)}
      </span>
      {type === "SELL" && Number(held) > 0 && (
        <Button size="sm" onClick={() => onSellAll(held)}>
          {t("all")}
        </Button>
      )}
    </div>
  );
}

interface TicketFormProps {
  subject: TicketSubject;
  takesFocus: boolean;
  onTraded: (outcome: TradeOutcome) => void;
}

export function TicketForm({ subject, takesFocus, onTraded }: TicketFormProps): ReactNode {
  const { game, stock, portfolio } = subject;
  const t = useTranslations("ticket");
  const errorText = useErrorText();
  const trade = useTrade();
  const sizeInput = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<TicketDraft>({ type: "BUY", unit: "shares", size: "" });
  const [showsFault, setShowsFault] = useState(false);
  const { type, unit, size } = draft;
  const { quantity, fault } = useTicketQuantity(subject, draft);
  const body = quantity
    ? { type, quantity, ticker: stock.id, portfolioId: portfolio.id }
    : undefined;

  const change = (changes: Partial<TicketDraft>): void => {
    if (trade.isPending) return;
    setDraft({ ...draft, ...changes });
    setShowsFault(false);
    trade.reset();
  };
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    setShowsFault(true);
    if (!body) sizeInput.current?.focus();
    else if (!trade.isPending) {
      trade.mutate({ intent: JSON.stringify(draft), body }, { onSuccess: onTraded });
    }
  };

  return (
    <form noValidate onSubmit={submit} className="flex flex-col gap-3">
      <Segmented
        label={t("side")}
        options={SIDES.map((value) => ({ value, label: t(`sides.${value}`) }))}
        value={type}
        onChange={(side) => change({ type: side })}
      />
      <Segmented
        size="sm"
        label={t("unit")}
        options={UNITS.map((value) => ({ value, label: t(`units.${value}`) }))}
        value={unit}
        onChange={(chosen) => change({ unit: chosen, size: "" })}
      />
      <Field
        label={t(`size.${unit}`, { currency: portfolio.currency })}
        error={showsFault ? fault : undefined}
        hint={size === "" ? undefined : fault}
      >
        <DecimalInput
          ref={sizeInput}
          autoFocus={takesFocus}
          placeholder="0"
          value={size}
          onChange={(typed) => change({ size: typed })}
        />
      </Field>
      <Available
        subject={subject}
        type={type}
        onSellAll={(all) => change({ unit: "shares", size: all })}
      />
      {trade.isError ? (
        <Notice tone="error">
          {isOutcomeUnknown(trade.error) ? t("outcomeUnknown") : errorText(trade.error)}
        </Notice>
      ) : (
        body && <TicketPreview key={type} order={body} isClockRunning={game.clock.running} />
      )}
      <Button type="submit" variant="primary" busy={trade.isPending}>
        {t(`submit.${type}`, { ticker: stock.id })}
      </Button>
      <p className="text-center text-xs text-muted">
        <Term name="marketOrder" />
      </p>
    </form>
  );
}
