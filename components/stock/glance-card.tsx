"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FigureLabel, figureText, FigureValue } from "@/components/research/figure";
import { Card } from "@/components/ui/card";
import { lazyPart } from "@/components/ui/lazy-part";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import type { FactsResource } from "@/lib/contract/facts";
import type { StockResource } from "@/lib/contract/market";
import { againstExpected, againstIndustry, type GlanceFigure } from "./glance";
import { shortSum } from "./short-sum";

const LatestHeadline = lazyPart(async () => (await import("./company-news")).LatestHeadline);

interface GlanceProps {
  stock: StockResource;
  /** Its room is kept while it loads, so that the ticket below does not move. */
  facts: FactsResource | undefined;
}

interface TileProps {
  label: ReactNode;
  verdict?: string;
  usual?: string;
  children: ReactNode;
}

function Tile(props: TileProps): ReactNode {
  return (
    <div className="row-span-2 grid min-w-0 grid-rows-subgrid gap-0">
      <dt className="text-[13px] text-muted">{props.label}</dt>
      <dd className="pb-2">
        <span className="block text-lg font-semibold tabular-nums">{props.children}</span>
        <span className="block min-h-5 text-[13px] font-medium">{props.verdict}</span>
        <span className="block min-h-4 text-xs text-muted tabular-nums">{props.usual}</span>
      </dd>
    </div>
  );
}

function FigureTile({ name, stock, facts }: GlanceProps & { name: GlanceFigure }): ReactNode {
  const t = useTranslations("company.glance");
  const format = useFormat();
  const [value, typical] = [stock[name], facts?.industry?.[name]];
  const isLoss = stock.profitMarginPercent?.startsWith("-");
  const words =
    value && typical
      ? {
          verdict: t(name, { standing: againstIndustry(name, value, typical) }),
          usual: t("typical", { figure: figureText(format, name, typical, stock.currency) }),
        }
      : { verdict: name === "priceEarnings" && isLoss ? t("loss") : undefined };
  return (
    <Tile label={<FigureLabel name={name} />} {...words}>
      <FigureValue name={name} of={stock} />
    </Tile>
  );
}

function ReportTile({ stock, facts }: GlanceProps): ReactNode {
  const t = useTranslations("company.glance");
  const format = useFormat();
  const report = facts?.reports.at(-1);
  return (
    <Tile
      label={<Term name="report.earnings">{t("lastReport")}</Term>}
      verdict={report && t("surprise", { standing: againstExpected(report) })}
      usual={
        report &&
        t("expected", { figure: shortSum(format, report.expected.earnings, stock.currency) })
      }
    >
      {report ? shortSum(format, report.earnings, stock.currency) : "–"}
    </Tile>
  );
}

/** How a company stands out from its industry: enough for a reason to trade, without scrolling. */
export function GlanceCard(props: GlanceProps): ReactNode {
  const t = useTranslations("company.glance");
  const { stock } = props;
  // Only a company that publishes reports has one.
  if (stock.marketCap === null) return null;
  return (
    <Card title={t("title")}>
      <dl className="grid grid-cols-2 gap-x-3 md:grid-cols-4">
        <FigureTile name="priceEarnings" {...props} />
        <ReportTile {...props} />
        <FigureTile name="outlookPercent" {...props} />
        <FigureTile name="debtToRevenuePercent" {...props} />
      </dl>
      <div className="mt-1 min-h-13 border-t pt-3 md:min-h-9">
        <LatestHeadline ticker={stock.id} />
      </div>
    </Card>
  );
}
