"use client";

import { useLocale, useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { SectionInput } from "@/components/sections/section-input";
import { Button } from "@/components/ui/button";
import { Checkbox, Field, Select } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { useGame } from "@/lib/client/games/game-queries";
import { languageOf, LANGUAGES, localeOf } from "@/lib/contract/language";
import { MAX_PUPILS_A_ROSTER, type Roster } from "@/lib/contract/rosters";
import { RosterNotices } from "./roster-notices";
import { RosterRow } from "./roster-row";
import { detailsOf } from "./school-details";
import { TableAsRead } from "./table-as-read";
import type { Enrolling } from "./use-enrolment";
import { useRosterDraft } from "./use-roster-draft";

interface RosterPreviewProps {
  gameId: string;
  roster: Roster;
  /** What it was read from, to be read again with corrections. */
  file?: File;
  onBack: () => void;
  enrol: Enrolling["enrol"];
}

/** Plain names, one on each line, leave nothing to choose. */
function isOpenAtFirst({ table, skippedLines }: Roster): boolean {
  return (table?.columns.length ?? 0) > 1 || table?.headerLine !== null || skippedLines.length > 0;
}

export function RosterPreview({
  gameId,
  roster,
  file,
  onBack,
  enrol,
}: RosterPreviewProps): ReactNode {
  const t = useTranslations("rosters.preview");
  const languageName = useTranslations("common.language");
  const errorText = useErrorText();
  const game = useGame(gameId).data;
  const hasTeams = Boolean(game?.teamSize) && game?.teamFormation !== "ONE_TEAM";
  const draft = useRosterDraft(gameId, roster, file);
  const { choices, reread } = draft;
  const { table, sheet } = draft.roster;
  const [language, setLanguage] = useState(languageOf(useLocale()));
  const [lockNames, setLockNames] = useState(true);
  const [sectionOfRest, setSectionOfRest] = useState("");
  const ticked = choices.filter(({ isIncluded }) => isIncluded);
  const withoutSection = ticked.filter(({ section }) => section === null).length;
  const included = ticked.map((choice) => ({
    ...choice,
    section: choice.section ?? (sectionOfRest.trim() || null),
  }));
  const newPupils = included.flatMap(
    ({ account, newId, fullName, schoolId, schoolEmail, section, team }) =>
      account ? [] : { id: newId, fullName, schoolId, schoolEmail, section, team },
  );
  const existing = included.flatMap(({ account, schoolId, schoolEmail, section, team }) =>
    account
      ? { plays: account.plays, sent: { id: account.id, schoolId, schoolEmail, section, team } }
      : [],
  );
  const joining = existing.filter(({ plays }) => !plays).length;
  // For one who plays already, the list may bring an id, an email, a section or a team.
  const existingPupils = existing.flatMap(({ plays, sent }) =>
    plays && detailsOf(sent).length === 0 ? [] : sent,
  );
  const count = newPupils.length + joining;
  const sentCount = newPupils.length + existingPupils.length;
  const isTooMany = sentCount > MAX_PUPILS_A_ROSTER;
  return (
    <div className="flex flex-col gap-4">
      <Notice>{sheet && t("sheet", { sheet })}</Notice>
      {table && (
        <TableAsRead
          table={table}
          hasTeams={hasTeams}
          corrections={draft.corrections}
          isOpen={isOpenAtFirst(roster)}
          onCorrect={draft.correct}
        />
      )}
      <Notice tone="error">{reread.isError && errorText(reread.error)}</Notice>
      <RosterNotices draft={draft} />
      <ul
        aria-label={t("title")}
        aria-busy={reread.isPending}
        className="gap-x-8 border-t lg:columns-2"
      >
        {choices.map((choice) => (
          <RosterRow
            key={choice.key}
            choice={choice}
            onDecide={(decision) => draft.decide(choice, decision)}
            onRename={file && ((name) => draft.rename(choice, name))}
          />
        ))}
      </ul>
      {withoutSection > 0 && (
        <Field
          label={t(withoutSection === ticked.length ? "sectionOfAll" : "sectionOfRest")}
          hint={t("sectionHint")}
          className="sm:max-w-64"
        >
          <SectionInput
            gameId={gameId}
            value={sectionOfRest}
            onChange={({ target }) => setSectionOfRest(target.value)}
          />
        </Field>
      )}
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
      {newPupils.length > 0 && (
        <Checkbox
          label={t("lock")}
          hint={t("lockHint")}
          checked={lockNames}
          onChange={({ target }) => setLockNames(target.checked)}
        />
      )}
      <p className="text-muted">{t("summary", { created: newPupils.length, known: joining })}</p>
      <Notice tone="error">
        {isTooMany
          ? t("tooMany", { max: MAX_PUPILS_A_ROSTER })
          : enrol.isError && errorText(enrol.error)}
      </Notice>
      <div className="flex flex-wrap gap-2">
        <Button
          variant="primary"
          disabled={sentCount === 0 || isTooMany}
          busy={enrol.isPending || reread.isPending}
          onClick={() =>
            enrol.mutate({ body: { language, lockNames, newPupils, existingPupils }, count })
          }
        >
          {count === 0 && sentCount > 0 ? t("save") : t("confirm", { count })}
        </Button>
        <Button disabled={enrol.isPending} onClick={onBack}>
          {t("back")}
        </Button>
      </div>
    </div>
  );
}
