"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useId, useRef, useState, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { api } from "@/lib/client/api/api";
import { hasLink } from "@/lib/client/api/links";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { invalidateDatasets } from "@/lib/client/datasets/dataset-queries";
import { decideDoubtContract, type DoubtResource } from "@/lib/contract/doubts";
import { DoubtChart } from "./doubt-chart";

interface DoubtRowProps {
  datasetId: string;
  doubt: DoubtResource;
  /** The ticker has other open doubts of this kind. */
  hasAlike: boolean;
}

export function DoubtRow({ datasetId, doubt, hasAlike }: DoubtRowProps): ReactNode {
  const t = useTranslations("datasets.doubts");
  const errorText = useErrorText();
  const client = useQueryClient();
  const id = useId();
  const heading = useRef<HTMLHeadingElement>(null);
  const [alike, setAlike] = useState(false);
  const { ticker, kind, decision, choices } = doubt;
  const decide = useMutation({
    mutationFn: (choice: DoubtResource["decision"]) =>
      api(decideDoubtContract, {
        params: { id: datasetId, doubtId: doubt.id },
        body: { decision: choice, alike: alike && hasAlike },
      }),
    async onSuccess() {
      await invalidateDatasets(client);
      // The button that was pressed is gone.
      heading.current?.focus();
    },
  });
  const mayDecide = hasLink(doubt, "decide");
  const shown = choices.filter((choice) => (decision ? choice.decision === decision : mayDecide));
  return (
    <li
      aria-labelledby={id}
      className="grid gap-x-6 gap-y-3 border-t px-4 py-3 md:grid-cols-[1fr_17rem] md:grid-rows-[auto_1fr]"
    >
      <div className="min-w-0">
        <h3
          id={id}
          ref={heading}
          tabIndex={-1}
          className="flex flex-wrap items-center gap-x-2 font-medium outline-none"
        >
          {t("heading", { ticker, kind: t(`kinds.${kind}`) })}
          <Badge tone={decision ? "gain" : "warn"}>{t(`decided.${decision ?? "OPEN"}`)}</Badge>
        </h3>
        <p className="mt-1 text-[13px] wrap-anywhere">{doubt.description}</p>
      </div>
      <div className="md:row-span-2">
        <DoubtChart doubt={doubt} />
      </div>
      <div className="flex flex-col gap-2 text-[13px] empty:hidden">
        {shown.map((choice, at) => (
          <div key={choice.decision} className="flex items-center gap-3">
            {mayDecide && (
              <Button
                size="sm"
                className="w-28"
                aria-describedby={`${id}-${at}`}
                busy={decide.isPending && decide.variables === (decision ? null : choice.decision)}
                onClick={() => decide.isPending || decide.mutate(decision ? null : choice.decision)}
              >
                {t(decision ? "undo" : `decide.${choice.decision}`)}
              </Button>
            )}
            <p id={`${id}-${at}`} className="min-w-0 text-muted wrap-anywhere">
              {choice.effect}
            </p>
          </div>
        ))}
        {mayDecide && hasAlike && (
          <Checkbox
            label={t("alike", { ticker })}
            checked={alike}
            onChange={({ target }) => setAlike(target.checked)}
          />
        )}
        <Notice tone="error">{decide.isError && errorText(decide.error)}</Notice>
      </div>
    </li>
  );
}
