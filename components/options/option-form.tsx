"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { NoteField } from "@/components/ticket/note-field";
import { OrderOptions } from "@/components/ticket/order-options";
import { EMPTY_DRAFT, type TicketDraft } from "@/components/ticket/ticket-draft";
import type { TicketFormProps } from "@/components/ticket/ticket-form";
import { TicketPreview } from "@/components/ticket/ticket-preview";
import { useSending } from "@/components/ticket/use-sending";
import { useTicketOrder } from "@/components/ticket/use-ticket-order";
import { Button } from "@/components/ui/button";
import { DecimalInput } from "@/components/ui/decimal-input";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useFormat } from "@/lib/client/browser/format";
import { runsOnWallClock } from "@/lib/client/games/game-phase";
import type { OptionTermsResource } from "@/lib/contract/market";
import type { OrderPreview } from "@/lib/contract/orders";
import {
  GOAL_TRAITS,
  proposeCount,
  sharesAtStake,
  sharesIn,
  type Goal,
} from "@/lib/domain/options/goals";
import { directionOf, type TradeType } from "@/lib/domain/orders/order";
import { SHARES_A_CONTRACT } from "@/lib/domain/prices/terms";
import { PayoffFigures } from "./payoff-figures";

type Contract = { id: string } & Pick<
  OptionTermsResource,
  "underlying" | "underlyingPrice" | "type" | "strike" | "expiry"
>;

interface OptionFormProps extends TicketFormProps {
  contract: Contract;
  /** A goal opens a position. A side closes the one that is held. */
  purpose: { goal: Goal } | { side: TradeType; held: string };
}

export function OptionForm(props: OptionFormProps): ReactNode {
  const { subject, sending, proposing, onSubmit, takesFocus, contract, purpose } = props;
  const { game, stock, portfolio } = subject;
  const { id, underlying, expiry } = contract;
  const t = useTranslations("options");
  const format = useFormat();
  const shares = sharesIn(portfolio.positions, underlying);
  const goal = "goal" in purpose ? purpose.goal : null;
  const [draft, setDraft] = useState<TicketDraft>({
    ...EMPTY_DRAFT,
    ...("goal" in purpose
      ? { type: GOAL_TRAITS[purpose.goal].side, size: String(proposeCount(purpose.goal, shares)) }
      : { type: purpose.side, size: purpose.held }),
  });
  // A limit that suits one contract would be a mistake for the next.
  const [typedFor, setTypedFor] = useState(id);
  if (typedFor !== id) {
    setTypedFor(id);
    setDraft({ ...draft, limitPrice: "" });
  }
  const checked = useTicketOrder({ ...subject, stock: { ...stock, id } }, draft);
  const { order, faults } = checked;
  const { sizeInput, noteInput, shownFaults, failure, change, withOrder } = useSending(
    sending,
    draft,
    setDraft,
    checked,
  );
  const instead = proposing?.instead;
  const count = Number(order?.quantity ?? 0);

  const payoffOf = (preview: OrderPreview): ReactNode =>
    goal && (
      <>
        <PayoffFigures
          stake={{
            type: contract.type,
            strike: Number(contract.strike),
            contracts: directionOf(draft.type) * Number(preview.quantity),
            cash: Number(preview.amount),
            rate: Number(preview.fxRate),
            shares: sharesAtStake(goal, Number(preview.quantity), shares),
            sharePrice: Number(contract.underlyingPrice),
          }}
          ticker={underlying}
          expiry={expiry}
          priceCurrency={preview.priceCurrency}
          currency={preview.currency}
        />
        {!preview.fillsAtOnce && draft.kind === "MARKET" && (
          <p className="text-[13px] text-muted">{t("payoff.mayMove")}</p>
        )}
      </>
    );

  return (
    <form
      noValidate
      className="grid grid-cols-1 items-start gap-x-6 gap-y-3 @2xl:grid-cols-2"
      onSubmit={(event) => {
        event.preventDefault();
        withOrder(onSubmit);
      }}
    >
      <div className="flex flex-col gap-3">
        {goal && (
          <p>
            {t(`explained.${goal}`, {
              ticker: underlying,
              strike: format.price(contract.strike, stock.currency),
              date: format.moment(expiry),
            })}
          </p>
        )}
        <Field
          label={t("count")}
          error={shownFaults.quantity}
          hint={(draft.size === "" ? undefined : faults.quantity) ?? t("countHint")}
        >
          <DecimalInput
            ref={sizeInput}
            autoFocus={takesFocus}
            value={draft.size}
            onChange={(size) => change({ size })}
          />
        </Field>
        {goal === "INSURE" && order && count * SHARES_A_CONTRACT !== shares.uninsured && (
          <Notice quiet>
            {t(count * SHARES_A_CONTRACT > shares.uninsured ? "overInsured" : "underInsured", {
              insured: count * SHARES_A_CONTRACT,
              held: shares.uninsured,
            })}
          </Notice>
        )}
        <OrderOptions
          plain
          draft={draft}
          subject={subject}
          faults={shownFaults}
          onChange={change}
        />
        {proposing?.fields(draft) ?? (
          <NoteField
            ref={noteInput}
            required={game.requireNote}
            value={draft.note}
            error={shownFaults.note}
            onChange={(note) => change({ note })}
          />
        )}
      </div>
      <div className="flex flex-col gap-3">
        <Notice tone="error">{failure}</Notice>
        {order && !sending.error && (
          <TicketPreview
            key={id}
            order={order}
            pricesMove={runsOnWallClock(game)}
            above={payoffOf}
          />
        )}
        <Button type="submit" variant="primary" busy={sending.isPending}>
          {proposing?.label ?? t(`submit.${draft.type}`, { type: contract.type })}
        </Button>
        {instead && <Button onClick={() => withOrder(instead.onPress)}>{instead.label}</Button>}
      </div>
    </form>
  );
}
