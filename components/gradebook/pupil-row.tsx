"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import { memo, type ReactNode } from "react";
import { playerName, PlayerNameLine } from "@/components/ui/player-name";
import { useFormat } from "@/lib/client/browser/format";
import { percentOf, standingOf, type Column, type Pupil } from "@/lib/client/gradebook/gradebook";
import { markingPath } from "./marking-path";
import { MARKS } from "./score-marks";

const FIXED = "z-10 border-b bg-surface px-2 group-hover:bg-subtle";
const ONE_DECIMAL = { minimumFractionDigits: 0, maximumFractionDigits: 1 };

interface PupilRowProps {
  pupil: Pupil;
  assignments: readonly Column[];
  section: string | undefined;
  /** The column whose link Tab reaches, if it is in this row. */
  tabStop: number | undefined;
}

export const PupilRow = memo(function PupilRow(props: PupilRowProps): ReactNode {
  const { pupil, assignments, section, tabStop } = props;
  const t = useTranslations("gradebook.words");
  const format = useFormat();
  const [name, percent] = [playerName(pupil), percentOf(pupil)];

  const cell = (assignment: Column, at: number): ReactNode => {
    const score = pupil.scores[at];
    if (!score) return null;
    const standing = standingOf(score, assignment);
    const isExcused = standing === "EXCUSED";
    const isGrade = standing === "SCORED" || standing === "MISSING";
    const points = (isGrade || score.points > 0) && format.number(score.points);
    const isLate = score.late && !isExcused;
    const told = [points, standing !== "SCORED" && t(standing), isLate && t("LATE")];
    return (
      <td key={assignment.id} className="border-b p-0">
        <a
          href={markingPath(assignment, section, pupil.userId)}
          tabIndex={at === tabStop ? 0 : -1}
          aria-label={`${name}, ${assignment.title}: ${told.filter(Boolean).join(", ")}`}
          className={clsx(
            "flex h-11 items-center justify-end gap-1 px-2 -outline-offset-2 hover:bg-accent-soft",
            !isGrade && "text-muted",
          )}
        >
          {isLate && MARKS.LATE}
          {isExcused ? t(standing) : standing !== "SCORED" && MARKS[standing]}
          {points}
        </a>
      </td>
    );
  };

  return (
    <tr className="group hover:bg-subtle">
      <th
        scope="row"
        title={name}
        className={clsx(FIXED, "sticky left-0 text-left font-medium max-sm:border-r sm:pl-4")}
      >
        <div className="line-clamp-2 leading-4 wrap-anywhere sm:line-clamp-1 sm:leading-5">
          <PlayerNameLine player={pupil} />
        </div>
        {!section && (
          <div className="truncate text-xs font-normal text-muted max-sm:hidden">
            {pupil.section}
          </div>
        )}
      </th>
      <td className={clsx(FIXED, "border-r text-right sm:sticky sm:left-52")}>
        <div className="flex items-center justify-end gap-1 font-semibold">
          {pupil.scores.some(({ toMarkCount }) => toMarkCount > 0) && (
            <span role="img" aria-label={t("TO_MARK")}>
              {MARKS.TO_MARK}
            </span>
          )}
          {percent === null ? "–" : format.percent(percent, ONE_DECIMAL)}
        </div>
        <div className="text-xs whitespace-nowrap text-muted">
          {format.number(pupil.points)} / {format.number(pupil.possiblePoints)}
        </div>
      </td>
      {assignments.map(cell)}
      <td aria-hidden className="border-b" />
    </tr>
  );
});
