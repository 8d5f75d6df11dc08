import { useTranslations } from "next-intl";
import { useTradeWords, verbOf } from "@/components/contracts/use-trade-words";
import { useFormat } from "@/lib/client/browser/format";
import { usePeriod } from "@/lib/client/games/use-period";
import { LEVELS } from "@/lib/contract/orders";
import type { NewProposedOrder, ProposalResource } from "@/lib/contract/proposals";
import { directionOf, EXITS } from "@/lib/domain/orders/order";

/** What an order in a basket, a proposed one and one to be cancelled have in common. */
export type Terms = Pick<NewProposedOrder, "type" | "kind" | "ticker"> & Partial<NewProposedOrder>;

interface ProposalText {
  /** "Buy 10 AAPL". */
  headline: (terms: Terms, currency: string) => string;
  /** "Limit 90 · Stop-loss 80", or "" for a plain market order. */
  conditions: (terms: Terms, priceCurrency: string) => string;
  /** The whole proposal in one line. */
  summary: (proposal: ProposalResource) => string;
  proposer: (proposal: ProposalResource) => string;
}

export function useProposalText(): ProposalText {
  const t = useTranslations();
  const format = useFormat();
  const period = usePeriod();
  const wordsOf = useTradeWords();
  const headline: ProposalText["headline"] = (terms, currency) =>
    terms.amount
      ? t(`orders.headlineByAmount.${verbOf(terms)}`, {
          ...wordsOf(terms),
          amount: format.money(terms.amount, currency),
        })
      : t(`orders.headline.${verbOf(terms)}`, wordsOf(terms));
  return {
    headline,
    conditions: (terms, priceCurrency) => {
      const side = directionOf(terms.type) === 1 ? "buy" : "sell";
      const levels = ([...LEVELS, ...EXITS, "worstPrice"] as const).flatMap((name) => {
        const value = terms[name];
        if (!value) return [];
        const level =
          name === "trailPercent" ? format.percent(value) : format.exactPrice(value, priceCurrency);
        return t(`proposals.levels.${name}`, { level, side });
      });
      if (terms.timeInForce === "DAY") levels.push(t("ticket.lasts.DAY", { period }));
      return levels.join(" · ");
    },
    summary: ({ orders, cancels, plan, currency }) => {
      const [first = "", ...others] = [
        ...cancels.map((order) => t("orders.cancelNamed", { order: headline(order, currency) })),
        ...orders.map((order) => headline(order, currency)),
        ...(plan ? [t("proposals.plan.title")] : []),
      ];
      return others.length > 0 ? t("proposals.andMore", { first, count: others.length }) : first;
    },
    proposer: ({ userId, fullName }) => fullName ?? (userId || t("proposals.maker.former")),
  };
}
