"use client";

import { useQueryClient } from "@tanstack/react-query";
import { ChevronDown } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Menu, MenuChoices } from "@/components/ui/menu";
import { useSession } from "@/lib/client/account/session";
import { api } from "@/lib/client/api/api";
import { invalidate } from "@/lib/client/api/contract-query";
import { toast } from "@/lib/client/browser/toast";
import { listAuditRecordsContract } from "@/lib/contract/audit";
import {
  listUsersContract,
  roleSchema,
  setRoleContract,
  type Role,
  type UserResource,
} from "@/lib/contract/users";

/** A menu, because in a select each press of an arrow key is already a choice. */
export function RoleMenu({ user }: { user: UserResource }): ReactNode {
  const t = useTranslations("admin.users");
  const { id, role = "USER", pupil } = user;
  const client = useQueryClient();
  const ownId = useSession().user?.id;
  const [asked, setAsked] = useState<Role | null>(null);
  if (pupil) return <Badge>{t("pupil")}</Badge>;
  // One slip of the hand would lock an admin out of this page.
  if (id === ownId) return <Badge tone="accent">{t(role)}</Badge>;

  const change = async (chosen: Role): Promise<void> => {
    await api(setRoleContract, { params: { id }, body: { role: chosen } });
    toast.success(t("roleChanged", { id, role: t(chosen) }));
    await invalidate(client, listUsersContract, listAuditRecordsContract);
  };
  const label = t("roleOf", { id });
  return (
    <>
      <Menu
        trigger={
          <Button size="sm" className="min-w-28" aria-label={`${label}: ${t(role)}`}>
            <span className="flex-1 text-left">{t(role)}</span> <ChevronDown aria-hidden />
          </Button>
        }
      >
        <MenuChoices
          label={t("role")}
          value={role}
          options={roleSchema.options.map((value) => ({ value, label: t(value) }))}
          onChange={(chosen) => setAsked(chosen === role ? null : chosen)}
        />
      </Menu>
      {asked && (
        <ConfirmDialog
          harmless={asked === "TEACHER" && role !== "ADMIN"}
          title={t("roleQuestion", { id, role: t(asked) })}
          description={t(`roleText.${asked}`)}
          confirmLabel={t("changeRole")}
          onConfirm={() => change(asked)}
          onClose={() => setAsked(null)}
        />
      )}
    </>
  );
}
