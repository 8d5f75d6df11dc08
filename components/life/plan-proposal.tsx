"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { ProposeButton } from "@/components/proposals/propose-button";
import { Button } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useOpenProposals } from "@/lib/client/proposals/proposal-queries";
import type { LifeView } from "./life-view";
import type { PlanDraft } from "./use-plan-draft";

/** Puts the sliders to the team's vote, after which they go back to the plan that stands. */
export function PlanProposal(props: Omit<LifeView, "portfolio"> & { draft: PlanDraft }): ReactNode {
  const { game, life, draft } = props;
  const t = useTranslations("proposals.plan");
  const tAll = useTranslations("proposals");
  const open = useOpenProposals(life.portfolioId).data?.content;
  const [movesMoney, setMovesMoney] = useState(false);
  const discard = (): void => {
    draft.discard();
    setMovesMoney(false);
  };
  return (
    <>
      {!life.firstPlanOpen && (
        <Checkbox
          label={t("move")}
          checked={movesMoney}
          onChange={({ target }) => setMovesMoney(target.checked)}
        />
      )}
      <ProposeButton
        variant="primary"
        game={game}
        title={t("title")}
        subject={{ plan: draft.toPlan(movesMoney) }}
        onProposed={discard}
      >
        {t("submit")}
      </ProposeButton>
      {draft.isUnsaved && <Button onClick={discard}>{t("undo")}</Button>}
      {open?.some(({ plan }) => plan) && (
        <Notice>
          {t("waiting")}{" "}
          <GameLink href="/team" className="link">
            {tAll("toTeam")}
          </GameLink>
        </Notice>
      )}
    </>
  );
}
