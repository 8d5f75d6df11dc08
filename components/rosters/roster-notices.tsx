"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { Segmented } from "@/components/ui/segmented";
import type { RosterEntry } from "@/lib/contract/rosters";
import type { RosterDraft } from "./use-roster-draft";

const ANSWERS = ["severalNo", "severalYes"] as const;

/** A line that was, or may have to be, taken apart. Its later entries have keys such as "3.2". */
function exampleIn(entries: RosterEntry[]): string | undefined {
  const unclear = entries.find(({ doubt }) => doubt === "SEVERAL_NAMES");
  const second = entries.findIndex(({ key }) => key.endsWith(".2"));
  const pair = second > 0 ? entries.slice(second - 1, second + 1) : undefined;
  return unclear?.fullName ?? pair?.map(({ fullName }) => fullName).join(", ");
}

/** All that a teacher who only skims the list must not miss. */
export function RosterNotices({ draft }: { draft: RosterDraft }): ReactNode {
  const t = useTranslations("rosters.preview");
  const { entries, skippedLines, table } = draft.roster;
  // It stays once it is answered, so that the answer can be changed.
  const [example, setExample] = useState(exampleIn(entries));
  if (!example && exampleIn(entries)) setExample(exampleIn(entries));
  const isAsked = entries.some(({ doubt }) => doubt === "SEVERAL_NAMES");
  const answer = draft.corrections.severalInALine ?? (isAsked ? undefined : true);
  const count = draft.choices.filter(({ doubt, isIncluded }) => doubt && !isIncluded).length;
  const isOrderGuessed =
    table?.headerLine === null && table.columns.includes("LAST_NAME") && !draft.corrections.columns;
  const warnings = [
    isOrderGuessed && t("orderGuessed"),
    count > 0 && t("unticked", { count }),
    skippedLines.length > 0 && t("skipped", { lines: skippedLines.join(", ") }),
  ];
  return (
    <>
      {example && (
        <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
          <p className="min-w-0 font-medium wrap-anywhere">{t("several", { example })}</p>
          <Segmented
            size="sm"
            label={t("several", { example })}
            options={ANSWERS.map((value) => ({ value, label: t(value) }))}
            value={answer === undefined ? "" : answer ? "severalYes" : "severalNo"}
            onChange={(chosen) => draft.correct({ severalInALine: chosen === "severalYes" })}
          />
        </div>
      )}
      <Notice tone="warn">
        {entries.length === 0 ? t("empty") : warnings.filter(Boolean).join(" ")}
      </Notice>
    </>
  );
}
