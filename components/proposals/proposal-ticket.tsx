"use client";

import { ShoppingBasket } from "lucide-react";
import { useTranslations } from "next-intl";
import { Fragment, useEffect, useRef, useState, type ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import type { DraftTerms } from "@/components/ticket/ticket-draft";
import type { FormDrawer } from "@/components/ticket/ticket-form";
import type { TicketSubject } from "@/components/ticket/use-ticket-order";
import { Button, buttonClass } from "@/components/ui/button";
import { useProposalNow } from "@/lib/client/proposals/proposal-queries";
import { useBasket } from "@/lib/client/proposals/use-basket";
import type { NewOrder } from "@/lib/contract/orders";
import { MAX_BASKET_SIZE, type ProposalResource } from "@/lib/contract/proposals";
import { BasketItems } from "./basket-items";
import { ProposalItem } from "./proposal-item";
import { SubjectForm } from "./subject-form";
import { useProposalForm } from "./use-proposal-form";
import { useWorstPrice } from "./use-worst-price";

interface ProposalTicketProps {
  form: FormDrawer;
  subject: TicketSubject;
  onTerms: (terms: DraftTerms | null) => void;
}

interface DraftingProps extends ProposalTicketProps {
  takesFocus: boolean;
  onProposed: (proposal: ProposalResource) => void;
}

const IDLE = { isPending: false, error: null, reset: () => undefined };

/** With an empty basket the ticket proposes its own order. Otherwise it adds to the basket. */
function Drafting(props: DraftingProps): ReactNode {
  const { form: drawForm, subject, takesFocus, onTerms, onProposed } = props;
  const { game, stock, portfolio } = subject;
  const t = useTranslations("proposals");
  const basket = useBasket(portfolio.id);
  const worstPrice = useWorstPrice(stock.currency);
  const form = useProposalForm(game, (proposal) => {
    basket.empty();
    onProposed(proposal);
  });
  const [added, setAdded] = useState(0);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (added > 0) heading.current?.focus();
  }, [added]);

  const count = basket.items.length;
  const add = (typed: NewOrder): void => {
    const order = worstPrice.addTo(typed);
    if (!order || form.sending.isPending) return;
    basket.add({ order, priceCurrency: stock.currency });
    form.sending.reset();
    worstPrice.clear();
    setAdded(added + 1);
  };
  const proposeAlone = (typed: NewOrder): void => {
    const order = worstPrice.addTo(typed);
    if (order) form.propose({ orders: [order] });
  };
  const startBasket = {
    label: (
      <>
        <ShoppingBasket aria-hidden /> {t("basket.start")}
      </>
    ),
    onPress: add,
  };
  return (
    <div className="flex flex-col gap-3">
      {count === 0 ? (
        <p className="text-[13px] text-muted">{t("ticketText")}</p>
      ) : (
        <SubjectForm
          form={form}
          subject={{ orders: basket.items.map(({ order }) => order) }}
          label={t("basket.submit", { count })}
        >
          <h3 ref={heading} tabIndex={-1} className="scroll-mt-28 font-semibold outline-none">
            {t("basket.title")}
          </h3>
          <BasketItems basket={basket} currency={portfolio.currency} />
          <p className="text-[13px] text-muted">
            {t("basket.text")}{" "}
            {count < MAX_BASKET_SIZE && (
              <GameLink href="/markets" className="link">
                {t("basket.findStock")}
              </GameLink>
            )}
          </p>
        </SubjectForm>
      )}
      {count > 0 && (
        <h3 className="mt-1 border-t pt-3 font-semibold">
          {count < MAX_BASKET_SIZE
            ? t("basket.more", { ticker: stock.id })
            : t("basket.full", { count })}
        </h3>
      )}
      {count < MAX_BASKET_SIZE && (
        <Fragment key={added}>
          {drawForm({
            // The proposal's reason is that of each of its orders.
            subject: { ...subject, game: { ...game, requireNote: false } },
            takesFocus: takesFocus && added === 0,
            sending: count === 0 ? form.sending : IDLE,
            onTerms,
            onSubmit: count === 0 ? proposeAlone : add,
            proposing: {
              label: t(count === 0 ? "form.submit" : "basket.add"),
              fields: (draft) => (
                <>
                  {worstPrice.fieldFor(draft)}
                  {count === 0 && form.fields}
                </>
              ),
              instead: count === 0 ? startBasket : undefined,
            },
          })}
        </Fragment>
      )}
      {count > 0 && <p className="text-[13px] text-muted">{t(`basket.cash.${game.execution}`)}</p>}
    </div>
  );
}

/** Follows the vote, up to the fill. */
function Proposed({ made, onDone }: { made: ProposalResource; onDone: () => void }): ReactNode {
  const t = useTranslations("proposals");
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that had the focus has just gone.
  useEffect(() => heading.current?.focus(), []);
  return (
    <div className="flex flex-col gap-3">
      <h3 ref={heading} tabIndex={-1} className="scroll-mt-28 font-semibold outline-none">
        {t("sent")}
      </h3>
      <ProposalItem proposal={useProposalNow(made)} className="rounded-lg border p-3" />
      <div className="flex flex-wrap gap-2 *:grow">
        <GameLink href="/team" className={buttonClass({ variant: "primary" })}>
          {t("toTeam")}
        </GameLink>
        <Button onClick={onDone}>{t("again")}</Button>
      </div>
    </div>
  );
}

/** The ticket of a team that decides by majority. */
export function ProposalTicket(props: ProposalTicketProps): ReactNode {
  const [made, setMade] = useState<ProposalResource | null>();
  if (made) return <Proposed made={made} onDone={() => setMade(null)} />;
  return <Drafting {...props} takesFocus={made === null} onProposed={setMade} />;
}
