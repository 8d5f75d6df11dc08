"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui/field";
import type { RosterEntry } from "@/lib/contract/rosters";

export interface RosterChoice extends RosterEntry {
  isIncluded: boolean;
}

export function RosterRow({
  choice,
  onChange,
}: {
  choice: RosterChoice;
  onChange: (choice: RosterChoice) => void;
}): ReactNode {
  const t = useTranslations("rosters.preview");
  const { fullName, newId, refusedId, account, doubt, isIncluded } = choice;
  const notes = [
    t(account ? (account.plays ? "plays" : "known") : "new"),
    doubt && t(doubt),
    refusedId && t("refusedId", { id: refusedId }),
  ];
  const hint = (
    <>
      <span className="font-mono text-ink">{account?.id ?? newId}</span> ·{" "}
      {notes.filter(Boolean).join(" · ")}{" "}
      {account && (
        <button
          type="button"
          className="link"
          onClick={() => onChange({ ...choice, account: null })}
        >
          {t("namesake")}
        </button>
      )}
    </>
  );
  return (
    <li className="py-2 wrap-anywhere">
      <Checkbox
        label={fullName}
        hint={hint}
        checked={isIncluded}
        onChange={({ target }) => onChange({ ...choice, isIncluded: target.checked })}
      />
    </li>
  );
}
