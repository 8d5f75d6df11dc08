"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { api } from "@/lib/client/api/api";
import { resetGamePasswordsContract, resetPupilPasswordContract } from "@/lib/contract/pupils";
import { type Slip } from "@/lib/contract/rosters";
import { deleteUserContract } from "@/lib/contract/users";

export interface PupilAction {
  kind: "reset" | "resetAll" | "delete";
  /** Of the pupil, or with `resetAll` of the game. */
  id: string;
  /** Keeps `resetAll` to one section. */
  section?: string;
}

export function PupilDialog({
  action: { kind, id, section },
  onSlips,
  onClose,
}: {
  action: PupilAction;
  onSlips: (slips: Slip[]) => void;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations(`rosters.${section ? "resetSection" : kind}`);
  const client = useQueryClient();
  const request = { params: { id } };
  const actions = {
    reset: async () => onSlips([await api(resetPupilPasswordContract, request)]),
    resetAll: async () =>
      onSlips(
        (await api(resetGamePasswordsContract, { ...request, query: { scope: "ALL", section } }))
          .slips,
      ),
    delete: () => api(deleteUserContract, request).then(() => client.invalidateQueries()),
  };
  return (
    <ConfirmDialog
      title={t("question", { id: section ?? id })}
      description={t("consequence")}
      confirmLabel={t("confirm")}
      onConfirm={actions[kind]}
      onClose={onClose}
    />
  );
}
