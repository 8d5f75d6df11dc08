"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/games/form-dialog";
import { Field } from "@/components/ui/field";
import { nameAndUsername } from "@/components/ui/player-name";
import { api } from "@/lib/client/api/api";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { rereadGames } from "@/lib/client/games/game-queries";
import { changeMemberContract, type MemberResource } from "@/lib/contract/members";
import { SectionInput } from "./section-input";

export function PlayerSectionDialog(props: {
  member: MemberResource;
  onClose: () => void;
}): ReactNode {
  const { member, onClose } = props;
  const { gameId, userId } = member;
  const t = useTranslations("sections");
  const client = useQueryClient();
  const state = useContractForm(changeMemberContract.body, {
    defaultValues: { section: member.section ?? "" },
    toInput: ({ section }) => ({ section: section.trim() || null }),
    onSubmit: async (body) => {
      await api(changeMemberContract, { params: { id: gameId, userId }, body });
      rereadGames(client);
      onClose();
    },
  });
  return (
    <FormDialog
      title={t("ofPlayer", { name: nameAndUsername(member) })}
      description={t("text")}
      submitLabel={t("save")}
      state={state}
      onClose={onClose}
    >
      <Field label={t("section")} hint={t("emptyHint")} error={state.errorOf("section")}>
        <SectionInput gameId={gameId} {...state.form.register("section")} />
      </Field>
    </FormDialog>
  );
}
