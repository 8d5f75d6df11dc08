"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { playerName } from "@/components/ui/player-name";
import { ProgressBar } from "@/components/ui/progress-bar";
import { workOn } from "@/lib/client/marking/answers";
import type { TaskResource } from "@/lib/contract/assignments";
import type { Marking } from "./marking";

function Spread({ task, pupils }: { task: TaskResource } & Pick<Marking, "pupils">): ReactNode {
  const t = useTranslations("marking");
  const options = (task.options ?? []).map((text, place) => ({
    text,
    choosers: pupils.filter((pupil) => workOn(pupil, task.id)?.choice === place),
  }));
  const count = options.reduce((sum, { choosers }) => sum + choosers.length, 0);
  return (
    <Card
      title={task.description}
      description={t("choices.answered", { count, total: pupils.length })}
    >
      <ul className="flex flex-col gap-3">
        {options.map(({ text, choosers }, place) => {
          const share = choosers.length / (count || 1);
          return (
            <li key={place}>
              <details>
                <summary className="min-h-6 rounded-sm wrap-anywhere">
                  <span className="float-right ml-3 tabular-nums">
                    {t("choices.share", { count: choosers.length, share })}
                  </span>
                  {text} {place === task.correctOption && <Badge tone="gain">{t("right")}</Badge>}
                </summary>
                <p className="pb-2 text-[13px] text-muted wrap-anywhere">
                  {choosers.map(playerName).join(", ") || t("choices.nobody")}
                </p>
              </details>
              <ProgressBar label={text} fraction={share} />
            </li>
          );
        })}
      </ul>
    </Card>
  );
}

/** How the class chose, for each multiple-choice question. */
export function ChoicesView({ marking }: { marking: Marking }): ReactNode {
  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-2">
      {marking.assignment.tasks
        .filter(({ kind }) => kind === "MULTIPLE_CHOICE")
        .map((task) => (
          <Spread key={task.id} task={task} pupils={marking.pupils} />
        ))}
    </div>
  );
}
