"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Field, Input } from "@/components/ui/field";
import { api } from "@/lib/client/api/api";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { copyGameContract, type GameResource } from "@/lib/contract/games";
import { FormDialog } from "./form-dialog";
import { useEnterGame } from "./use-enter-game";

export function CopyDialog(props: { game: GameResource; onClose: () => void }): ReactNode {
  const { game, onClose } = props;
  const t = useTranslations("games");
  const enter = useEnterGame();
  const state = useContractForm(copyGameContract.body, {
    defaultValues: { name: game.name },
    onSubmit: async (body) => {
      enter((await api(copyGameContract, { params: { id: game.id }, body })).id);
      onClose();
    },
  });
  return (
    <FormDialog
      title={t("copy.title")}
      description={t("copy.text")}
      submitLabel={t("new.submit")}
      state={state}
      onClose={onClose}
    >
      <Field
        label={t("name")}
        hint={game.blind && t("new.blindName")}
        error={state.errorOf("name")}
      >
        <Input autoComplete="off" {...state.form.register("name")} />
      </Field>
    </FormDialog>
  );
}
