"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useLocale, useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Field, Select } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { api } from "@/lib/client/api/api";
import { invalidate } from "@/lib/client/api/contract-query";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import { languageOf, LANGUAGES, localeOf } from "@/lib/contract/language";
import {
  enrolPupilsContract,
  listPupilsContract,
  MAX_PUPILS_A_ROSTER,
  type Roster,
  type Slip,
} from "@/lib/contract/rosters";
import { RosterRow, type RosterChoice } from "./roster-row";

interface RosterPreviewProps {
  gameId: string;
  roster: Roster;
  onBack: () => void;
  onEnrolled: (slips: Slip[]) => void;
}

export function RosterPreview({
  gameId,
  roster,
  onBack,
  onEnrolled,
}: RosterPreviewProps): ReactNode {
  const t = useTranslations("rosters.preview");
  const languageName = useTranslations("common.language");
  const errorText = useErrorText();
  const client = useQueryClient();
  const { entries, skippedLines, sheet } = roster;
  const [language, setLanguage] = useState(languageOf(useLocale()));
  const [choices, setChoices] = useState<RosterChoice[]>(
    entries.map((entry) => ({ ...entry, isIncluded: !entry.doubt })),
  );
  const included = choices.filter(({ isIncluded }) => isIncluded);
  const newPupils = included.flatMap(({ account, newId, fullName }) =>
    account ? [] : { id: newId, fullName },
  );
  const existingIds = included.flatMap(({ account }) =>
    account && !account.plays ? account.id : [],
  );
  const count = newPupils.length + existingIds.length;
  const isTooMany = count > MAX_PUPILS_A_ROSTER;
  const enrol = useMutation({
    mutationFn: () =>
      api(enrolPupilsContract, {
        params: { id: gameId },
        body: { language, newPupils, existingIds },
      }),
    onSuccess: ({ slips, joinedCount }) => {
      onEnrolled(slips);
      toast.success(t("joined", { count: joinedCount }));
    },
    // The accounts may exist although the answer was lost. Their list offers new slips.
    onSettled: () => void invalidate(client, listPupilsContract),
  });
  return (
    <div className="flex flex-col gap-4">
      <Notice>{sheet && t("sheet", { sheet })}</Notice>
      <Notice tone="warn">
        {skippedLines.length > 0 && t("skipped", { lines: skippedLines.join(", ") })}
      </Notice>
      <ul aria-label={t("title")} className="divide-y border-y">
        {choices.map((choice, at) => (
          <RosterRow
            key={choice.newId}
            choice={choice}
            onChange={(changed) => setChoices(choices.with(at, changed))}
          />
        ))}
      </ul>
      {newPupils.length > 0 && (
        <Field label={t("language")} className="sm:max-w-64">
          <Select value={language} onChange={({ target }) => setLanguage(languageOf(target.value))}>
            {LANGUAGES.map((code) => (
              <option key={code} value={code} lang={localeOf(code)}>
                {languageName(code)}
              </option>
            ))}
          </Select>
        </Field>
      )}
      <p className="text-muted">
        {t("summary", { created: newPupils.length, known: existingIds.length })}
      </p>
      <Notice tone="error">
        {isTooMany
          ? t("tooMany", { max: MAX_PUPILS_A_ROSTER })
          : enrol.isError && errorText(enrol.error)}
      </Notice>
      <div className="flex flex-wrap gap-2">
        <Button
          variant="primary"
          disabled={count === 0 || isTooMany}
          busy={enrol.isPending}
          onClick={() => enrol.mutate()}
        >
          {t("confirm", { count })}
        </Button>
        <Button disabled={enrol.isPending} onClick={onBack}>
          {t("back")}
        </Button>
      </div>
    </div>
  );
}
