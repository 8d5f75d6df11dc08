"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Ellipsis } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { ConfirmAccountDialog } from "@/components/account/confirm-account-dialog";
import { Button } from "@/components/ui/button";
import { lazyDialog } from "@/components/ui/lazy-dialog";
import { Menu, MenuItem, MenuLink, MenuSeparator } from "@/components/ui/menu";
import { useDataExport } from "@/lib/client/account/use-data-export";
import { api } from "@/lib/client/api/api";
import { invalidate } from "@/lib/client/api/contract-query";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import { listAuditRecordsContract } from "@/lib/contract/audit";
import {
  deleteUserContract,
  listUsersContract,
  setDisabledContract,
  type UserResource,
} from "@/lib/contract/users";

const ResetLinkDialog = lazyDialog(
  async () => (await import("./reset-link-dialog")).ResetLinkDialog,
);

function DeleteUserDialog({ id, onClose }: { id: string; onClose: () => void }): ReactNode {
  const t = useTranslations("admin.users");
  const client = useQueryClient();
  const erase = async (): Promise<void> => {
    await api(deleteUserContract, { params: { id } });
    toast.success(t("deleted", { id }));
    await client.invalidateQueries();
  };
  return (
    <ConfirmAccountDialog
      userId={id}
      action="delete"
      title={t("question", { id })}
      description={t("consequence")}
      confirmLabel={t("delete")}
      onConfirm={erase}
      onClose={onClose}
    />
  );
}

function useSetDisabled(id: string): (disabled: boolean) => Promise<void> {
  const t = useTranslations("admin.users");
  const client = useQueryClient();
  return async (disabled) => {
    await api(setDisabledContract, { params: { id }, body: { disabled } });
    toast.success(t(disabled ? "nowDisabled" : "nowEnabled", { id }));
    await invalidate(client, listUsersContract, listAuditRecordsContract);
  };
}

export function UserActions({ user: { id, disabled } }: { user: UserResource }): ReactNode {
  const t = useTranslations("admin.users");
  const errorText = useErrorText();
  const [dialog, setDialog] = useState<"reset" | "disable" | "delete" | null>(null);
  const close = (): void => setDialog(null);
  const download = useDataExport(id);
  const setDisabled = useSetDisabled(id);
  const enable = useMutation({
    mutationFn: () => setDisabled(false),
    onError: (error) => toast.error(errorText(error)),
  });
  const trigger = (
    <Button
      variant="ghost"
      size="icon"
      className="-mx-2 align-middle"
      aria-label={t("manage", { id })}
    >
      <Ellipsis aria-hidden />
    </Button>
  );
  return (
    <>
      <Menu trigger={trigger}>
        <MenuLink href={`/admin?tab=audit&user=${id}`}>{t("showAudit")}</MenuLink>
        <MenuItem onSelect={() => download.mutate()}>{t("export")}</MenuItem>
        {!disabled && <MenuItem onSelect={() => setDialog("reset")}>{t("resetLink")}</MenuItem>}
        <MenuSeparator />
        {disabled ? (
          <MenuItem onSelect={() => enable.mutate()}>{t("enable")}</MenuItem>
        ) : (
          <MenuItem onSelect={() => setDialog("disable")}>{t("disable")}</MenuItem>
        )}
        <MenuItem onSelect={() => setDialog("delete")}>{t("delete")}</MenuItem>
      </Menu>
      {dialog === "disable" && (
        <ConfirmAccountDialog
          userId={id}
          action="disable"
          title={t("disableQuestion", { id })}
          description={t("disableText")}
          confirmLabel={t("disable")}
          onConfirm={() => setDisabled(true)}
          onClose={close}
        />
      )}
      {dialog === "reset" && <ResetLinkDialog id={id} onClose={close} />}
      {dialog === "delete" && <DeleteUserDialog id={id} onClose={close} />}
    </>
  );
}
