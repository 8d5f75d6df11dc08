"use client";

import { useQuery } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { localTimeZone, nextMonday } from "@/components/term/local-weeks";
import { Field, Input } from "@/components/ui/field";
import { api } from "@/lib/client/api/api";
import { contractQuery, SAME_EACH_DAY } from "@/lib/client/api/contract-query";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { listGamesContract, type GameResource } from "@/lib/contract/games";
import { MAX_PAGE_SIZE } from "@/lib/contract/paging";
import { copyGameContract } from "@/lib/contract/term";
import { FormDialog } from "./form-dialog";
import { nameOfCopy } from "./name-of-copy";
import { useEnterGame } from "./use-enter-game";

interface CopyDialogProps {
  game: GameResource;
  onClose: () => void;
}

function CopyForm({ game, name, onClose }: CopyDialogProps & { name: string }): ReactNode {
  const t = useTranslations("games");
  const enter = useEnterGame();
  const term = useTranslations("term.copy");
  const hasAssignments = game.assignmentCount > 0;
  const state = useContractForm(copyGameContract.body, {
    defaultValues: { name, firstWeek: nextMonday() },
    toInput: (values) =>
      hasAssignments ? { ...values, timeZone: localTimeZone() } : { name: values.name },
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
      {hasAssignments && (
        <Field label={term("firstWeek")} hint={term("hint")} error={state.errorOf("firstWeek")}>
          <Input type="date" {...state.form.register("firstWeek")} />
        </Field>
      )}
    </FormDialog>
  );
}

export function CopyDialog(props: CopyDialogProps): ReactNode {
  const { data, isFetched } = useQuery({
    ...contractQuery(
      listGamesContract,
      { query: { size: MAX_PAGE_SIZE, sort: "createdAt,desc" } },
      SAME_EACH_DAY,
    ),
    // Shared with no other screen and not kept: an old list would lack the last copy.
    gcTime: 0,
    retry: false,
  });
  const taken = data?.content.map(({ name }) => name) ?? [];
  return isFetched && <CopyForm {...props} name={nameOfCopy(props.game.name, taken)} />;
}
