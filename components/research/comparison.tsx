"use client";

import { Plus, Scale, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { useRef, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { ErrorState, QueryState } from "@/components/ui/query-state";
import { SearchInput } from "@/components/ui/search-input";
import { SkeletonRows } from "@/components/ui/skeleton";
import { isRefusal } from "@/lib/client/api/api";
import { useStocks } from "@/lib/client/market/market-queries";
import { useEachStock } from "@/lib/client/market/research-queries";
import type { GameResource } from "@/lib/contract/games";
import { ComparisonChart } from "./comparison-chart";
import { ComparisonTable } from "./comparison-table";
import { MAX_COMPARED, useCompared } from "./use-compared";

const MATCHES_SHOWN = 6;

function Matches({ q, onAdd }: { q: string; onAdd: (ticker: string) => void }): ReactNode {
  const t = useTranslations();
  const { tickers } = useCompared();
  return (
    <QueryState
      query={useStocks({ q, ended: false, size: MATCHES_SHOWN })}
      loading={<SkeletonRows count={1} />}
    >
      {({ content }) => {
        const others = content.filter(({ id }) => !tickers.includes(id));
        if (others.length === 0)
          return (
            <p role="status" className="text-muted">
              {t("markets.noStocks")}
            </p>
          );
        return (
          <div className="flex flex-wrap gap-2">
            {others.map(({ id, name }) => (
              <Button key={id} size="sm" className="max-w-full" onClick={() => onAdd(id)}>
                <Plus aria-hidden />
                <span className="truncate">{name}</span> <span className="text-muted">{id}</span>
              </Button>
            ))}
          </div>
        );
      }}
    </QueryState>
  );
}

export function Comparison({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("research.compare");
  const words = useTranslations("markets");
  const { tickers, isFull, toggle } = useCompared();
  const [q, setQ] = useState("");
  const picker = useRef<HTMLDivElement>(null);
  const queries = useEachStock(tickers);
  const stocks = queries.flatMap(({ data }) => data ?? []);
  const failed = queries.find(({ data, error }) => !data && error && !isRefusal(error, 404));
  // The pressed button goes away, and the keyboard must not lose its place with it.
  const change = (ticker: string): void => {
    picker.current?.focus();
    setQ("");
    toggle(ticker);
  };
  return (
    <div className="flex flex-col gap-4">
      <Card title={t("title")} description={t(isFull ? "full" : "text", { max: MAX_COMPARED })}>
        <div ref={picker} tabIndex={-1} className="flex flex-col gap-3 outline-none">
          {tickers.length > 0 && (
            <div className="flex flex-wrap gap-2">
              {tickers.map((id, at) => {
                const isMissing = isRefusal(queries[at]?.error, 404);
                const name = isMissing
                  ? words("notFound", { id })
                  : (queries[at]?.data?.name ?? id);
                return (
                  <Button
                    key={id}
                    size="sm"
                    className="max-w-full"
                    aria-label={t("remove", { name })}
                    onClick={() => change(id)}
                  >
                    <span className="truncate">{name}</span>
                    <X aria-hidden />
                  </Button>
                );
              })}
            </div>
          )}
          {!isFull && (
            <SearchInput label={t("add")} className="max-w-sm" value={q} onChange={setQ} />
          )}
          {!isFull && q && <Matches q={q} onAdd={change} />}
          {tickers.length === 0 && !q && (
            <EmptyState icon={Scale} title={t("emptyTitle")} text={t("emptyText")} />
          )}
          {failed && <ErrorState error={failed.error} onRetry={() => void failed.refetch()} />}
          {stocks.length === 0 && queries.some(({ isPending }) => isPending) && <SkeletonRows />}
        </div>
      </Card>
      {stocks.length > 0 && (
        <>
          <ComparisonChart game={game} tickers={stocks.map(({ id }) => id)} />
          <ComparisonTable stocks={stocks} />
        </>
      )}
    </div>
  );
}
