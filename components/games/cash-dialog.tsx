"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Controller } from "react-hook-form";
import { DecimalInput } from "@/components/ui/decimal-input";
import { Field, Input } from "@/components/ui/field";
import { nameAndUsername } from "@/components/ui/player-name";
import { Segmented } from "@/components/ui/segmented";
import { api } from "@/lib/client/api/api";
import { useRepeatableWrite } from "@/lib/client/api/use-repeatable-write";
import { toast } from "@/lib/client/browser/toast";
import { withoutBlanks } from "@/lib/client/browser/use-url-state";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { rereadGames } from "@/lib/client/games/game-queries";
import {
  adjustCashContract,
  type CashAdjustment,
  type MemberResource,
} from "@/lib/contract/members";
import { FormDialog } from "./form-dialog";

interface CashDialogProps {
  member: MemberResource;
  currency: string;
  onClose: () => void;
}

export function CashDialog({ member, currency, onClose }: CashDialogProps): ReactNode {
  const t = useTranslations("games.cash");
  const client = useQueryClient();
  const { gameId: id, userId } = member;
  const sendOnce = useRepeatableWrite((body: CashAdjustment, idempotencyKey) =>
    api(adjustCashContract, { params: { id, userId }, body, idempotencyKey }),
  );
  const state = useContractForm(adjustCashContract.body, {
    defaultValues: { type: "ADD", amount: "", reason: "" },
    toInput: withoutBlanks,
    onSubmit: async (body) => {
      await sendOnce(JSON.stringify(body), body);
      toast.success(t("done"));
      rereadGames(client);
      onClose();
    },
  });
  const { form, errorOf } = state;
  const options = adjustCashContract.body.shape.type.options.map((value) => ({
    value,
    label: t(value),
  }));
  return (
    <FormDialog
      title={t("title", { name: member.teamName ?? nameAndUsername(member) })}
      description={t("text")}
      submitLabel={t("submit")}
      state={state}
      onClose={onClose}
    >
      <Controller
        control={form.control}
        name="type"
        render={({ field: { value, onChange } }) => (
          <Segmented label={t("submit")} options={options} value={value} onChange={onChange} />
        )}
      />
      <Field label={t("amount", { currency })} error={errorOf("amount")}>
        <Controller
          control={form.control}
          name="amount"
          render={({ field }) => <DecimalInput {...field} />}
        />
      </Field>
      <Field label={t("reason")} hint={t("reasonHint")} error={errorOf("reason")}>
        <Input autoComplete="off" {...form.register("reason")} />
      </Field>
    </FormDialog>
  );
}
