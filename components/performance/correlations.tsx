"use client";

import { useQuery } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { QueryState } from "@/components/ui/query-state";
import { contractQuery, SAME_EACH_DAY } from "@/lib/client/api/contract-query";
import { useFormat } from "@/lib/client/browser/format";
import { getCorrelationsContract, type CorrelationsResource } from "@/lib/contract/analysis";
import type { PortfolioResource } from "@/lib/contract/portfolios";
import { MIN_RETURNS_FOR_SHARPE } from "@/lib/domain/results/returns";

/** The average correlation from which holdings count as moving much, or partly, alike. */
const ALIKE_FROM = { much: 0.6, partly: 0.3 };
/** Darker cells would leave their figures too little contrast. */
const DARKEST_PERCENT = 45;

function Cell({ correlation }: { correlation: string | null | undefined }): ReactNode {
  const format = useFormat();
  if (!correlation) return <td className="rounded bg-subtle text-muted">–</td>;
  const value = Number(correlation);
  const colour = `var(--color-${value < 0 ? "warn" : "accent"})`;
  const share = Math.abs(value) * DARKEST_PERCENT;
  const text = (places: number): string =>
    format.number(value, {
      minimumFractionDigits: places,
      maximumFractionDigits: places,
      signDisplay: "negative",
    });
  return (
    <td
      className="h-8 w-14 rounded tabular-nums"
      style={{ background: `color-mix(in srgb, ${colour} ${share}%, var(--color-subtle))` }}
    >
      <span className="sm:hidden">{text(1)}</span>
      <span className="max-sm:hidden">{text(2)}</span>
    </td>
  );
}

/** The half below the diagonal, since the other half repeats it. */
function Grid({ holdings, pairs }: CorrelationsResource): ReactNode {
  const t = useTranslations("analysis.together");
  const columns = holdings.slice(0, -1);
  return (
    <table
      aria-label={t("title")}
      className="border-separate border-spacing-0.5 self-start text-center text-[11px] sm:text-xs"
    >
      <thead>
        <tr>
          <td />
          {columns.map(({ ticker, name }) => (
            <th key={ticker} scope="col" title={name} className="pb-1 align-bottom font-medium">
              <span className="inline-block max-h-20 truncate max-sm:rotate-180 max-sm:[writing-mode:vertical-rl] sm:max-w-14">
                {ticker}
              </span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {holdings.slice(1).map(({ ticker, name }, row) => (
          <tr key={ticker}>
            <th scope="row" title={name} className="pr-1 text-right font-medium">
              <span className="block max-w-14 truncate sm:max-w-24">{ticker}</span>
            </th>
            {columns.map((column, place) =>
              place > row ? (
                <td key={column.ticker} />
              ) : (
                <Cell
                  key={column.ticker}
                  correlation={
                    pairs.find(({ first, second }) => first === column.ticker && second === ticker)
                      ?.correlation
                  }
                />
              ),
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Picture(correlations: CorrelationsResource): ReactNode {
  const t = useTranslations("analysis.together");
  const format = useFormat();
  const { averageCorrelation, holdings, pairs, positionCount, date } = correlations;
  const needed = MIN_RETURNS_FOR_SHARPE;
  if (averageCorrelation === null) return <p className="text-muted">{t("tooEarly", { needed })}</p>;
  const average = Number(averageCorrelation);
  const alike =
    average >= ALIKE_FROM.much ? "much" : average >= ALIKE_FROM.partly ? "partly" : "little";
  const notes = [
    t("asOf", { date: format.moment(date) }),
    positionCount > holdings.length && t("largest", { shown: holdings.length, positionCount }),
    holdings.some(({ short }) => short) && t("shorts"),
    pairs.some(({ correlation }) => correlation === null) && t("gaps"),
  ];
  return (
    <div className="flex flex-col gap-x-8 gap-y-3 lg:flex-row">
      <Grid {...correlations} />
      <div className="max-w-prose min-w-0 flex-1">
        <p>
          {t(`alike.${alike}`, { average: format.number(average, { minimumFractionDigits: 2 }) })}
        </p>
        <p className="mt-2 text-[13px] text-muted">{t("scale")}</p>
        <p className="mt-2 text-[13px] text-muted">{notes.filter(Boolean).join(" ")}</p>
      </div>
    </div>
  );
}

export function Correlations({ portfolio }: { portfolio: PortfolioResource }): ReactNode {
  const { id, positions } = portfolio;
  const read = contractQuery(getCorrelationsContract, { params: { id } }, SAME_EACH_DAY);
  const tickers = positions.map(({ ticker }) => ticker).sort();
  const query = useQuery({ ...read, queryKey: [...read.queryKey, tickers], gcTime: 0 });
  return <QueryState query={query}>{(correlations) => <Picture {...correlations} />}</QueryState>;
}
