"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Card } from "@/components/ui/card";
import type { Roster, Slip } from "@/lib/contract/rosters";
import { RosterForm } from "./roster-form";
import { RosterPreview } from "./roster-preview";

export function AddPupilsCard({
  gameId,
  onSlips,
}: {
  gameId: string;
  onSlips: (slips: Slip[]) => void;
}): ReactNode {
  const t = useTranslations("rosters");
  const [text, setText] = useState("");
  const [roster, setRoster] = useState<Roster | null>(null);
  const finish = (slips: Slip[]): void => {
    setText("");
    setRoster(null);
    onSlips(slips);
  };
  const step = roster ? "preview" : "add";
  return (
    <Card title={t(`${step}.title`)} description={t(`${step}.text`)}>
      {roster ? (
        <RosterPreview
          gameId={gameId}
          roster={roster}
          onBack={() => setRoster(null)}
          onEnrolled={finish}
        />
      ) : (
        <RosterForm gameId={gameId} text={text} onText={setText} onRead={setRoster} />
      )}
    </Card>
  );
}
