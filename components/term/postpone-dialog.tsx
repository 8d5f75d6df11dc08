"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/games/form-dialog";
import { Field, Input, Select } from "@/components/ui/field";
import { api } from "@/lib/client/api/api";
import { reread } from "@/lib/client/api/reread";
import { toast } from "@/lib/client/browser/toast";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import type { GameResource } from "@/lib/contract/games";
import { MAX_WEEKS_OFF, postponeContract } from "@/lib/contract/term";
import { localTimeZone, nextMonday } from "./local-weeks";

const COUNTS = Array.from({ length: MAX_WEEKS_OFF }, (_, place) => place + 1);

export function PostponeDialog(props: { game: GameResource; onClose: () => void }): ReactNode {
  const { game, onClose } = props;
  const t = useTranslations("term.postpone");
  const client = useQueryClient();
  const state = useContractForm(postponeContract.body, {
    defaultValues: { week: nextMonday(), weekCount: "1" },
    toInput: ({ week, weekCount }) => ({
      week,
      weekCount: Number(weekCount),
      timeZone: localTimeZone(),
    }),
    onSubmit: async (body) => {
      await api(postponeContract, { params: { id: game.id }, body });
      await reread(client);
      toast.success(t("done"));
      onClose();
    },
  });
  const { form, errorOf } = state;
  return (
    <FormDialog
      title={t("title")}
      description={t("text")}
      submitLabel={t("submit")}
      state={state}
      onClose={onClose}
    >
      <Field label={t("week")} hint={t("weekHint")} error={errorOf("week")}>
        <Input type="date" {...form.register("week")} />
      </Field>
      <Field label={t("length")} error={errorOf("weekCount")}>
        <Select {...form.register("weekCount")}>
          {COUNTS.map((count) => (
            <option key={count} value={count}>
              {t("weeks", { count })}
            </option>
          ))}
          <option value={-1}>{t("takeBack")}</option>
        </Select>
      </Field>
    </FormDialog>
  );
}
