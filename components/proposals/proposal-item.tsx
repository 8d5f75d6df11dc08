"use client";

import clsx from "clsx";
import { Clock } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { useGameMoment } from "@/lib/client/games/use-game-moment";
import type { ProposalResource } from "@/lib/contract/proposals";
import { ProposedOrder } from "./proposed-order";
import { ProposedPlan } from "./proposed-plan";
import { Tally } from "./tally";
import { TimeLeft } from "./time-left";
import { useProposalText } from "./use-proposal-text";
import { VoteButtons } from "./vote-buttons";

const TONES = {
  OPEN: "accent",
  PASSED: "gain",
  FAILED: "warn",
  REJECTED: "loss",
  EXPIRED: "neutral",
  WITHDRAWN: "neutral",
} as const;

export function anchorOf({ id }: ProposalResource): string {
  return `proposal-${id}`;
}

export function ProposalItem(props: { proposal: ProposalResource; className?: string }): ReactNode {
  const { proposal, className } = props;
  const { status, orders, cancels, plan, note, reason, currency } = proposal;
  const t = useTranslations();
  const text = useProposalText();
  const momentText = useGameMoment();
  return (
    <article
      id={anchorOf(proposal)}
      aria-label={text.summary(proposal)}
      className={clsx("flex scroll-mt-20 flex-col gap-2.5 wrap-anywhere", className)}
    >
      <div className="flex flex-wrap items-center justify-between gap-x-3 gap-y-1">
        <p className="text-[13px] text-muted">
          <span className="font-medium text-ink">{text.proposer(proposal)}</span> ·{" "}
          {momentText(proposal.date)}
        </p>
        <Badge tone={TONES[status]}>
          {status === "OPEN" ? (
            <>
              <Clock aria-hidden /> <TimeLeft expiresAt={proposal.expiresAt} />
            </>
          ) : (
            t(`proposals.status.${status}`)
          )}
        </Badge>
      </div>
      <ul className="flex flex-col gap-2">
        {cancels.map((order) => (
          <li key={order.orderId}>
            <p className="text-base font-semibold">
              {t("orders.cancelNamed", { order: text.headline(order, currency) })}
            </p>
            <p className="text-[13px]">{text.conditions(order, order.priceCurrency)}</p>
          </li>
        ))}
        {orders.map((order, place) => (
          <ProposedOrder key={place} order={order} proposal={proposal} />
        ))}
        {plan && (
          <li>
            <p className="text-base font-semibold">{t("proposals.plan.title")}</p>
            <ProposedPlan plan={plan} portfolioId={proposal.portfolioId} />
          </li>
        )}
      </ul>
      {note && <q className="border-l-2 pl-2.5">{note}</q>}
      {reason && <p className="text-[13px] font-medium">{reason}</p>}
      <Tally proposal={proposal} />
      <VoteButtons proposal={proposal} />
    </article>
  );
}
