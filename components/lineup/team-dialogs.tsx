"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/games/form-dialog";
import { Field, Input } from "@/components/ui/field";
import { api } from "@/lib/client/api/api";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { rereadGames } from "@/lib/client/games/game-queries";
import {
  changeTeamContract,
  createTeamContract,
  joinTeamContract,
  type TeamResource,
} from "@/lib/contract/teams";

interface InGame {
  gameId: string;
  onClose: () => void;
}

function useFinish(onClose: () => void): () => void {
  const client = useQueryClient();
  return () => {
    rereadGames(client);
    onClose();
  };
}

function NameDialog(props: {
  purpose: "found" | "rename";
  name: string;
  save: (name: string) => Promise<unknown>;
  onClose: () => void;
}): ReactNode {
  const { purpose, save, onClose } = props;
  const t = useTranslations("lineup");
  const finish = useFinish(onClose);
  const state = useContractForm(createTeamContract.body, {
    defaultValues: { name: props.name },
    onSubmit: ({ name }) => save(name).then(finish),
  });
  return (
    <FormDialog
      title={t(`${purpose}.title`)}
      description={t(`${purpose}.text`)}
      submitLabel={t(`${purpose}.submit`)}
      state={state}
      onClose={onClose}
    >
      <Field label={t("name")} error={state.errorOf("name")}>
        <Input autoComplete="off" {...state.form.register("name")} />
      </Field>
    </FormDialog>
  );
}

export function FoundTeamDialog({ gameId: id, onClose }: InGame): ReactNode {
  const save = (name: string) => api(createTeamContract, { params: { id }, body: { name } });
  return <NameDialog purpose="found" name="" save={save} onClose={onClose} />;
}

export function RenameTeamDialog(props: { team: TeamResource; onClose: () => void }): ReactNode {
  const { id } = props.team;
  const save = (name: string) => api(changeTeamContract, { params: { id }, body: { name } });
  return <NameDialog purpose="rename" name={props.team.name} save={save} onClose={props.onClose} />;
}

export function JoinTeamDialog({ gameId: id, onClose }: InGame): ReactNode {
  const t = useTranslations("lineup");
  const finish = useFinish(onClose);
  const state = useContractForm(joinTeamContract.body, {
    defaultValues: { joinCode: "" },
    onSubmit: (body) => api(joinTeamContract, { params: { id }, body }).then(finish),
  });
  return (
    <FormDialog
      title={t("join.title")}
      description={t("join.text")}
      submitLabel={t("join.submit")}
      state={state}
      onClose={onClose}
    >
      <Field label={t("code")} error={state.errorOf("joinCode")}>
        <Input
          autoComplete="off"
          autoCapitalize="characters"
          spellCheck={false}
          {...state.form.register("joinCode")}
        />
      </Field>
    </FormDialog>
  );
}
