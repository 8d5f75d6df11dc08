"use client";

import { ReceiptText } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { OPTION_VERBS } from "@/components/contracts/use-trade-words";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Field, Select } from "@/components/ui/field";
import { PagedList } from "@/components/ui/paged-list";
import { SearchInput } from "@/components/ui/search-input";
import { useUrlState, withoutBlanks } from "@/lib/client/browser/use-url-state";
import { useGame } from "@/lib/client/games/game-queries";
import { useTransactions } from "@/lib/client/trading/transaction-queries";
import { listTransactionsContract } from "@/lib/contract/transactions";
import { positionSignOf, TRADE_TYPES, type TradeType } from "@/lib/domain/orders/order";
import { contractKindOf } from "@/lib/domain/prices/contract-name";
import { TransactionTable } from "./transaction-table";

const NO_FILTERS = { ticker: "", type: "" };
const DEFAULTS = { ...NO_FILTERS, sort: "date,desc", page: "0" };

export function History(props: { portfolioId: string; gameId: string }): ReactNode {
  const t = useTranslations();
  const [state, setState] = useUrlState(DEFAULTS, listTransactionsContract.query);
  const { allowShort, allowOptions } = useGame(props.gameId).data ?? {};
  // Nobody knows a contract's ticker by heart, so a stock's finds its options too.
  const isStock = allowOptions && !contractKindOf(state.ticker.toUpperCase());
  const query = useTransactions({
    ...withoutBlanks({ ...state, ...(isStock && { ticker: "", underlying: state.ticker }) }),
    type: TRADE_TYPES.find((type) => type === state.type),
    portfolio: props.portfolioId,
  });
  const types = TRADE_TYPES.filter(
    (type) => allowShort || allowOptions || positionSignOf(type) === 1,
  );
  const labelOf = (type: TradeType): string => {
    const verbs = [...(allowShort ? [type] : []), ...(allowOptions ? [OPTION_VERBS[type]] : [])];
    const labels = (verbs.length > 0 ? verbs : [type]).map((verb) => t(`common.tradeType.${verb}`));
    return [...new Set(labels)].join(" / ");
  };
  const isFiltered = state.ticker !== "" || state.type !== "";

  const filters = (
    <div role="search" className="grid grid-cols-2 gap-2 max-sm:w-full sm:w-96">
      <SearchInput
        label={t("glossary.ticker.term")}
        value={state.ticker}
        onChange={(ticker) => setState({ ticker })}
      />
      <Field hideLabel label={t("portfolio.type")}>
        <Select value={state.type} onChange={({ target }) => setState({ type: target.value })}>
          <option value="">{t("portfolio.allTypes")}</option>
          {types.map((type) => (
            <option key={type} value={type}>
              {labelOf(type)}
            </option>
          ))}
        </Select>
      </Field>
    </div>
  );
  const empty = isFiltered ? (
    <EmptyState title={t("portfolio.noMatch")} text={t("portfolio.noMatchText")}>
      <Button onClick={() => setState(NO_FILTERS)}>{t("common.clearFilters")}</Button>
    </EmptyState>
  ) : (
    <EmptyState
      icon={ReceiptText}
      title={t("portfolio.noTrades")}
      text={t("portfolio.noTradesText")}
    />
  );
  return (
    <Card flush title={t("portfolio.history")} action={filters}>
      <PagedList query={query} empty={empty} onPage={(number) => setState({ page: number })}>
        {(content, download) => (
          <TransactionTable
            label={t("portfolio.history")}
            rows={content}
            download={download}
            sort={state.sort}
            onSort={(sort) => setState({ sort })}
          />
        )}
      </PagedList>
    </Card>
  );
}
