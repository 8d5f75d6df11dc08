"use client";

import { useTranslations } from "next-intl";
import { useRef, useState, type ReactNode } from "react";
import type { TicketFormProps } from "@/components/ticket/ticket-form";
import { TicketSteps } from "@/components/ticket/trade-ticket";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { useOptionChain } from "@/lib/client/market/option-queries";
import { usePortfolio } from "@/lib/client/trading/portfolio-queries";
import type { GameResource } from "@/lib/contract/games";
import type { StockResource } from "@/lib/contract/market";
import type { ChainedOption, OptionChain } from "@/lib/contract/options";
import {
  goalOf,
  offersFor,
  proposeContract,
  sharesIn,
  type Goal,
} from "@/lib/domain/options/goals";
import { ChainTable } from "./chain-table";
import { ContractPicker } from "./contract-picker";
import { GoalChoice } from "./goal-choice";
import { ModelNote } from "./model-note";
import { OptionForm } from "./option-form";

interface StockOptionsProps {
  game: GameResource;
  stock: StockResource;
}

/** It names its contract, so that a move of the price never swaps it under the player's hand. */
interface Choice {
  goal: Goal;
  id: string | undefined;
  /** Each new one starts a fresh ticket. */
  round: number;
}

function Chosen({ game, stock, chain }: StockOptionsProps & { chain: OptionChain }): ReactNode {
  const t = useTranslations("options");
  const ticket = useRef<HTMLDivElement>(null);
  const [choice, setChoice] = useState<Choice>();
  const shares = sharesIn(usePortfolio(game).data?.positions ?? [], stock.id);
  const { content, underlying, underlyingPrice, currency } = chain;
  const start = (goal: Goal, contract?: ChainedOption): void => {
    const { id } =
      contract ??
      proposeContract(goal, content, Number(underlyingPrice), Date.parse(game.clock.date)) ??
      {};
    setChoice({ goal, id, round: (choice?.round ?? 0) + 1 });
  };

  const formFor = (chosen: Choice, form: TicketFormProps): ReactNode => {
    const { goal } = chosen;
    const offers = offersFor(goal, content);
    const contract = offers.find(({ id }) => id === chosen.id);
    if (goal === "INSURE" && shares.uninsured === 0)
      return <Notice>{t("nothingToInsure", { ticker: underlying })}</Notice>;
    if (offers.length === 0) return <Notice>{t("noBids")}</Notice>;
    if (!contract)
      return (
        <Notice tone="warn">
          {t("gone")}{" "}
          <button type="button" className="link" onClick={() => start(goal)}>
            {t("proposeAnother")}
          </button>
        </Notice>
      );
    const choose = ({ id }: ChainedOption): void => {
      if (form.sending.isPending) return;
      form.sending.reset();
      setChoice({ ...chosen, id });
    };
    return (
      <div className="flex flex-col gap-3">
        <ContractPicker offers={offers} chosen={contract} currency={currency} onChoose={choose} />
        <OptionForm
          {...form}
          contract={{ ...contract, underlying, underlyingPrice }}
          purpose={{ goal }}
        />
      </div>
    );
  };

  return (
    <>
      <Card title={t("title")} description={<ModelNote />}>
        <div className="@container flex flex-col gap-3">
          <GoalChoice goal={choice?.goal} shares={shares} onChoose={start} />
          <div ref={ticket} tabIndex={-1} className="scroll-mt-28 outline-none">
            {choice && (
              <TicketSteps
                key={choice.round}
                game={game}
                stock={stock}
                form={(form) => formFor(choice, form)}
              />
            )}
          </div>
        </div>
      </Card>
      <ChainTable
        chain={chain}
        onChoose={(contract, side) => {
          const keepsBet = choice?.goal === "FALL" && side === "BUY" && contract.type === "PUT";
          start(keepsBet ? "FALL" : goalOf(side, contract.type, shares), contract);
          ticket.current?.focus({ preventScroll: true });
          ticket.current?.scrollIntoView();
        }}
      />
    </>
  );
}

/** The ticket that starts from a goal, and the chain. */
export function StockOptions({ game, stock }: StockOptionsProps): ReactNode {
  const t = useTranslations("options");
  return (
    <QueryState query={useOptionChain(game, stock.id)}>
      {(chain) =>
        chain.content.length > 0 ? (
          <Chosen game={game} stock={stock} chain={chain} />
        ) : (
          <Card title={t("title")}>
            <EmptyState title={t("emptyTitle", { ticker: stock.id })} text={t("emptyText")} />
          </Card>
        )
      }
    </QueryState>
  );
}
