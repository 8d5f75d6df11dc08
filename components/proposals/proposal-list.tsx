"use client";

import { Vote } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, type ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PagedList } from "@/components/ui/paged-list";
import { QueryState } from "@/components/ui/query-state";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { useGameId } from "@/lib/client/games/current-game";
import { useGame } from "@/lib/client/games/game-queries";
import { useDecidedProposals, useOpenProposals } from "@/lib/client/proposals/proposal-queries";
import type { ProposalResource } from "@/lib/contract/proposals";
import { anchorOf, ProposalItem } from "./proposal-item";

interface OfPortfolio {
  portfolioId: string;
}

function Items({ proposals }: { proposals: readonly ProposalResource[] }): ReactNode {
  // The browser looked for the address's anchor before the list was there.
  const wanted = proposals.map(anchorOf).find((anchor) => location.hash === `#${anchor}`);
  useEffect(() => {
    if (wanted) document.getElementById(wanted)?.scrollIntoView({ block: "nearest" });
  }, [wanted]);
  return proposals.map((proposal) => (
    <ProposalItem key={proposal.id} proposal={proposal} className="border-t p-4" />
  ));
}

function NoneOpen({ portfolioId }: OfPortfolio): ReactNode {
  const t = useTranslations("proposals.none");
  const game = useGame(useGameId()).data;
  if (game?.portfolioId !== portfolioId || game.clock.ended)
    return <EmptyState icon={Vote} title={t("title")} />;
  const way = game.income === null ? "trade" : "plan";
  return (
    <EmptyState icon={Vote} title={t("title")} text={t(`${way}Text`)}>
      <GameLink href={way === "trade" ? "/markets" : "/"} className={buttonClass({})}>
        {t(way)}
      </GameLink>
    </EmptyState>
  );
}

/** A team's open and decided proposals, in the current game. Its members vote here; a host only reads. */
export function ProposalList({ portfolioId }: OfPortfolio): ReactNode {
  const t = useTranslations("proposals");
  const [{ decided }, setState] = useUrlState({ decided: "0" });
  const openQuery = useOpenProposals(portfolioId);
  const pastQuery = useDecidedProposals(portfolioId, /^\d{1,4}$/.test(decided) ? decided : "0");
  // Either list may be answered first.
  const isPast = ({ id }: ProposalResource): boolean =>
    pastQuery.data?.content.some((past) => past.id === id) ?? false;
  return (
    <div className="flex min-w-0 flex-col gap-4">
      <Card flush title={t("open")} description={t("rule")}>
        <QueryState query={openQuery}>
          {({ content }) => {
            // Oldest first, so that a new one moves no button under a thumb.
            const open = content.filter((proposal) => !isPast(proposal)).reverse();
            return open.length > 0 ? (
              <Items proposals={open} />
            ) : (
              <NoneOpen portfolioId={portfolioId} />
            );
          }}
        </QueryState>
      </Card>
      {!pastQuery.isPending && pastQuery.data?.page.totalElements !== 0 && (
        <Card flush title={t("decided")}>
          <PagedList query={pastQuery} empty={null} onPage={(page) => setState({ decided: page })}>
            {(content) => <Items proposals={content} />}
          </PagedList>
        </Card>
      )}
    </div>
  );
}
