import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { SubmissionStatus } from "@/lib/domain/coursework/score";

const TONES = {
  NOT_STARTED: "neutral",
  STARTED: "accent",
  HANDED_IN: "gain",
  EXCUSED: "neutral",
} as const;

/** Where one pupil stands with one assignment. A second badge says that some of it was late. */
export function StatusBadge(props: { status: SubmissionStatus; late?: boolean }): ReactNode {
  const t = useTranslations("coursework");
  const { status, late } = props;
  return (
    <span className="inline-flex flex-wrap gap-1">
      <Badge tone={TONES[status]}>{t(`status.${status}`)}</Badge>
      {late && status !== "EXCUSED" && <Badge tone="warn">{t("late")}</Badge>}
    </span>
  );
}
