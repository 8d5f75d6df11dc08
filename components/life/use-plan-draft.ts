import { useMutation } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useEffect, useEffectEvent, useState } from "react";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import { useSetPlan } from "@/lib/client/life/life-queries";
import type { LifeResource } from "@/lib/contract/life";
import type { NewPlan, PlanResource } from "@/lib/contract/plans";
import { SAVINGS, withShare, type Mix } from "@/lib/domain/life/mix";

/** How long the controls must rest. A running clock would make several plans of one made slowly. */
const REST_MS = { paused: 1_000, running: 2_500 };

interface Draft {
  mix: Mix;
  rebalance: PlanResource["rebalance"];
  /** The mix before this slider was first moved, so that moving it back restores the others. */
  moved?: { key: string; from: Mix };
}

function draftOf({ targets, savingsPercent, rebalance }: PlanResource): Draft {
  const shares = targets.map(({ ticker, percent }) => [ticker, Number(percent)] as const);
  return { mix: { ...Object.fromEntries(shares), [SAVINGS]: Number(savingsPercent) }, rebalance };
}

export interface PlanDraft extends Omit<Draft, "moved"> {
  isUnsaved: boolean;
  isMovingMoney: boolean;
  /** Of the latest save. The draft then stays until it is changed or saved again. */
  error: Error | null;
  setShare: (key: string, percent: number) => void;
  setRebalance: (rebalance: Draft["rebalance"]) => void;
  /** Nothing is saved while a slider is held. */
  setHeld: (isHeld: boolean) => void;
  save: (options?: { movesMoney: boolean }) => void;
  toPlan: (movesMoney: boolean) => NewPlan;
  discard: () => void;
}

/** The plan as its player is changing it. It saves itself unless it needs a vote, and no new month disturbs it. */
export function usePlanDraft(
  life: LifeResource,
  starters: readonly string[],
  { isRunning, needsVote }: { isRunning: boolean; needsVote: boolean },
): PlanDraft {
  const setPlan = useSetPlan(life.portfolioId);
  const t = useTranslations("life.plan");
  const errorText = useErrorText();
  const [draft, setDraft] = useState<Draft | null>(null);
  const [isHeld, setHeld] = useState(false);
  const shown = draft ?? draftOf(life.plan);
  const planOf = ({ mix, rebalance }: Draft, movesMoney: boolean): NewPlan => ({
    targets: Object.entries(mix)
      .filter(([key, percent]) => key !== SAVINGS && percent > 0)
      .map(([ticker, percent]) => ({ ticker, percent: String(percent) })),
    rebalance,
    rebalanceNow: movesMoney || life.firstPlanOpen,
  });
  const { mutate, reset, isPending, error, variables } = useMutation({
    scope: { id: `plan ${life.portfolioId}` },
    mutationFn: ({ sent, movesMoney }: { sent: Draft; movesMoney: boolean }) =>
      setPlan(planOf(sent, movesMoney)),
    // The card's own notice may be scrolled out of sight.
    onError: (failure) => toast.error(t("state.failed"), { description: errorText(failure) }),
    onSuccess: (_, { sent }) => setDraft((latest) => (latest === sent ? null : latest)),
  });
  const save: PlanDraft["save"] = (options) =>
    mutate({ sent: shown, movesMoney: options?.movesMoney ?? false });

  const saveDraft = useEffectEvent(() => {
    if (!needsVote && draft && draft !== variables?.sent) save();
  });
  const restMs = useEffectEvent(() => REST_MS[isRunning ? "running" : "paused"]);
  useEffect(() => {
    if (!draft || isHeld) return;
    const timer = setTimeout(() => saveDraft(), restMs());
    return () => clearTimeout(timer);
  }, [draft, isHeld]);
  // Leaving the page, or putting the phone away, does not wait for the rest.
  useEffect(() => {
    const saveNow = (): void => saveDraft();
    document.addEventListener("visibilitychange", saveNow);
    return () => {
      document.removeEventListener("visibilitychange", saveNow);
      saveNow();
    };
  }, []);

  const change = (next: Draft): void => {
    if (error) reset();
    setDraft(next);
  };
  return {
    mix: shown.mix,
    rebalance: shown.rebalance,
    isUnsaved: draft !== null,
    isMovingMoney: isPending && variables.movesMoney,
    error,
    setShare: (key, percent) => {
      const moved = shown.moved?.key === key ? shown.moved : { key, from: shown.mix };
      change({ ...shown, mix: withShare(moved.from, key, percent, starters), moved });
    },
    setRebalance: (rebalance) => change({ ...shown, rebalance }),
    setHeld,
    save,
    toPlan: (movesMoney) => planOf(shown, movesMoney),
    discard: () => setDraft(null),
  };
}
