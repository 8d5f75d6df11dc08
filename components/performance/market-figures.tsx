"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import type { PerformanceResource } from "@/lib/contract/portfolios";

function Explained(props: { label: string; text: string; children: ReactNode }): ReactNode {
  return (
    <div className="min-w-0">
      <dt className="text-[13px] text-muted">{props.label}</dt>
      <dd className="mt-0.5 text-[15px] font-medium tabular-nums">{props.children}</dd>
      <dd className="mt-0.5 text-[13px] text-muted">{props.text}</dd>
    </div>
  );
}

/** Beta, alpha and tracking error, once there are enough periods for them. */
export function MarketFigures({ performance }: { performance: PerformanceResource }): ReactNode {
  const t = useTranslations("analysis.market");
  const format = useFormat();
  const { benchmark, beta, alphaPercent: alpha, trackingErrorPercent: gap } = performance;
  const { alphaLowPercent: low, alphaHighPercent: high, volatilityPercent } = performance;
  if (!benchmark || !beta || !alpha || !low || !high || !gap) return null;
  // Cash alone has nothing to explain.
  if (Number(beta) === 0 && Number(volatilityPercent) < 1) return null;
  const places = { minimumFractionDigits: 1, maximumFractionDigits: 1 };
  const signed = (percent: string): string => format.percent(percent, { ...places, ...SIGNED });
  const verdict = Number(low) > 0 ? "above" : Number(high) < 0 ? "below" : "unclear";
  return (
    <div className="border-t pt-3 lg:col-span-2">
      <h3 className="font-semibold">{t("title", { name: benchmark.name })}</h3>
      <dl className="mt-2 grid grid-cols-1 gap-x-8 gap-y-3 sm:grid-cols-3">
        <Explained
          label={t("beta")}
          text={t(Number(beta) < 0 ? "betaAgainst" : "betaWith", {
            move: format.percent(beta.replace("-", "")),
          })}
        >
          {format.number(beta, { minimumFractionDigits: 2 })}
        </Explained>
        <Explained label={t("alpha")} text={t(`alphaText.${verdict}`)}>
          {signed(alpha)}{" "}
          <span className="inline-block text-[13px] font-normal">
            {t("interval", { low: signed(low), high: signed(high) })}
          </span>
        </Explained>
        <Explained label={t("trackingError")} text={t("trackingErrorText")}>
          {format.percent(gap, places)}
        </Explained>
      </dl>
      {!benchmark.withDividends && (
        <p className="mt-3 text-[13px] text-muted">{t("noDividends")}</p>
      )}
    </div>
  );
}
