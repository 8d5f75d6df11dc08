import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { AssignmentResource } from "@/lib/contract/assignments";

/** With its weekday, which is what a class plans by. */
export function useSchoolTime(): (instant: string) => string {
  const locale = useLocale();
  return (instant) => {
    const date = new Date(instant);
    return date.toLocaleString(locale, {
      ...{ weekday: "short", day: "numeric", month: "short", hour: "numeric", minute: "2-digit" },
      ...(date.getFullYear() !== new Date().getFullYear() && { year: "numeric" }),
    });
  };
}

export function DueDate({
  dueDate,
  phase,
}: Pick<AssignmentResource, "dueDate" | "phase">): ReactNode {
  const t = useTranslations("coursework.dates");
  const timeOf = useSchoolTime();
  if (!dueDate) return t("none");
  return t(phase === "PAST_DUE" ? "wasDue" : "due", { date: timeOf(dueDate) });
}
