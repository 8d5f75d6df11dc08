"use client";

import { ArrowUp } from "lucide-react";
import { useTranslations } from "next-intl";
import { useMemo, useRef, useState, type ReactNode } from "react";
import { PriceChart } from "@/components/chart/price-chart";
import { levelsOf } from "@/components/chart/price-levels";
import { InGame } from "@/components/frame/in-game";
import { DayFigures } from "@/components/markets/day-figures";
import { InstrumentNotFound } from "@/components/markets/instrument-not-found";
import { QuoteHeader } from "@/components/markets/quote-header";
import type { DraftTerms } from "@/components/ticket/ticket-draft";
import { TradeTicket } from "@/components/ticket/trade-ticket";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { lazyPart } from "@/components/ui/lazy-part";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import { Term } from "@/components/ui/term";
import { useFacts } from "@/lib/client/market/facts-queries";
import { useExchanges, useStock } from "@/lib/client/market/market-queries";
import { useOpenOrders } from "@/lib/client/trading/order-queries";
import { useTransactions } from "@/lib/client/trading/transaction-queries";
import type { GameResource } from "@/lib/contract/games";
import type { StockResource } from "@/lib/contract/market";
import { MAX_PAGE_SIZE } from "@/lib/contract/paging";
import { GlanceCard } from "./glance-card";

const bondPage = () => import("@/components/bonds/bond-page");
const AsBond = lazyPart(async () => (await bondPage()).AsBond, <Skeleton className="h-96" />);
const BondGlance = lazyPart(async () => (await bondPage()).BondGlance);
const BondOutlook = lazyPart(async () => (await bondPage()).BondOutlook);
const EndNotice = lazyPart(async () => (await import("./end-notice")).EndNotice);
const EventLane = lazyPart(async () => (await import("./event-lane")).EventLane);
const FeeCard = lazyPart(async () => (await import("./fee-card")).FeeCard);
const OpenOrders = lazyPart(
  async () => (await import("@/components/orders/open-orders")).OpenOrders,
);
const OptionScreen = lazyPart(
  async () => (await import("@/components/options/option-screen")).OptionScreen,
);
const StockOptions = lazyPart(
  async () => (await import("@/components/options/stock-options")).StockOptions,
);
const OwnTrades = lazyPart(async () => (await import("./own-trades")).OwnTrades);
const PositionCard = lazyPart(async () => (await import("./position-card")).PositionCard);
const Research = lazyPart(async () => (await import("./research")).Research);

function StockKind({ stock }: { stock: StockResource }): ReactNode {
  const t = useTranslations("markets");
  const exchange = useExchanges().data?.content.find(({ id }) => id === stock.exchangeId);
  return (
    <>
      <Term name={stock.kind === "FUND" ? "fund" : "stock"} />
      {stock.industryId && ` · ${t(`industry.${stock.industryId}`)}`}
      {exchange && ` · ${exchange.name}`}
    </>
  );
}

function StockDetails({ game, stock }: { game: GameResource; stock: StockResource }): ReactNode {
  const t = useTranslations("stock");
  const ticket = useRef<HTMLDivElement>(null);
  const trades = useTransactions(
    { portfolio: game.portfolioId ?? undefined, ticker: stock.id, size: MAX_PAGE_SIZE },
    game.portfolioId !== null,
  ).data?.content;
  const allOrders = useOpenOrders(game.portfolioId);
  const orders = useMemo(
    () => allOrders?.filter(({ ticker }) => ticker === stock.id) ?? [],
    [allOrders, stock.id],
  );
  const factsQuery = useFacts(stock.id);
  // They are a company's or a fund's.
  const facts = stock.bond ? undefined : factsQuery.data;
  const [draft, setDraft] = useState<DraftTerms | null>(null);
  const levels = useMemo(
    () => [
      ...orders.flatMap((order) => levelsOf(order, false)),
      ...(draft ? levelsOf(draft, true) : []),
    ],
    [orders, draft],
  );

  const goToTicket = (): void => {
    ticket.current?.scrollIntoView();
    ticket.current?.querySelector<HTMLElement>("[inputmode], a")?.focus({ preventScroll: true });
  };
  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(0,1fr)_22rem] lg:grid-rows-[auto_auto_1fr]">
      <div className="flex flex-col gap-3">
        <QuoteHeader
          instrument={stock}
          facts={stock.bond ? <Term area="bonds.terms" name="bond" /> : <StockKind stock={stock} />}
          action={
            !stock.ended && (
              <Button variant="primary" className="max-sm:w-full lg:hidden" onClick={goToTicket}>
                {t("buyOrSell")}
              </Button>
            )
          }
        />
        {facts && <EndNotice name={stock.name} facts={facts} />}
        {factsQuery.isPending && <Skeleton className="h-10 md:h-5" />}
        {facts?.about && <p>{facts.about}</p>}
        {stock.bond ? <BondGlance stock={stock} /> : <GlanceCard stock={stock} facts={facts} />}
        {facts?.fund?.feePercent && (
          <FeeCard percent={facts.fund.feePercent} currency={stock.currency} />
        )}
      </div>
      <Card className="lg:col-start-1">
        <PriceChart
          game={game}
          instrument={stock}
          trades={trades}
          levels={levels}
          rangesOnly={stock.bond !== undefined}
          lane={(axis) => facts && <EventLane facts={facts} axis={axis} />}
        />
      </Card>
      <div ref={ticket} className="flex flex-col gap-4 lg:col-start-2 lg:row-span-3 lg:row-start-1">
        <TradeTicket game={game} stock={stock} onTerms={setDraft} />
        <PositionCard game={game} ticker={stock.id} />
      </div>
      <div className="group/below relative flex flex-col gap-4 max-lg:pb-14 lg:col-start-1">
        <OpenOrders orders={orders} ticker={stock.id} />
        {game.allowOptions && !stock.ended && !stock.bond && (
          <StockOptions game={game} stock={stock} />
        )}
        {stock.bond ? (
          <BondOutlook game={game} stock={stock} />
        ) : (
          <QueryState query={factsQuery}>
            {(known) => <Research stock={stock} facts={known} />}
          </QueryState>
        )}
        {!stock.ended && !stock.bond && <DayFigures instrument={stock} />}
        {trades && trades.length > 0 && <OwnTrades ticker={stock.id} trades={trades} />}
        {!stock.ended && (
          // It follows the reader, from where the ticket has left the screen, but never over an option's form.
          <div className="pointer-events-none absolute inset-x-0 top-[min(24rem,100%-2.5rem)] bottom-0 flex items-end justify-center group-has-[form]/below:hidden lg:hidden print:hidden">
            <Button
              variant="primary"
              className="pointer-events-auto sticky bottom-17 z-20 shadow-lg md:bottom-4"
              onClick={goToTicket}
            >
              <ArrowUp aria-hidden /> {t("buyOrSell")}
            </Button>
          </div>
        )}
      </div>
    </div>
  );
}

function StockInGame({ id, game }: { id: string; game: GameResource }): ReactNode {
  const details = (stock: StockResource): ReactNode => {
    const Details = stock.kind === "OPTION" ? OptionScreen : StockDetails;
    return <Details key={stock.id} game={game} stock={stock} />;
  };
  return (
    <QueryState query={useStock(id)} notFound={<InstrumentNotFound id={id} />}>
      {(stock) => (stock.bond ? <AsBond stock={stock}>{details}</AsBond> : details(stock))}
    </QueryState>
  );
}

export function StockScreen({ id }: { id: string }): ReactNode {
  return <InGame>{(game) => <StockInGame id={id} game={game} />}</InGame>;
}
