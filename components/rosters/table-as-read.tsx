"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Field, Select } from "@/components/ui/field";
import {
  ROSTER_COLUMNS,
  type RosterColumn,
  type RosterCorrections,
  type RosterTable,
} from "@/lib/contract/rosters";

const MAX_OPTION_LENGTH = 60;
/** What only one column can hold. */
const SINGLE: RosterColumn[] = ["USERNAME", "SCHOOL_ID", "SCHOOL_EMAIL", "SECTION", "TEAM"];

interface TableProps {
  table: RosterTable;
  hasTeams: boolean;
  corrections: RosterCorrections;
  onCorrect: (changes: RosterCorrections) => void;
}

function HeaderSelect({ table, corrections, onCorrect }: TableProps): ReactNode {
  const t = useTranslations("rosters.table");
  const lines = new Map(table.rows.map(({ line, cells }) => [line, cells.filter(Boolean)]));
  return (
    <Field label={t("header")} className="sm:max-w-80">
      <Select
        value={corrections.headerLine ?? table.headerLine ?? 0}
        onChange={({ target }) => onCorrect({ headerLine: Number(target.value) })}
      >
        <option value={0}>{t("noHeader")}</option>
        {[...lines].map(([line, cells]) => (
          <option key={line} value={line}>
            {t("headerLine", { line, text: cells.join(", ").slice(0, MAX_OPTION_LENGTH) })}
          </option>
        ))}
      </Select>
    </Field>
  );
}

function Cells({ table, hasTeams, corrections, onCorrect }: TableProps): ReactNode {
  const t = useTranslations("rosters.table");
  const columns = corrections.columns ?? table.columns;
  const roles = ROSTER_COLUMNS.filter((role) => role !== "TEAM" || hasTeams);
  const assign = (index: number, role: RosterColumn): void => {
    const others = columns.map((old) => (old === role && SINGLE.includes(role) ? "IGNORED" : old));
    onCorrect({ columns: others.with(index, role) });
  };
  return (
    <table className="text-left whitespace-nowrap tabular-nums">
      <thead className="sticky top-0 bg-subtle">
        <tr>
          <th scope="col" className="px-3 font-medium text-muted">
            {t("line")}
          </th>
          {columns.map((role, at) => (
            <th key={at} scope="col" className="px-1.5 py-2 font-normal">
              <Select
                aria-label={t("column", { number: at + 1 })}
                value={role}
                className={clsx(
                  "min-w-40 sm:h-8 sm:min-w-36 sm:pl-2 sm:text-[13px]",
                  role === "IGNORED" ? "text-muted" : "font-medium",
                )}
                onChange={({ target }) => assign(at, roles[target.selectedIndex] ?? role)}
              >
                {roles.map((one) => (
                  <option key={one} value={one}>
                    {t(`roles.${one}`)}
                  </option>
                ))}
              </Select>
            </th>
          ))}
          <td className="w-full" />
        </tr>
      </thead>
      <tbody>
        {table.rows.map(({ line, cells }, row) => (
          <tr key={row} className={clsx("border-t", line === table.headerLine && "font-semibold")}>
            <th scope="row" className="px-3 text-right font-normal text-muted">
              {line}
            </th>
            {cells.map((cell, at) => (
              <td
                key={at}
                className={clsx("px-3.5 py-1", columns[at] === "IGNORED" && "text-muted")}
              >
                <bdi>{cell}</bdi>
              </td>
            ))}
            <td />
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The file's rows under what each column was taken for, which the teacher can change. */
export function TableAsRead({ isOpen, ...props }: TableProps & { isOpen: boolean }): ReactNode {
  const t = useTranslations("rosters.table");
  return (
    <details open={isOpen} className="text-[13px]">
      <summary className="py-1 font-medium">{t("title")}</summary>
      <div className="flex flex-col gap-3">
        <p className="text-muted">{t("hint")}</p>
        <HeaderSelect {...props} />
        <div
          tabIndex={0}
          role="group"
          aria-label={t("title")}
          className="relative max-h-64 overflow-auto rounded-lg border"
        >
          <Cells {...props} />
        </div>
      </div>
    </details>
  );
}
