import { Clock, PenLine, TriangleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

/** Each has a shape of its own, so that none is told by colour alone. */
export const MARKS = {
  TO_MARK: <PenLine aria-hidden className="size-3.5 shrink-0 text-accent" />,
  MISSING: <TriangleAlert aria-hidden className="size-3.5 shrink-0 text-loss" />,
  LATE: <Clock aria-hidden className="size-3.5 shrink-0 text-warn" />,
  NOT_YET: <span aria-hidden>…</span>,
};

export function Legend(): ReactNode {
  const t = useTranslations("gradebook");
  return (
    <div className="flex flex-wrap gap-x-4 gap-y-1 px-4 py-3 text-xs text-muted">
      {Object.entries(MARKS).map(([name, mark]) => (
        <span key={name} className="flex items-center gap-1">
          {mark}
          {t(`words.${name}`)}
        </span>
      ))}
      <span className="ml-auto max-sm:hidden print:hidden">{t("table.keys")}</span>
    </div>
  );
}
