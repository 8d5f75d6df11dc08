"use client";

import { useTranslations } from "next-intl";
import { useEffect, type ReactNode } from "react";
import { useLeaveWarning } from "@/lib/client/browser/use-leave-warning";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useErrorText } from "@/lib/client/api/use-error-text";
import type { Outbox, OutboxState } from "@/lib/client/marking/outbox";

export function SavingStatus({ state }: { state: OutboxState }): ReactNode {
  const t = useTranslations("marking.saving");
  const { waiting, refused, isStalled } = state;
  const isSending = waiting.length > 0;
  const hasTrouble = isStalled || refused.length > 0;
  useLeaveWarning(hasTrouble ? t("leave") : null);
  // Saving goes on after a link is followed, but not after the page is closed.
  useEffect(() => {
    if (!isSending) return;
    const ask = (event: Event): void => event.preventDefault();
    window.addEventListener("beforeunload", ask);
    return () => window.removeEventListener("beforeunload", ask);
  }, [isSending]);
  if (hasTrouble)
    return (
      <p className="ml-auto text-[13px] font-medium text-loss">
        {t("unsaved", { count: waiting.length + refused.length })}
      </p>
    );
  return <p className="ml-auto text-[13px] text-muted">{t(isSending ? "sending" : "saved")}</p>;
}

/** It stays in sight, wherever the page is scrolled to. */
export function SavingTrouble({
  outbox,
  state,
}: {
  outbox: Outbox;
  state: OutboxState;
}): ReactNode {
  const t = useTranslations();
  const errorText = useErrorText();
  const { refused, isStalled } = state;
  return (
    <div className="sticky top-16 z-20 flex max-h-[40dvh] flex-col gap-2 overflow-y-auto empty:hidden">
      <Notice tone="warn">{isStalled && t("marking.saving.stalled")}</Notice>
      {refused.map(({ mark, error }) => (
        <Notice key={`${mark.userId} ${mark.taskId ?? ""}`} tone="error">
          <p>{t("marking.saving.refused", { name: mark.name, cause: errorText(error) })}</p>
          <p className="whitespace-pre-wrap">
            {[mark.change.points ?? [], mark.change.comment || []].flat().join(" · ")}
          </p>
          <div className="mt-2 flex gap-2">
            <Button size="sm" onClick={() => outbox.put(mark)}>
              {t("common.retry")}
            </Button>
            <Button size="sm" onClick={() => outbox.discard(mark)}>
              {t("marking.saving.discard")}
            </Button>
          </div>
        </Notice>
      ))}
    </div>
  );
}
