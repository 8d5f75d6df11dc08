"use client";

import { ReceiptText } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { downloadOf } from "@/components/ui/download-link";
import { EmptyState } from "@/components/ui/empty-state";
import { Field, Select } from "@/components/ui/field";
import { PagedList } from "@/components/ui/paged-list";
import { QueryState } from "@/components/ui/query-state";
import { SearchInput } from "@/components/ui/search-input";
import { ADMIN_PAGE_SIZE } from "@/lib/client/account/admin-queries";
import { useUrlState, withoutBlanks } from "@/lib/client/browser/use-url-state";
import { useTransaction, useTransactions } from "@/lib/client/trading/transaction-queries";
import {
  EVERY_USER,
  listTransactionsContract,
  type TransactionResource,
} from "@/lib/contract/transactions";
import { TRADE_TYPES } from "@/lib/domain/orders/order";
import { AdminTransactionTable } from "./admin-transaction-table";
import { DeleteTransactionDialog } from "./delete-transaction-dialog";

const NO_FILTERS = { user: "", ticker: "", type: "", id: "" };
const DEFAULTS = { ...NO_FILTERS, sort: "lastUpdate,desc", page: "0" };

interface Address {
  state: typeof DEFAULTS;
  setState: (changes: Partial<typeof DEFAULTS>) => void;
}
type ResultProps = Address & { onDelete: (transaction: TransactionResource) => void };

/** An id names one transaction, so it and the other filters clear each other. */
function Filters({ state, setState }: Address): ReactNode {
  const t = useTranslations();
  return (
    <div role="search" className="grid grid-cols-2 gap-2 px-4 pb-3 md:grid-cols-4">
      <SearchInput
        label={t("auth.username")}
        value={state.user}
        onChange={(user) => setState({ user, id: "" })}
        className="max-sm:col-span-2"
      />
      <SearchInput
        label={t("datasets.ticker")}
        value={state.ticker}
        onChange={(ticker) => setState({ ticker, id: "" })}
      />
      <Field hideLabel label={t("admin.transactions.type")}>
        <Select
          value={state.type}
          onChange={({ target }) => setState({ type: target.value, id: "" })}
        >
          <option value="">{t("admin.transactions.allTypes")}</option>
          {TRADE_TYPES.map((type) => (
            <option key={type} value={type}>
              {t(`common.tradeType.${type}`)}
            </option>
          ))}
        </Select>
      </Field>
      <SearchInput
        label={t("admin.transactions.id")}
        value={state.id}
        onChange={(id) => setState({ ...NO_FILTERS, id })}
        className="max-sm:col-span-2"
      />
    </div>
  );
}

function NoMatch({ setState }: Pick<Address, "setState">): ReactNode {
  const t = useTranslations();
  return (
    <EmptyState title={t("admin.transactions.noMatch")} text={t("admin.transactions.noMatchText")}>
      <Button onClick={() => setState(NO_FILTERS)}>{t("common.clearFilters")}</Button>
    </EmptyState>
  );
}

function ResultById({ state, setState, onDelete }: ResultProps): ReactNode {
  return (
    <QueryState query={useTransaction(state.id)} notFound={<NoMatch setState={setState} />}>
      {(transaction) => (
        <AdminTransactionTable
          rows={[transaction]}
          download={downloadOf(transaction)}
          onDelete={onDelete}
        />
      )}
    </QueryState>
  );
}

function Results({ state, setState, onDelete }: ResultProps): ReactNode {
  const t = useTranslations("admin.transactions");
  const { user, ticker, type, sort } = state;
  const query = useTransactions({
    ...withoutBlanks({ ticker, sort, page: state.page }),
    user: user || EVERY_USER,
    type: TRADE_TYPES.find((known) => known === type),
    size: ADMIN_PAGE_SIZE,
  });
  const empty =
    user || ticker || type ? (
      <NoMatch setState={setState} />
    ) : (
      <EmptyState icon={ReceiptText} title={t("empty")} text={t("emptyText")} />
    );
  return (
    <PagedList query={query} empty={empty} onPage={(number) => setState({ page: number })}>
      {(content, download) => (
        <AdminTransactionTable
          rows={content}
          download={download}
          sort={sort}
          onSort={(chosen) => setState({ sort: chosen })}
          onDelete={onDelete}
        />
      )}
    </PagedList>
  );
}

export function TransactionsTab(): ReactNode {
  const t = useTranslations("admin.transactions");
  const [state, setState] = useUrlState(DEFAULTS, listTransactionsContract.query);
  const [toDelete, setToDelete] = useState<TransactionResource | null>(null);
  const Found = state.id ? ResultById : Results;
  return (
    <Card flush title={t("title")} description={t("text")}>
      <Filters state={state} setState={setState} />
      <Found state={state} setState={setState} onDelete={setToDelete} />
      {toDelete && (
        <DeleteTransactionDialog transaction={toDelete} onClose={() => setToDelete(null)} />
      )}
    </Card>
  );
}
