"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Field, Select } from "@/components/ui/field";
import { SearchInput } from "@/components/ui/search-input";
import { roleSchema } from "@/lib/contract/users";

export const NO_USER_FILTERS = { q: "", role: "", disabled: "" };

interface UserFiltersProps {
  state: typeof NO_USER_FILTERS;
  onChange: (changes: Partial<typeof NO_USER_FILTERS>) => void;
}

export function UserFilters({ state, onChange }: UserFiltersProps): ReactNode {
  const t = useTranslations("admin.users");
  return (
    <div role="search" className="grid grid-cols-2 gap-2 px-4 pb-3 md:grid-cols-4">
      <SearchInput
        label={t("search")}
        value={state.q}
        onChange={(q) => onChange({ q })}
        className="col-span-2"
      />
      <Field hideLabel label={t("role")}>
        <Select value={state.role} onChange={({ target }) => onChange({ role: target.value })}>
          <option value="">{t("allRoles")}</option>
          {roleSchema.options.map((role) => (
            <option key={role} value={role}>
              {t(role)}
            </option>
          ))}
        </Select>
      </Field>
      <Field hideLabel label={t("status")}>
        <Select
          value={state.disabled}
          onChange={({ target }) => onChange({ disabled: target.value })}
        >
          <option value="">{t("anyStatus")}</option>
          <option value="false">{t("enabled")}</option>
          <option value="true">{t("disabled")}</option>
        </Select>
      </Field>
    </div>
  );
}
