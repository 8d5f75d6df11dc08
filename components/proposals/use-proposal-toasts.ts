import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useRef } from "react";
import type { StreamEvent } from "@/lib/api-client/follow-stream";
import { api } from "@/lib/client/api/api";
import { rereadWhere } from "@/lib/client/api/reread";
import { toast } from "@/lib/client/browser/toast";
import { pathInGame } from "@/lib/client/games/current-game";
import { rereadProposals, useOpenProposals } from "@/lib/client/proposals/proposal-queries";
import { useStream } from "@/lib/client/stream/live-quotes";
import { isTradingQuery } from "@/lib/client/trading/portfolio-queries";
import { getLifeContract } from "@/lib/contract/life";
import { getProposalContract, type ProposalResource } from "@/lib/contract/proposals";
import { anchorOf } from "./proposal-item";
import { useProposalText } from "./use-proposal-text";

/** Long enough to read it and reach its button. */
const SHOWN_MS = 12_000;
/** As a share of the window's height. */
const IN_SIGHT_ABOVE = 0.75;
const KINDS = {
  OPEN: "info",
  PASSED: "success",
  FAILED: "warning",
  REJECTED: "info",
  EXPIRED: "info",
  WITHDRAWN: "info",
} as const;

/** A toast would only cover its buttons. */
function isInSight(proposal: ProposalResource): boolean {
  const box = document.getElementById(anchorOf(proposal))?.getBoundingClientRect();
  return box !== undefined && box.bottom > 0 && box.top < window.innerHeight * IN_SIGHT_ABOVE;
}

function useTell(): (proposal: ProposalResource) => void {
  const t = useTranslations("proposals");
  const router = useRouter();
  const text = useProposalText();
  return (proposal) => {
    const { id, status, note, reason, gameId } = proposal;
    const isOpen = status === "OPEN";
    const values = { name: text.proposer(proposal), what: text.summary(proposal) };
    // With one id, the outcome takes the place of the call to vote.
    toast[KINDS[status]](t(`toast.${status}`, values), {
      id,
      description: (isOpen ? note : reason) ?? "",
      duration: SHOWN_MS,
      action: {
        label: t(isOpen ? "toast.vote" : "toast.view"),
        onClick: () => router.push(`${pathInGame("/team", gameId)}#${anchorOf(proposal)}`),
      },
    });
  };
}

/** Keeps the page's proposals up with the stream, and tells of new and decided ones. */
export function useProposalToasts(portfolioId: string): void {
  const client = useQueryClient();
  const tell = useTell();
  const { data, dataUpdatedAt } = useOpenProposals(portfolioId);
  const listed = useRef<Set<string>>(null);
  const undecided = useRef(new Set<string>());
  const decided = useRef(new Set<string>());

  const stream = useStream();
  const hear = useEffectEvent(({ type, data: event }: StreamEvent) => {
    // One that is decided at once never appears in the list.
    if (type === "proposal" && event.portfolioId === portfolioId) undecided.current.add(event.id);
    // A new connection may have missed some, and a change of members changes the votes needed.
    if (type === "proposal" || type === "open" || type === "game") rereadProposals(client);
  });
  useEffect(() => stream.onEvent((event) => hear(event)), [stream]);

  const tellOutcome = (proposal: ProposalResource): void => {
    if (proposal.status === "OPEN" || decided.current.has(proposal.id)) return;
    decided.current.add(proposal.id);
    // A plan and its trades have no events of their own.
    if (proposal.plan && proposal.status === "PASSED")
      rereadWhere(
        client,
        (query) => isTradingQuery(query) || query.queryKey[0] === getLifeContract.path,
      );
    tell(proposal);
  };
  // Comparing lists also finds what happened while the tab was hidden, and its stream closed.
  const compare = useEffectEvent((open: readonly ProposalResource[]) => {
    const before = listed.current;
    const ids = new Set(open.map(({ id }) => id));
    const fresh = open.filter(({ id, ownVote }) => before && !before.has(id) && ownVote === null);
    for (const proposal of fresh) if (!isInSight(proposal)) tell(proposal);
    for (const id of undecided.current) {
      if (ids.has(id) || decided.current.has(id)) continue;
      api(getProposalContract, { params: { id } }).then(tellOutcome, () => undefined);
    }
    listed.current = ids;
    undecided.current = new Set(ids);
  });
  useEffect(() => {
    if (data) compare(data.content);
  }, [data, dataUpdatedAt]);
}
