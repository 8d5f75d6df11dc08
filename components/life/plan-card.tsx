"use client";

import { Check, LoaderCircle } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Checkbox } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { hasLink, mayOrder } from "@/lib/client/api/links";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { SIGNED } from "@/lib/client/browser/format";
import type { PlanChoice } from "@/lib/contract/life";
import { SAVINGS } from "@/lib/domain/life/mix";
import type { LifeView } from "./life-view";
import { PlanProposal } from "./plan-proposal";
import { ShareSlider } from "./share-slider";
import { useLifeText } from "./use-life-text";
import { usePlanDraft, type PlanDraft } from "./use-plan-draft";

export const PLAN_ANCHOR = "plan";
/** Where a game has none of its own funds, this many choices are shown at once. */
const OTHERS_SHOWN = 3;

/** The game's choices, and whatever else the plan has named, whose slider stays when it reaches 0. */
function useChoices({ choices, plan }: LifeView["life"]): PlanChoice[] {
  const [named, setNamed] = useState(plan.targets);
  const lacks = (list: readonly { ticker: string }[]) => (one: { ticker: string }) =>
    !list.some(({ ticker }) => ticker === one.ticker);
  if (plan.targets.some(lacks(named))) setNamed([...named, ...plan.targets.filter(lacks(named))]);
  const unknown = { holds: null, feePercent: null, yearPercent: null };
  const others = named.filter(lacks(choices));
  return [...choices, ...others.map(({ ticker, name }) => ({ ticker, name, ...unknown }))];
}

function SaveState({ draft, isChosen }: { draft: PlanDraft; isChosen: boolean }): ReactNode {
  const t = useTranslations("life.plan");
  const state = draft.error ? "failed" : draft.isUnsaved ? "saving" : isChosen ? "saved" : "none";
  return (
    <p role="status" className="flex items-center gap-1 text-[13px] whitespace-nowrap text-muted">
      {state === "saving" && <LoaderCircle aria-hidden className="size-4 animate-spin" />}
      {state === "saved" && <Check aria-hidden className="size-4 text-gain" />}
      {t(`state.${state}`)}
    </p>
  );
}

function VoteState({ draft, isChosen }: { draft: PlanDraft; isChosen: boolean }): ReactNode {
  const t = useTranslations();
  const agreed = isChosen ? "proposals.plan.agreed" : "life.plan.state.none";
  return (
    <p role="status" className="text-[13px] whitespace-nowrap text-muted">
      {t(draft.isUnsaved ? "proposals.plan.draft" : agreed)}
    </p>
  );
}

export function PlanCard({ game, life, portfolio }: LifeView): ReactNode {
  const t = useTranslations("life.plan");
  const tVote = useTranslations("proposals.plan");
  const text = useLifeText(portfolio.currency);
  const errorText = useErrorText();
  const choices = useChoices(life);
  const broad = choices.filter(({ holds }) => holds === "BONDS" || holds === "MARKET");
  const main = broad.length > 0 ? broad : choices.slice(0, OTHERS_SHOWN);
  const more = choices.filter((choice) => !main.includes(choice));
  const starters = main.map(({ ticker }) => ticker);
  const needsVote = hasLink(portfolio, "propose");
  const draft = usePlanDraft(life, starters, { isRunning: game.clock.running, needsVote });
  const [showsMore, setShowsMore] = useState(false);
  if (!showsMore && more.some(({ ticker }) => draft.mix[ticker])) setShowsMore(true);
  const disabled = !mayOrder(portfolio);
  const { positions, cash, equity, interestRates } = portfolio;
  const outside = positions.filter((held) => !choices.some(({ ticker }) => ticker === held.ticker));

  const sliderOf = (key: string, value: string) => {
    const share = Number(equity) > 0 ? (100 * Number(value)) / Number(equity) : 0;
    const percent = draft.mix[key] ?? 0;
    return {
      percent,
      disabled,
      percentText: text.percent(percent, 2),
      heldText:
        Number(value) < 0
          ? t("owed", { amount: text.money(-Number(value)) })
          : t("held", {
              amount: text.money(value),
              percent: text.percent(Math.min(share, 100), 0),
            }),
      onChange: (to: number) => draft.setShare(key, to),
      onHold: draft.setHeld,
    };
  };
  const State = needsVote ? VoteState : SaveState;
  const rate = interestRates?.[Number(cash) < 0 ? "loanRatePercent" : "cashRatePercent"] ?? "0";
  return (
    <div id={PLAN_ANCHOR} className="min-w-0 scroll-mt-28">
      <Card title={t("title")} action={<State draft={draft} isChosen={life.plan.chosen} />}>
        <p className="text-[13px] text-muted">{needsVote ? tVote("text") : t("text")}</p>
        <ul className="divide-y">
          <ShareSlider
            name={t("savings")}
            explanation={t("explain.SAVINGS")}
            recent={t("interest", { rate: text.percent(rate, 1) })}
            {...sliderOf(SAVINGS, cash)}
          />
          {[...main, ...(showsMore ? more : [])].map(
            ({ ticker, name, holds, feePercent, yearPercent }) => (
              <ShareSlider
                key={ticker}
                name={name}
                explanation={t(`explain.${holds ?? "OTHER"}`, {
                  fee: text.percent(feePercent ?? 0, 2),
                })}
                recent={yearPercent && t("year", { move: text.percent(yearPercent, 0, SIGNED) })}
                {...sliderOf(
                  ticker,
                  positions.find((held) => held.ticker === ticker)?.value ?? "0",
                )}
              />
            ),
          )}
        </ul>
        <div className="flex flex-col gap-3">
          {more.length > 0 && !showsMore && (
            <Button onClick={() => setShowsMore(true)}>{t("showMore")}</Button>
          )}
          {!disabled && (
            <div className="flex flex-col gap-3 border-t pt-3">
              <p className="text-[13px] text-muted">
                {t(life.firstPlanOpen ? "firstText" : "moveText")}
              </p>
              {!needsVote && !life.firstPlanOpen && (
                <Button busy={draft.isMovingMoney} onClick={() => draft.save({ movesMoney: true })}>
                  {t("move")}
                </Button>
              )}
              <Checkbox
                label={t("yearly")}
                hint={t("yearlyText")}
                checked={draft.rebalance === "YEARLY"}
                onChange={({ target }) => draft.setRebalance(target.checked ? "YEARLY" : "NEVER")}
              />
              {needsVote && <PlanProposal game={game} life={life} draft={draft} />}
              {!needsVote && !life.plan.chosen && draft.mix[SAVINGS] === 100 && (
                <Button onClick={() => draft.save()}>{t("keep")}</Button>
              )}
            </div>
          )}
          {draft.error && (
            <Notice tone="error">
              {errorText(draft.error)}{" "}
              <button type="button" className="link" onClick={() => draft.save()}>
                {t("retry")}
              </button>
            </Notice>
          )}
          {life.plan.rebalanceDue && !disabled && <Notice>{t("due")}</Notice>}
          {life.plan.targets.map(({ ticker, name, refusal }) => (
            <Notice key={ticker} tone="warn">
              {refusal && t("refused", { name, refusal })}
            </Notice>
          ))}
          {outside.length > 0 && (
            <p className="text-[13px] text-muted">
              {t("outside", {
                count: outside.length,
                amount: text.money(outside.reduce((sum, { value }) => sum + Number(value), 0)),
              })}{" "}
              <GameLink href="/portfolio" className="link">
                {t("toPortfolio")}
              </GameLink>
            </p>
          )}
        </div>
      </Card>
    </div>
  );
}
