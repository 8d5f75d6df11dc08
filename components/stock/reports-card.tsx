"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Term } from "@/components/ui/term";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import type { FactsResource, ReportResource } from "@/lib/contract/facts";
import { ReportBars } from "./report-bars";
import { shortSum } from "./short-sum";

/** Two years, which fit side by side on a phone. */
const QUARTERS_SHOWN = 8;

function ReportFigures(props: { report: ReportResource; currency: string }): ReactNode {
  const { report, currency } = props;
  const t = useTranslations("company.reports");
  const format = useFormat();
  const sum = (value: string): string => shortSum(format, value, currency);
  const perShare = (value: string): string =>
    format.price(value, currency, { maximumFractionDigits: 3 });
  const growth = (value: string): string =>
    format.percent(value, { ...SIGNED, minimumFractionDigits: 1, maximumFractionDigits: 1 });
  const rows = [
    ["revenue", sum],
    ["earnings", sum],
    ["earningsPerShare", perShare],
    ["debt", sum],
    ["dividendPerShare", perShare],
    ["outlookPercent", growth],
  ] as const;
  const { quarter, year, date } = report;
  return (
    <table className="w-full self-start tabular-nums">
      <caption className="pb-1 text-left font-medium">
        {t("quarter", { quarter, year: String(year) })}{" "}
        <span className="text-[13px] font-normal text-muted">
          {t("published", { date: format.moment(date) })}
        </span>
      </caption>
      <thead className="text-xs text-muted">
        <tr className="*:h-8 *:pl-2 *:text-right *:font-medium">
          <td />
          <th scope="col">{t("reported")}</th>
          <th scope="col">
            <Term name="report.expected" />
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, write]) => (
          <tr key={name} className="border-t *:py-2">
            <th scope="row" className="text-left font-normal text-muted">
              <Term name={`report.${name}`} />
            </th>
            <td className="pl-2 text-right font-medium whitespace-nowrap">{write(report[name])}</td>
            <td className="pl-2 text-right whitespace-nowrap text-muted">
              {write(report.expected[name])}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Shows nothing where a feed has no reports. */
export function ReportsCard({ facts }: { facts: FactsResource }): ReactNode {
  const t = useTranslations("company.reports");
  const format = useFormat();
  const [chosenDate, setChosenDate] = useState<string>();
  const reports = facts.reports.slice(-QUARTERS_SHOWN);
  const chosen = reports.find(({ date }) => date === chosenDate) ?? reports.at(-1);
  if (!chosen) return null;
  const next = facts.nextReportDate;
  return (
    <Card title={t("title")} description={next && t("next", { date: format.moment(next) })}>
      <div className="grid gap-x-8 gap-y-4 md:grid-cols-2">
        <ReportBars
          reports={reports}
          currency={facts.currency}
          chosen={chosen}
          // The latest is followed as new ones come out.
          onChoose={(report) => setChosenDate(report === reports.at(-1) ? undefined : report.date)}
        />
        <ReportFigures report={chosen} currency={facts.currency} />
      </div>
    </Card>
  );
}
