"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useErrorText } from "@/lib/client/api/use-error-text";
import type { Enrolling } from "./use-enrolment";

interface LostAnswerProps {
  enrol: Enrolling["enrol"];
  onRepeat: () => void;
  onBack: () => void;
}

/** Takes the preview's place, since a changed list would no longer be the one that was sent. */
export function LostAnswer({ enrol, onRepeat, onBack }: LostAnswerProps): ReactNode {
  const t = useTranslations("rosters");
  const errorText = useErrorText();
  return (
    <div className="flex flex-col gap-4">
      <Notice tone="warn">{t("lost.advice")}</Notice>
      <Notice tone="error">
        {enrol.isError && enrol.variables.body.repeat && errorText(enrol.error)}
      </Notice>
      <div className="flex flex-wrap gap-2">
        <Button autoFocus variant="primary" busy={enrol.isPending} onClick={onRepeat}>
          {t("lost.repeat")}
        </Button>
        <Button disabled={enrol.isPending} onClick={onBack}>
          {t("preview.back")}
        </Button>
      </div>
      <p className="text-[13px] text-muted">{t("lost.later", { button: t("resetAll.confirm") })}</p>
    </div>
  );
}
