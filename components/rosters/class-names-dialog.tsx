"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/games/form-dialog";
import { Checkbox } from "@/components/ui/field";
import { api } from "@/lib/client/api/api";
import { reread } from "@/lib/client/api/reread";
import { toast } from "@/lib/client/browser/toast";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { nameClassContract } from "@/lib/contract/pupils";

interface ClassNamesDialogProps {
  gameId: string;
  kind: "lockAll" | "unlockAll";
  onClose: () => void;
}

export function ClassNamesDialog({ gameId, kind, onClose }: ClassNamesDialogProps): ReactNode {
  const t = useTranslations(`rosters.${kind}`);
  const client = useQueryClient();
  const nameLocked = kind === "lockAll";
  const state = useContractForm(nameClassContract.body, {
    defaultValues: { nameLocked, restoreNames: nameLocked },
    onSubmit: async (body) => {
      const { pupilCount } = await api(nameClassContract, { params: { id: gameId }, body });
      toast.success(t("done", { count: pupilCount }));
      reread(client);
      onClose();
    },
  });
  return (
    <FormDialog
      title={t("question")}
      description={t("consequence")}
      submitLabel={t("confirm")}
      state={state}
      onClose={onClose}
    >
      {nameLocked && (
        <Checkbox
          label={t("restore")}
          hint={t("restoreHint")}
          {...state.form.register("restoreNames")}
        />
      )}
    </FormDialog>
  );
}
