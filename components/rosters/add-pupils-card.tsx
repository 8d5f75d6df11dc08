"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Card } from "@/components/ui/card";
import type { Roster, Slip } from "@/lib/contract/rosters";
import { LostAnswer } from "./lost-answer";
import { RosterForm } from "./roster-form";
import { RosterPreview } from "./roster-preview";
import { useEnrolment } from "./use-enrolment";

export function AddPupilsCard({
  gameId,
  onSlips,
}: {
  gameId: string;
  onSlips: (slips: Slip[]) => void;
}): ReactNode {
  const t = useTranslations("rosters");
  const [text, setText] = useState("");
  const [read, setRead] = useState<{ roster: Roster; file?: File } | null>(null);
  const finish = (slips: Slip[]): void => {
    setText("");
    setRead(null);
    onSlips(slips);
  };
  const { enrol, repeat, forget } = useEnrolment(gameId, finish);
  const back = (): void => {
    forget();
    setRead(null);
  };
  if (repeat) {
    return (
      <Card title={t("lost.title")}>
        <LostAnswer enrol={enrol} onRepeat={repeat} onBack={back} />
      </Card>
    );
  }
  const step = read ? "preview" : "add";
  return (
    <Card
      title={t(`${step}.title`)}
      description={t(`${step}.text`)}
      className={read ? "lg:col-span-2 lg:[&+*]:col-span-2" : undefined}
    >
      {read ? (
        <RosterPreview gameId={gameId} {...read} onBack={back} enrol={enrol} />
      ) : (
        <RosterForm
          gameId={gameId}
          text={text}
          onText={setText}
          onRead={(roster, file) => setRead({ roster, file })}
        />
      )}
    </Card>
  );
}
