"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { ProposalResource } from "@/lib/contract/proposals";
import { VOTES } from "@/lib/domain/votes/tally";

/** A piece for each member: those for it from the left, those against it from the right. */
function TallyBar({ votesFor, votesAgainst, memberCount }: ProposalResource): ReactNode {
  const colourAt = (place: number): string =>
    place < votesFor ? "bg-gain" : place >= memberCount - votesAgainst ? "bg-loss" : "bg-line";
  return (
    <div aria-hidden className="mb-1 flex h-2 gap-0.5 overflow-hidden rounded-full">
      {Array.from({ length: memberCount }, (_, place) => (
        <span key={place} className={`flex-1 ${colourAt(place)}`} />
      ))}
    </div>
  );
}

export function Tally({ proposal }: { proposal: ProposalResource }): ReactNode {
  const t = useTranslations("proposals");
  const { status, votes, votesFor, votesAgainst, votesNeeded, memberCount } = proposal;
  const counts = { FOR: votesFor, AGAINST: votesAgainst };
  return (
    <div className="flex flex-col gap-0.5 text-[13px]">
      {status === "OPEN" && (
        <>
          <TallyBar {...proposal} />
          <p className="font-medium">
            {votesFor < votesNeeded
              ? t("needs", { count: votesNeeded - votesFor, members: memberCount })
              : t("paused")}
          </p>
        </>
      )}
      {VOTES.filter((side) => counts[side] > 0).map((side) => (
        <p key={side} className="text-muted">
          <span className={side === "FOR" ? "font-medium text-gain" : "font-medium text-loss"}>
            {t(`count.${side}`, { count: counts[side] })}
          </span>{" "}
          {votes
            .filter(({ vote }) => vote === side)
            .map(({ userId, fullName }) => fullName ?? userId)
            .join(", ")}
        </p>
      ))}
    </div>
  );
}
