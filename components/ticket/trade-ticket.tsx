"use client";

import { Ban, CalendarClock, CirclePause, Flag, UserRoundX } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { SignInPrompt } from "@/components/frame/sign-in-prompt";
import { NoTeam } from "@/components/lineup/lazy-no-team";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { lazyPart } from "@/components/ui/lazy-part";
import { QueryState } from "@/components/ui/query-state";
import { SkeletonRows } from "@/components/ui/skeleton";
import { useSession } from "@/lib/client/account/session";
import { useSignUpOpen } from "@/lib/client/account/use-sign-up-open";
import { hasLink } from "@/lib/client/api/links";
import { useFormat } from "@/lib/client/browser/format";
import { isTradingPaused, phaseOf } from "@/lib/client/games/game-phase";
import { usePortfolio } from "@/lib/client/trading/portfolio-queries";
import { useTrade, type TradeOutcome } from "@/lib/client/trading/ticket-queries";
import type { GameResource } from "@/lib/contract/games";
import type { StockResource } from "@/lib/contract/market";
import type { DraftTerms } from "./ticket-draft";
import { TicketForm, type FormDrawer, type TicketFormProps } from "./ticket-form";
import { TicketOutcome } from "./ticket-outcome";

const ProposalTicket = lazyPart(
  async () => (await import("@/components/proposals/proposal-ticket")).ProposalTicket,
  <SkeletonRows />,
);

type TradeFormProps = Pick<TicketFormProps, "subject" | "takesFocus" | "onTerms"> & {
  form: FormDrawer;
  onTraded: (outcome: TradeOutcome) => void;
};

function TradeForm({ form, onTraded, ...props }: TradeFormProps): ReactNode {
  const trade = useTrade();
  return form({
    ...props,
    sending: trade,
    onSubmit: (order) => trade.mutate(order, { onSuccess: onTraded }),
  });
}

const sharesForm: FormDrawer = (props) => <TicketForm {...props} />;
const drawNothing = (): void => undefined;

interface TradeTicketProps {
  game: GameResource;
  stock: StockResource;
  /** What is being typed, for the chart to draw; null while no form is open. */
  onTerms?: (terms: DraftTerms | null) => void;
  form?: FormDrawer;
}

export function TicketSteps(props: TradeTicketProps): ReactNode {
  const { game, stock, onTerms = drawNothing, form = sharesForm } = props;
  const t = useTranslations("ticket");
  const margin = useTranslations("margin");
  const format = useFormat();
  const { user } = useSession();
  const signUpOpen = useSignUpOpen();
  const query = usePortfolio(game);
  const [outcome, setOutcome] = useState<TradeOutcome | null>();

  if (stock.ended) {
    const title = t("goneTitle", { ticker: stock.id });
    return <EmptyState icon={Ban} title={title} text={t("goneText")} />;
  }
  if (!user) return <SignInPrompt title={t(signUpOpen ? "signInTitle" : "signInOnlyTitle")} />;
  if (game.plays && !game.portfolioId) return <NoTeam game={game} />;
  if (!game.portfolioId) {
    return <EmptyState icon={UserRoundX} title={t("notPlayerTitle")} text={t("notPlayerText")} />;
  }
  if (game.startDate && phaseOf(game) === "notBegun") {
    const text = t("notBegunText", { date: format.moment(game.startDate) });
    return <EmptyState icon={CalendarClock} title={t("notBegunTitle")} text={text} />;
  }
  if (outcome) return <TicketOutcome outcome={outcome} onDone={() => setOutcome(null)} />;
  if (isTradingPaused(game))
    return <EmptyState icon={CirclePause} title={t("pausedTitle")} text={t("pausedText")} />;
  // The player has started over elsewhere, and the new portfolio is on its way.
  if (query.data?.closeDate && !game.clock.ended) return <SkeletonRows />;
  if (query.data?.margin?.bust && !game.clock.ended)
    return <EmptyState icon={Ban} title={margin("bustTitle")} text={margin("bust")} />;
  return (
    <QueryState query={query}>
      {(portfolio) =>
        hasLink(portfolio, "trade") && !game.clock.ended ? (
          <TradeForm
            form={form}
            subject={{ game, stock, portfolio }}
            takesFocus={outcome === null}
            onTerms={onTerms}
            onTraded={setOutcome}
          />
        ) : hasLink(portfolio, "propose") && !game.clock.ended ? (
          <ProposalTicket
            key={portfolio.id}
            form={form}
            subject={{ game, stock, portfolio }}
            onTerms={onTerms}
          />
        ) : (
          <EmptyState icon={Flag} title={t("endedTitle")} text={t("endedText")} />
        )
      }
    </QueryState>
  );
}

export function TradeTicket(props: TradeTicketProps): ReactNode {
  const t = useTranslations("ticket");
  return (
    <Card title={t("title")}>
      <TicketSteps {...props} />
    </Card>
  );
}
