"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { lazyDialog } from "@/components/ui/lazy-dialog";
import { Notice } from "@/components/ui/notice";
import { hasLink } from "@/lib/client/api/links";
import type { PupilResource } from "@/lib/contract/pupils";

const ClassNamesDialog = lazyDialog(
  async () => (await import("./class-names-dialog")).ClassNamesDialog,
);

/** One notice for each reason and teacher. */
function PasswordRefusals({ pupils }: { pupils: PupilResource[] }): ReactNode {
  const t = useTranslations("rosters.noPassword");
  const reasons = pupils.flatMap(({ passwordRefusal, teacherId }) =>
    passwordRefusal ? t(passwordRefusal, { teacher: teacherId ?? "" }) : [],
  );
  return [...new Set(reasons)].map((reason) => <Notice key={reason}>{reason}</Notice>);
}

interface ClassActionsProps {
  gameId: string;
  section: string | undefined;
  /** Those on screen. */
  pupils: PupilResource[];
  isWholeClass: boolean;
  onResetAll: () => void;
}

export function ClassActions(props: ClassActionsProps): ReactNode {
  const { gameId, section, pupils, isWholeClass, onResetAll } = props;
  const t = useTranslations("rosters");
  const [kind, setKind] = useState<"lockAll" | "unlockAll" | null>(null);
  // These are for the whole game, which a list of one section would hide.
  const offers = (section ? [] : (["lockAll", "unlockAll"] as const)).filter(
    (offer) =>
      !isWholeClass ||
      pupils.some(({ nameLocked, fullName, listedName }) =>
        offer === "lockAll" ? !nameLocked || fullName !== listedName : nameLocked,
      ),
  );
  return (
    <div className="flex flex-col gap-3 border-t p-4">
      <PasswordRefusals pupils={pupils} />
      <div className="flex flex-wrap gap-2">
        {pupils.some((pupil) => hasLink(pupil, "password")) && (
          <Button onClick={onResetAll}>
            {t(section ? "resetSection.confirm" : "resetAll.confirm")}
          </Button>
        )}
        {offers.map((offer) => (
          <Button key={offer} {...ClassNamesDialog.prefetch} onClick={() => setKind(offer)}>
            {t(`${offer}.confirm`)}
          </Button>
        ))}
      </div>
      {kind && <ClassNamesDialog gameId={gameId} kind={kind} onClose={() => setKind(null)} />}
    </div>
  );
}
