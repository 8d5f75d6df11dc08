"use client";

import { Download } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Checkbox } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { playerName } from "@/components/ui/player-name";
import { ErrorState } from "@/components/ui/query-state";
import { Segmented } from "@/components/ui/segmented";
import { SkeletonRows } from "@/components/ui/skeleton";
import { saveFile } from "@/lib/client/browser/save-file";
import { useGameSection, useNameWithSection } from "@/lib/client/games/use-game-section";
import { standingOf, type Gradebook, type Standing } from "@/lib/client/gradebook/gradebook";
import { canvasCsv, moodleCsv, plainCsv } from "@/lib/client/gradebook/gradebook-files";
import { useGradebook } from "@/lib/client/gradebook/gradebook-queries";
import { matcher, MISMATCHES, type Match, type MatchField } from "@/lib/client/gradebook/matching";
import type { GameResource } from "@/lib/contract/games";

const LAYOUTS = ["PLAIN", "CANVAS", "MOODLE"] as const;
const FIELDS = ["schoolId", "schoolEmail"] as const;

function countCells({ assignments, pupils }: Gradebook, standing: Standing): number {
  return assignments.flatMap((assignment, at) =>
    pupils.filter(
      ({ scores: { [at]: score } }) => score && standingOf(score, assignment) === standing,
    ),
  ).length;
}

/** The one that more pupils have. */
function likelyField({ pupils }: Gradebook): MatchField {
  const count = (field: MatchField): number => pupils.filter((pupil) => pupil[field]).length;
  return count("schoolEmail") > count("schoolId") ? "schoolEmail" : "schoolId";
}

function Mismatches(props: { book: Gradebook; matches: Match[]; layout: string }): ReactNode {
  const { book, matches, layout } = props;
  const t = useTranslations("gradebook.download");
  const count = matches.filter(({ mismatch }) => mismatch).length;
  if (count === 0) return <Notice tone="success">{t("allMatched")}</Notice>;
  return (
    <Notice tone="warn">
      <p className="font-medium">
        {t("unmatched", { count })} {t(`${layout}.unmatched`)}
      </p>
      {MISMATCHES.map((reason) => {
        const names = book.pupils
          .filter((_, at) => matches[at]?.mismatch === reason)
          .map(playerName);
        return (
          names.length > 0 && (
            <p key={reason} className="mt-1">
              {t(`mismatch.${reason}`, { names: names.join(", ") })}
            </p>
          )
        );
      })}
    </Notice>
  );
}

function DownloadForm({ book, name }: { book: Gradebook; name: string }): ReactNode {
  const t = useTranslations("gradebook");
  const locale = useLocale();
  const [layout, setLayout] = useState<(typeof LAYOUTS)[number]>("PLAIN");
  const [field, setField] = useState(likelyField(book));
  const [inPercent, setInPercent] = useState(true);
  const matches = layout !== "PLAIN" && book.pupils.map(matcher(book.pupils, layout, field));
  const [toMark, missing] = [countCells(book, "TO_MARK"), countCells(book, "MISSING")];
  const save = (): void => {
    const text = {
      PLAIN: () => plainCsv(book, locale, (word) => t(`words.${word}`)),
      CANVAS: () => canvasCsv(book, field, playerName),
      MOODLE: () => moodleCsv(book, field, playerName, inPercent),
    }[layout]();
    saveFile(
      new Blob([text], { type: "text/csv" }),
      `${name} - ${t(`download.${layout}.file`)}.csv`,
    );
  };
  return (
    <div className="flex flex-col gap-3">
      <Segmented
        label={t("download.layout")}
        options={LAYOUTS.map((value) => ({ value, label: t(`download.${value}.name`) }))}
        value={layout}
        onChange={setLayout}
      />
      <p className="text-[13px] text-muted">{t(`download.${layout}.how`)}</p>
      {matches && (
        <div className="flex flex-wrap items-center justify-between gap-2">
          <span aria-hidden className="font-medium">
            {t("download.matchBy")}
          </span>
          <Segmented
            label={t("download.matchBy")}
            options={FIELDS.map((value) => ({ value, label: t(`words.${value}`) }))}
            value={field}
            onChange={setField}
          />
        </div>
      )}
      {layout === "MOODLE" && (
        <Checkbox
          label={t("download.inPercent")}
          hint={t("download.inPercentHint")}
          checked={inPercent}
          onChange={({ target }) => setInPercent(target.checked)}
        />
      )}
      {matches && <Mismatches {...{ book, matches, layout }} />}
      {toMark + missing > 0 && (
        <Notice quiet>
          {toMark > 0 && <p>{t("download.toMark", { count: toMark })}</p>}
          {missing > 0 && <p>{t("download.missing", { count: missing })}</p>}
        </Notice>
      )}
      <DialogActions>
        <Button
          variant="primary"
          disabled={layout === "MOODLE" && matches && matches.every(({ mismatch }) => mismatch)}
          onClick={save}
        >
          <Download aria-hidden />
          {t("download.save")}
        </Button>
      </DialogActions>
    </div>
  );
}

export function DownloadDialog(props: { game: GameResource; onClose: () => void }): ReactNode {
  const { game, onClose } = props;
  const t = useTranslations("gradebook.download");
  const name = useNameWithSection(game);
  const { data, error, isFetchedAfterMount, refetch } = useGradebook(
    game.id,
    useGameSection(game)[0],
  );
  const book = isFetchedAfterMount && data;
  return (
    <Dialog title={t("title")} description={name} onClose={onClose}>
      {error && <ErrorState error={error} onRetry={() => void refetch()} />}
      {!error && (book ? <DownloadForm book={book} name={name} /> : <SkeletonRows />)}
    </Dialog>
  );
}
