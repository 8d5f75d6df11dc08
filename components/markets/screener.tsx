"use client";

import { SearchX } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CompareBar } from "@/components/research/compare-controls";
import { QuestionRule, Questions } from "@/components/research/questions";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DataTable } from "@/components/ui/data-table";
import { downloadOf } from "@/components/ui/download-link";
import { EmptyState } from "@/components/ui/empty-state";
import { Checkbox } from "@/components/ui/field";
import { Pagination } from "@/components/ui/pagination";
import { QueryState } from "@/components/ui/query-state";
import { SkeletonRows } from "@/components/ui/skeleton";
import { useUrlState, withoutBlanks } from "@/lib/client/browser/use-url-state";
import { useGameId } from "@/lib/client/games/current-game";
import { useGame } from "@/lib/client/games/game-queries";
import { useIsLiveGame } from "@/lib/client/games/use-is-live-game";
import { useStocks } from "@/lib/client/market/market-queries";
import { listStocksContract } from "@/lib/contract/market";
import { isFigure } from "@/lib/domain/research/figures";
import { QUESTION_NAMES, QUESTIONS, sortFor } from "@/lib/domain/research/questions";
import { NoLivePrices } from "./no-live-prices";
import { useScreenerColumns } from "./screener-columns";
import { NO_FILTERS, ScreenerFilters } from "./screener-filters";

const DEFAULTS = { ...NO_FILTERS, sort: "name,asc", page: "0", unlisted: "" };
const PAGE_SIZE = 20;
const FIGURES_ON_A_PHONE = 2;
const SORTED_BY_MONEY = /^(dailyLatest(Value|Change)|year(High|Low))\b/;

interface ScreenerProps {
  title: string;
  description?: ReactNode;
  /** Only this index's members. */
  index?: string;
}

export function Screener({ title, description, index }: ScreenerProps): ReactNode {
  const t = useTranslations();
  const [{ unlisted, ...state }, setState] = useUrlState(DEFAULTS, listStocksContract.query);
  // Whoever types its name can still find a company that has ended.
  const ended = state.q ? undefined : false;
  const allowedTickers = useGame(useGameId()).data?.allowedTickers;
  const allowed = allowedTickers && !unlisted ? true : undefined;
  const query = useStocks({ ...withoutBlanks(state), index, ended, allowed, size: PAGE_SIZE });
  const { figures = [], questions = [] } = query.data ?? {};
  const question = QUESTION_NAMES.find((name) => name === state.question.toUpperCase());
  const [sortField = ""] = state.sort.split(",");
  const asked = question ? QUESTIONS[question].map(({ figure }) => figure) : [];
  const inFocus = [...new Set([sortField, ...asked])].filter(isFigure).slice(0, FIGURES_ON_A_PHONE);
  const [explained] = inFocus;
  const columns = useScreenerColumns(
    figures,
    inFocus.filter((name) => figures.includes(name)),
  );
  const isFiltered = Object.keys(withoutBlanks(state)).some((name) => name in NO_FILTERS);
  const isLive = useIsLiveGame();
  const misspelt = isLive ? "markets.live.noMatchText" : "markets.noMatchText";
  const noMatchText = question ? "research.noAnswerText" : misspelt;
  return (
    <>
      <Card flush title={title} description={description ?? (isLive && t("markets.live.listText"))}>
        <Questions
          offered={questions}
          asked={question}
          onAsk={(next) =>
            setState({ question: next ?? "", sort: next ? sortFor(next) : DEFAULTS.sort })
          }
        />
        <ScreenerFilters
          filters={state}
          figures={figures}
          onChange={setState}
          searchOnly={index !== undefined}
        />
        {allowedTickers && (
          <div className="px-4 pb-2">
            <Checkbox
              label={t("limits.market.onlyAllowed", { count: allowedTickers.length })}
              checked={!unlisted}
              onChange={({ target }) => setState({ unlisted: target.checked ? "" : "true" })}
            />
          </div>
        )}
        <div aria-live="polite">
          {explained && (
            <div className="mx-4 mb-1 rounded-lg bg-subtle px-3 py-2 text-[13px] leading-5">
              {question && (
                <p className="font-medium">
                  <QuestionRule question={question} />
                </p>
              )}
              <p className="text-muted">
                {t.rich("research.explained", {
                  term: t(`figures.${explained}.term`),
                  meaning: t(`figures.${explained}.meaning`),
                  b: (text) => <span className="font-medium text-ink">{text}</span>,
                })}{" "}
                {isLive && t("research.liveText")}
              </p>
            </div>
          )}
        </div>
        <QueryState query={query} loading={<SkeletonRows count={12} />}>
          {({ content, page, links }) => (
            <>
              {isLive &&
              content.length === 0 &&
              (page.totalElements > 0 ? page.number < page.totalPages : !isFiltered) ? (
                <NoLivePrices isBusy={query.isFetching} onRetry={() => void query.refetch()} />
              ) : page.totalElements > 0 ? (
                <DataTable
                  label={title}
                  columns={columns}
                  rows={content}
                  download={downloadOf({ links })}
                  rowKey={({ id }) => id}
                  sort={state.sort}
                  onSort={(sort) => setState({ sort })}
                />
              ) : (
                <EmptyState
                  icon={SearchX}
                  title={t("markets.noStocks")}
                  text={t(isFiltered ? noMatchText : "markets.noStocksText")}
                >
                  {isFiltered && (
                    <Button onClick={() => setState(NO_FILTERS)}>{t("common.clearFilters")}</Button>
                  )}
                </EmptyState>
              )}
              {SORTED_BY_MONEY.test(state.sort) &&
                content.some(({ currency }) => currency !== content[0]?.currency) && (
                  <p className="border-t px-4 py-2 text-xs text-muted">
                    {t("markets.sortedByWorth")}
                  </p>
                )}
              <Pagination page={page} onPage={(number) => setState({ page: number })} />
            </>
          )}
        </QueryState>
      </Card>
      <CompareBar />
    </>
  );
}
