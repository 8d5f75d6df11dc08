"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { PageButtons } from "@/components/ui/pagination";
import type { ForecastResource } from "@/lib/contract/forecasts";
import { SpreadChart } from "./spread-chart";
import { statusKeyOf } from "./status-badge";
import { useForecastText } from "./use-forecast-text";

/** One question on the projector, at first `lead`, with a way to the others. */
export function ForecastSlide(props: {
  forecasts: readonly ForecastResource[];
  lead: ForecastResource;
}): ReactNode {
  const { forecasts, lead } = props;
  const t = useTranslations("forecasts");
  const text = useForecastText(lead.gameId);
  const [chosenId, setChosenId] = useState<string>();
  const forecast = forecasts.find(({ id }) => id === chosenId) ?? lead;
  const { result, status, spread, answerCount, playerCount } = forecast;
  return (
    <section
      aria-label={t("projector.label")}
      className="flex min-h-0 flex-1 flex-col gap-[0.5em] rounded-[0.5em] border bg-surface p-[1em] portrait:text-sm"
    >
      <div className="flex items-start justify-between gap-[1em] portrait:flex-col">
        <h2 className="text-[1.7em] font-bold text-balance wrap-anywhere">
          {text.question(forecast)}
        </h2>
        {forecasts.length > 1 && (
          <div className="flex shrink-0 gap-1.5 text-sm">
            <PageButtons
              number={forecasts.indexOf(forecast)}
              last={forecasts.length - 1}
              onPage={(place) => setChosenId(forecasts[Number(place)]?.id)}
            />
          </div>
        )}
      </div>
      <p role="status" className="flex flex-wrap items-center gap-x-[0.7em] gap-y-[0.3em]">
        <strong
          className={clsx(
            "rounded-[0.3em] px-[0.5em] py-[0.15em]",
            result && "text-[1.7em]",
            result && (result.outcome ? "bg-gain-soft text-gain" : "bg-loss-soft text-loss"),
            !result && "bg-accent-soft text-accent",
          )}
        >
          {t(statusKeyOf(forecast))}
        </strong>
        {status === "OPEN" && `${t("projector.answerNow")} `}
        {text.standing(forecast)}
      </p>
      {spread !== null || answerCount === 0 ? (
        <SpreadChart forecast={forecast} className="min-h-0 flex-1" />
      ) : (
        <p className="m-auto text-[1.7em]">
          {t("spread.answered", { count: answerCount, total: playerCount })}
        </p>
      )}
    </section>
  );
}
