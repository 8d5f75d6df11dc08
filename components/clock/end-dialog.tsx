"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/games/form-dialog";
import { Field, Input } from "@/components/ui/field";
import { api } from "@/lib/client/api/api";
import { dayOfMoment } from "@/lib/client/browser/format";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { rereadGames } from "@/lib/client/games/game-queries";
import { changeGameContract, type GameResource } from "@/lib/contract/games";

export function EndDialog({
  game,
  onClose,
}: {
  game: GameResource;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations("clock.end");
  const client = useQueryClient();
  const state = useContractForm(changeGameContract.body, {
    defaultValues: { endDate: game.endDate ?? "" },
    toInput: ({ endDate }) => ({ endDate: endDate === "" ? null : endDate }),
    onSubmit: async (body) => {
      await api(changeGameContract, { params: { id: game.id }, body });
      rereadGames(client);
      onClose();
    },
  });
  const replayHint = game.blind ? "blindHint" : "replayHint";
  return (
    <FormDialog
      title={t("title")}
      description={t("text")}
      submitLabel={t("submit")}
      state={state}
      onClose={onClose}
    >
      <Field
        label={t("day")}
        hint={t(game.feed === "REPLAY" ? replayHint : "realHint")}
        error={state.errorOf("endDate")}
      >
        <Input type="date" min={dayOfMoment(game.clock.date)} {...state.form.register("endDate")} />
      </Field>
    </FormDialog>
  );
}
