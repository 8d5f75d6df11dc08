"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Checkbox, Field, Input } from "@/components/ui/field";
import { api } from "@/lib/client/api/api";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { rereadGames } from "@/lib/client/games/game-queries";
import { changeGameContract, type GameResource } from "@/lib/contract/games";
import { FormDialog } from "./form-dialog";

const SWITCHES = ["allowLateJoin", "showHoldings", "allowComments"] as const;

export function SettingsDialog(props: { game: GameResource; onClose: () => void }): ReactNode {
  const { game, onClose } = props;
  const { id, name, allowLateJoin, showHoldings, allowComments } = game;
  const t = useTranslations("games");
  const client = useQueryClient();
  const state = useContractForm(changeGameContract.body, {
    defaultValues: { name, allowLateJoin, showHoldings, allowComments },
    editsStored: true,
    onSubmit: async (body) => {
      await api(changeGameContract, { params: { id }, body });
      rereadGames(client);
      onClose();
    },
  });
  return (
    <FormDialog
      title={t("settings.title")}
      description={t("settings.text")}
      submitLabel={t("settings.save")}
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
      {SWITCHES.map((rule) => (
        <Checkbox
          key={rule}
          label={t(`rules.${rule}`)}
          hint={t(`rules.${rule}Hint`)}
          {...state.form.register(rule)}
        />
      ))}
    </FormDialog>
  );
}
