"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Controller, useWatch } from "react-hook-form";
import { LevelWarnings, typedLevel } from "@/components/ticket/level-warnings";
import { levelFieldsOf, type LevelField } from "@/components/ticket/ticket-draft";
import { useLevelLabel } from "@/components/ticket/use-level-label";
import { useTradeHeadline } from "@/components/ticket/use-trade-headline";
import { Button } from "@/components/ui/button";
import { DecimalInput } from "@/components/ui/decimal-input";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { useFormat } from "@/lib/client/browser/format";
import { toast } from "@/lib/client/browser/toast";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { useGame } from "@/lib/client/games/game-queries";
import { useStock } from "@/lib/client/market/market-queries";
import { useLive } from "@/lib/client/stream/live-quotes";
import { useAmendOrder } from "@/lib/client/trading/order-queries";
import type { StockResource } from "@/lib/contract/market";
import { orderChangesSchema, type OrderResource } from "@/lib/contract/orders";
import { retrailed } from "@/lib/domain/orders/amendment";
import { contractKindOf } from "@/lib/domain/prices/contract-name";
import { useOrderHeadline } from "./use-order-headline";

type Name = "quantity" | "amount" | LevelField;
type Typed = Partial<Record<Name, string>>;

interface AmendDialogProps {
  order: OrderResource;
  onClose: () => void;
}

/** Only what was edited is sent, so nothing undoes a split or a change made elsewhere meanwhile. */
function editsOf(typed: Typed, opened: Typed): Partial<Record<Name, string | null>> {
  const edited = Object.entries(typed).filter(([name, text]) => text !== opened[name as Name]);
  // An emptied size is refused as a size of nothing; null would leave it as it is.
  const emptied = (name: string): string | null =>
    name === "quantity" || name === "amount" ? "0" : null;
  return Object.fromEntries(edited.map(([name, text]) => [name, text || emptied(name)]));
}

/** The stop as it would then be: typed, or that of a trailing stop at the typed distance. */
function stopOf(order: OrderResource, typed: Typed): string | undefined {
  const [level, from, to] = [order.stopPrice, order.trailPercent, typed.trailPercent].map(
    typedLevel,
  );
  return level && from && to ? retrailed(order.type, level, from, to).toString() : typed.stopPrice;
}

function AmendForm(props: AmendDialogProps & { stock: StockResource }): ReactNode {
  const { order, stock, onClose } = props;
  const t = useTranslations();
  const headlineOf = useOrderHeadline();
  const tradeHeadlineOf = useTradeHeadline();
  const levelLabelOf = useLevelLabel(stock.currency);
  const price = useFormat().price(useLive(stock).dailyLatestValue, stock.currency);
  const execution = useGame(order.gameId).data?.execution ?? "IMMEDIATE";
  const amend = useAmendOrder(order.id);
  const [opened] = useState<Typed>(() => {
    const names: Name[] = [order.amount ? "amount" : "quantity", ...levelFieldsOf(order)];
    return Object.fromEntries(names.map((name) => [name, order[name] ?? ""]));
  });
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(orderChangesSchema, {
    defaultValues: opened,
    toInput: (typed) => editsOf(typed, opened),
    onSubmit: async (body) => {
      if (Object.keys(body).length > 0) {
        const now = await amend.mutateAsync(body);
        if (now.transactionId) toast.success(tradeHeadlineOf(now));
        else
          toast.success(t("orders.amend.done", { order: headlineOf(now) }), {
            description: now.reason,
          });
      }
      onClose();
    },
  });
  const typed = useWatch({ control: form.control });
  const triggered =
    order.reasonCode === "WAITING_TRIGGERED" && typed.stopPrice === opened.stopPrice;
  const contract = contractKindOf(order.ticker);
  const labelOf = (name: Name): string => {
    if (name === "quantity")
      return t(contract ? `contracts.units.${contract}` : "ticket.size.shares");
    return name === "amount"
      ? t("ticket.size.amount", { currency: order.currency })
      : levelLabelOf(name);
  };
  const hints: Typed = {
    quantity: order.parentId ? t("orders.amend.bothExits") : undefined,
    takeProfit: t("orders.amend.optional"),
    stopLoss: t("orders.amend.optional"),
  };
  return (
    <form noValidate onSubmit={submit} className="flex flex-col gap-4">
      <p className="tabular-nums">
        {t(contract === "OPTION" ? "contracts.priceNow" : "orders.amend.priceNow", { price })}
      </p>
      <div className="grid grid-cols-2 gap-3">
        {(Object.keys(opened) as Name[]).map((name) => (
          <Field
            key={name}
            label={labelOf(name)}
            hint={hints[name]}
            error={errorOf(name)}
            className={name === "takeProfit" || name === "stopLoss" ? undefined : "col-span-2"}
          >
            <Controller
              control={form.control}
              name={name}
              render={({ field }) => <DecimalInput {...field} value={field.value ?? ""} />}
            />
          </Field>
        ))}
      </div>
      <LevelWarnings
        terms={{
          ...typed,
          type: order.type,
          kind: order.kind,
          stopPrice: stopOf(order, typed),
          triggered,
        }}
        stock={stock}
        execution={execution}
      />
      <Notice tone="error">{formError}</Notice>
      <DialogActions>
        <Button onClick={onClose}>{t("orders.amend.keep")}</Button>
        <Button type="submit" variant="primary" busy={isSubmitting}>
          {t("orders.amend.submit")}
        </Button>
      </DialogActions>
    </form>
  );
}

export function AmendDialog({ order, onClose }: AmendDialogProps): ReactNode {
  const t = useTranslations();
  const headlineOf = useOrderHeadline();
  const kind = t(`glossary.${order.origin === "PLAYER" ? order.kind : order.origin}.term`);
  return (
    <Dialog
      title={t("orders.amend.title")}
      description={`${headlineOf(order)} · ${kind}`}
      onClose={onClose}
    >
      <QueryState query={useStock(order.ticker)}>
        {(stock) => <AmendForm order={order} stock={stock} onClose={onClose} />}
      </QueryState>
    </Dialog>
  );
}
