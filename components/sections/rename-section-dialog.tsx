"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { FormDialog } from "@/components/games/form-dialog";
import { Field, Input } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { api } from "@/lib/client/api/api";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { rereadSections, useSectionFilter, useSections } from "@/lib/client/games/section-queries";
import { renameSectionContract } from "@/lib/contract/section-changes";
import { nameKeyOf } from "@/lib/domain/text/name-key";

interface RenameProps {
  gameId: string;
  section: string;
  onClose: () => void;
}

export function RenameSectionDialog({ gameId, section, onClose }: RenameProps): ReactNode {
  const t = useTranslations("sections");
  const client = useQueryClient();
  const [shown, show] = useSectionFilter();
  const state = useContractForm(renameSectionContract.body, {
    defaultValues: { name: section },
    toInput: ({ name }) => ({ section, name }),
    onSubmit: async (body) => {
      const renamed = await api(renameSectionContract, { params: { id: gameId }, body });
      if (shown && nameKeyOf(shown) === nameKeyOf(section)) show(renamed.section ?? undefined);
      rereadSections(client);
      onClose();
    },
  });
  const typed = nameKeyOf(useWatch({ control: state.form.control, name: "name" }));
  const other = useSections(gameId)?.find(
    ({ name }) => name !== section && nameKeyOf(name) === typed,
  );
  return (
    <FormDialog
      title={t("rename", { section })}
      description={t("renameText")}
      submitLabel={t(other ? "merge" : "save")}
      state={state}
      onClose={onClose}
    >
      <Field label={t("newName")} error={state.errorOf("name")}>
        <Input autoComplete="off" spellCheck={false} {...state.form.register("name")} />
      </Field>
      <Notice tone="warn">{other && t("mergeText", { section, other: other.name })}</Notice>
    </FormDialog>
  );
}
