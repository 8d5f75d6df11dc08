"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Select } from "@/components/ui/field";
import { COLUMN_ROLES, type FileLayout } from "@/lib/contract/datasets";

type Role = FileLayout["columns"][number]["role"];

interface FileColumnsProps {
  layout: FileLayout;
  disabled: boolean;
  isOpen: boolean;
  /** The reader wants the user to confirm them. */
  isAsked: boolean;
  /** With the value for the form field `columns`. */
  onChoose: (columns: string) => void;
}

function columnsField(roles: Role[]): string {
  const numbers = COLUMN_ROLES.map((role) => [role, roles.indexOf(role) + 1 || null]);
  return JSON.stringify(Object.fromEntries(numbers));
}

function RoleSelect(props: {
  name: string;
  role: Role;
  disabled: boolean;
  onChange: (role: Role) => void;
}): ReactNode {
  const t = useTranslations("datasets.import.columns");
  const { name, role, disabled, onChange } = props;
  return (
    <Select
      aria-label={t("roleOf", { name })}
      value={role ?? ""}
      disabled={disabled}
      className={clsx(
        "mt-1 min-w-28 font-normal sm:h-8 sm:px-1.5 sm:text-[13px]",
        !role && "text-muted",
      )}
      onChange={({ target }) => onChange(COLUMN_ROLES.find((one) => one === target.value) ?? null)}
    >
      <option value="">{t("ignored")}</option>
      {[...COLUMN_ROLES, ...(role === "rate" ? [role] : [])].map((one) => (
        <option key={one} value={one}>
          {t(`roles.${one}`)}
        </option>
      ))}
    </Select>
  );
}

/** A file's first rows under what each column is taken for, which the user can change. */
export function FileColumns({
  layout,
  disabled,
  isOpen,
  isAsked,
  onChoose,
}: FileColumnsProps): ReactNode {
  const t = useTranslations("datasets.import.columns");
  const found = layout.columns.map(({ role }) => role);
  const [roles, setRoles] = useState(found);
  const assign = (index: number, role: Role): void =>
    setRoles(roles.map((old, at) => (at === index ? role : old === role ? null : old)));
  const isComplete = roles.includes("date") && roles.includes("close");
  const isChanged = roles.some((role, at) => role !== found[at]);
  const needsChoice = isChanged || !(isComplete || roles.includes("rate"));
  return (
    <details open={isOpen || needsChoice} className="text-[13px]">
      <summary className="py-1 font-medium">{t("title")}</summary>
      <div
        tabIndex={0}
        role="group"
        aria-label={t("title")}
        className="relative mt-1 overflow-x-auto rounded-lg border"
      >
        <table className="w-full text-left whitespace-nowrap tabular-nums">
          <thead className="bg-subtle">
            <tr>
              {layout.columns.map((column, at) => {
                const name = column.name || t("numbered", { number: at + 1 });
                return (
                  <th key={at} scope="col" className="px-1.5 py-2 font-medium first:pl-3 last:pr-3">
                    <div>{name}</div>
                    <RoleSelect
                      name={name}
                      role={roles[at] ?? null}
                      disabled={disabled}
                      onChange={(role) => assign(at, role)}
                    />
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {layout.rows.map(({ line, cells }) => (
              <tr key={line} className="border-t">
                {cells.map((cell, at) => (
                  <td
                    key={at}
                    className={clsx("px-1.5 py-1 first:pl-3", !roles[at] && "text-muted")}
                  >
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {(needsChoice || isAsked) && (
        <div className="mt-2 flex flex-wrap items-center gap-x-3 gap-y-1">
          <Button
            size="sm"
            disabled={disabled || !isComplete}
            onClick={() => onChoose(columnsField(roles))}
          >
            {t("apply")}
          </Button>
          <p className="text-muted">{t(isComplete ? "pending" : "incomplete")}</p>
        </div>
      )}
    </details>
  );
}
