"use client";

import clsx from "clsx";
import { ArrowUp } from "lucide-react";
import { useRouter } from "next/navigation";
import { useLocale, useTranslations } from "next-intl";
import { useDeferredValue, type MouseEvent, type ReactNode } from "react";
import type { Column, Pupil } from "@/lib/client/gradebook/gradebook";
import { markingPath } from "./marking-path";
import { PupilRow } from "./pupil-row";
import { useCellKeys } from "./use-cell-keys";

/** These are drawn at once, and the others in the background. */
const FIRST_ROWS = 30;
const HEAD = "sticky top-0 h-20 border-y bg-surface px-2 py-1.5 align-bottom text-xs font-medium";

interface GradebookTableProps {
  assignments: readonly Column[];
  pupils: readonly Pupil[];
  section: string | undefined;
  byTotal: boolean;
  onSort: (sort: "name" | "total") => void;
}

export function GradebookTable(props: GradebookTableProps): ReactNode {
  const { assignments, section, byTotal, onSort } = props;
  const t = useTranslations("gradebook");
  const locale = useLocale();
  const router = useRouter();
  const isWhole = useDeferredValue(true, false);
  const pupils = isWhole ? props.pupils : props.pupils.slice(0, FIRST_ROWS);
  const { stop, bodyProps } = useCellKeys(pupils.length, assignments.length);

  // One handler in place of thousands of Links.
  const follow = (event: MouseEvent): void => {
    const href = event.target instanceof Element && event.target.closest("a")?.getAttribute("href");
    if (!href || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    router.push(href);
  };
  const sortHead = (sort: "name" | "total", className: string): ReactNode => {
    const isSorted = byTotal === (sort === "total");
    return (
      <th
        scope="col"
        aria-sort={isSorted ? "ascending" : undefined}
        className={clsx(HEAD, className)}
      >
        <button
          type="button"
          className="inline-flex min-h-6 items-center gap-1"
          onClick={() => onSort(sort)}
        >
          {t(`words.${sort}`)}
          {isSorted && <ArrowUp aria-hidden className="size-3.5" />}
        </button>
      </th>
    );
  };

  return (
    <div
      role="group"
      aria-label={t("table.title")}
      tabIndex={0}
      className="isolate -outline-offset-2 max-h-[80dvh] scroll-pt-20 scroll-pl-28 overflow-auto sm:scroll-pl-76 print:max-h-none print:overflow-visible"
    >
      <table
        aria-label={t("table.title")}
        className="w-full table-fixed border-separate border-spacing-0 text-[13px] tabular-nums"
        onClick={follow}
      >
        <thead>
          <tr>
            {sortHead("name", "left-0 z-30 w-28 text-left max-sm:border-r sm:w-52 sm:pl-4")}
            {sortHead("total", "z-20 w-24 border-r text-right sm:left-52 sm:z-30")}
            {assignments.map((assignment) => (
              <th key={assignment.id} scope="col" className={clsx(HEAD, "z-20 w-28 text-right")}>
                <a
                  href={markingPath(assignment, section)}
                  title={assignment.title}
                  className="line-clamp-3 min-h-6 content-end wrap-anywhere hyphens-auto hover:underline"
                >
                  {assignment.title}
                </a>
                <span className="block truncate font-normal text-muted">
                  {assignment.dueDate &&
                    `${new Date(assignment.dueDate).toLocaleDateString(locale, { day: "numeric", month: "short" })} · `}
                  {t("table.outOf", { points: assignment.possiblePoints })}
                </span>
              </th>
            ))}
            {/* It takes the spare width, so that the fixed columns keep theirs. */}
            <td aria-hidden className="sticky top-0 z-20 border-y bg-surface" />
          </tr>
        </thead>
        <tbody {...bodyProps}>
          {pupils.map((pupil, row) => (
            <PupilRow
              key={pupil.userId}
              {...{ pupil, assignments, section }}
              tabStop={row === stop.row ? stop.column : undefined}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}
