"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Select } from "@/components/ui/field";
import { useSession } from "@/lib/client/account/session";
import { api } from "@/lib/client/api/api";
import { invalidate } from "@/lib/client/api/contract-query";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import { listAuditRecordsContract } from "@/lib/contract/audit";
import {
  listUsersContract,
  roleSchema,
  setRoleContract,
  type Role,
  type UserResource,
} from "@/lib/contract/users";

export function RoleSelect({ user }: { user: UserResource }): ReactNode {
  const t = useTranslations("admin.users");
  const { id, role = "USER", pupil } = user;
  const client = useQueryClient();
  const errorText = useErrorText();
  const ownId = useSession().user?.id;
  const change = useMutation({
    // Arrow keys pass through several choices, which must arrive in order.
    scope: { id: `role of ${id}` },
    mutationFn: (chosen: Role) => api(setRoleContract, { params: { id }, body: { role: chosen } }),
    onSuccess: (_, chosen) => toast.success(t("roleChanged", { id, role: t(chosen) })),
    onError: (error) => toast.error(errorText(error)),
    onSettled: () => invalidate(client, listUsersContract, listAuditRecordsContract),
  });
  if (pupil) return <Badge>{t("pupil")}</Badge>;
  // One slip of the hand would lock an admin out of this page.
  if (id === ownId) return <Badge tone="accent">{t(role)}</Badge>;
  return (
    <div className="w-32 py-1">
      <Select
        aria-label={t("roleOf", { id })}
        value={change.isPending ? change.variables : role}
        onChange={({ target }) => change.mutate(roleSchema.parse(target.value))}
      >
        {roleSchema.options.map((option) => (
          <option key={option} value={option}>
            {t(option)}
          </option>
        ))}
      </Select>
    </div>
  );
}
