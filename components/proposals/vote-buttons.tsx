"use client";

import { ThumbsDown, ThumbsUp } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { hasLink } from "@/lib/client/api/links";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import { useAnswerProposal, type Answer } from "@/lib/client/proposals/proposal-queries";
import type { ProposalResource } from "@/lib/contract/proposals";

const SIDES = [
  { vote: "FOR", Icon: ThumbsUp, look: "aria-pressed:border-gain aria-pressed:bg-gain-soft" },
  { vote: "AGAINST", Icon: ThumbsDown, look: "aria-pressed:border-loss aria-pressed:bg-loss-soft" },
] as const;

export function VoteButtons({ proposal }: { proposal: ProposalResource }): ReactNode {
  const t = useTranslations("proposals");
  const errorText = useErrorText();
  const answer = useAnswerProposal(proposal.id);
  const { ownVote, votesFor, votesNeeded } = proposal;
  if (!hasLink(proposal, "vote")) return null;

  // A proposal that was decided meanwhile has left the list, so a refusal is told by a toast.
  const pressing = (given: Answer) => ({
    busy: answer.isPending && answer.variables === given,
    onClick: () => {
      if (answer.isPending || given === ownVote) return;
      answer.mutateAsync(given).catch((error: unknown) => toast.error(errorText(error)));
    },
  });
  const decides = ownVote !== "FOR" && votesFor + 1 >= votesNeeded;
  return (
    <div className="flex flex-col gap-1.5">
      <div className="grid grid-cols-2 gap-2">
        {SIDES.map(({ vote, Icon, look }) => (
          <Button
            key={vote}
            aria-pressed={ownVote === vote}
            className={`min-h-12 text-base ${look}`}
            {...pressing(vote)}
          >
            <Icon aria-hidden fill={ownVote === vote ? "currentColor" : "none"} />
            {t(`vote.${vote}`)}
          </Button>
        ))}
      </div>
      <div className="flex min-h-8 items-center justify-between gap-2 text-[13px] text-muted">
        <p>{decides ? t("youDecide") : ownVote && t("mayChange")}</p>
        {hasLink(proposal, "withdraw") && (
          <Button size="sm" {...pressing("WITHDRAW")}>
            {t("withdraw")}
          </Button>
        )}
      </div>
    </div>
  );
}
