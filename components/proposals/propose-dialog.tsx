"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Dialog } from "@/components/ui/dialog";
import { toast } from "@/lib/client/browser/toast";
import type { GameResource } from "@/lib/contract/games";
import { ProposedPlan } from "./proposed-plan";
import { SubjectForm } from "./subject-form";
import { useProposalForm, type Subject } from "./use-proposal-form";

interface ProposeDialogProps {
  game: GameResource;
  title: string;
  subject: Subject;
  onProposed?: () => void;
  onClose: () => void;
}

/** Asks for the reason and the deadline of a cancel or a plan. */
export function ProposeDialog(props: ProposeDialogProps): ReactNode {
  const { game, title, subject, onProposed, onClose } = props;
  const t = useTranslations("proposals");
  const form = useProposalForm(game, ({ id, status }) => {
    if (status === "OPEN") toast.success(t("sent"), { id });
    onProposed?.();
    onClose();
  });
  return (
    <Dialog title={title} description={t("rule")} onClose={onClose}>
      <SubjectForm form={form} subject={subject} label={t("form.submit")}>
        {subject.plan && game.portfolioId && (
          <ProposedPlan plan={subject.plan} portfolioId={game.portfolioId} />
        )}
      </SubjectForm>
    </Dialog>
  );
}
