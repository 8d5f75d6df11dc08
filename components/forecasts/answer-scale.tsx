"use client";

import { useTranslations } from "next-intl";
import { useId, type ReactNode } from "react";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import { useAnswer } from "@/lib/client/forecasts/forecast-queries";
import type { ForecastResource } from "@/lib/contract/forecasts";
import { SPREAD_STEPS } from "@/lib/domain/forecasts/scores";
import { useForecastText, useWholePercent } from "./use-forecast-text";

/** One tap answers. They are radio buttons, so the arrow keys work too. */
export function AnswerScale(props: {
  forecast: ForecastResource;
  onAnswer?: () => void;
}): ReactNode {
  const { forecast, onAnswer } = props;
  const t = useTranslations("forecasts.answer");
  const text = useForecastText(forecast.gameId);
  const wholePercent = useWholePercent();
  const errorText = useErrorText();
  const name = useId();
  // A toast, since the scale is gone once the clock has moved on.
  const answer = useAnswer(forecast, (error) => toast.error(errorText(error)));
  const stored = forecast.probabilityPercent;
  const chosen = answer.isPending ? answer.variables : stored;
  const state = stored === null ? t("prompt") : t("saved", { percent: wholePercent(stored) });
  return (
    <div className="flex max-w-2xl flex-col gap-1">
      <div role="radiogroup" aria-label={t("label")} className="flex rounded-lg border border-edge">
        {SPREAD_STEPS.map((percent) => (
          <label
            key={percent}
            className="relative grid h-11 flex-1 place-items-center bg-surface text-[13px] font-medium tabular-nums outline-offset-2 outline-accent not-first:border-l first:rounded-l-[7px] last:rounded-r-[7px] hover:bg-subtle has-checked:bg-accent has-checked:text-on-accent has-focus-visible:z-10 has-focus-visible:outline-2"
          >
            <input
              type="radio"
              name={name}
              aria-label={wholePercent(percent)}
              className="absolute inset-0 size-full cursor-pointer opacity-0"
              checked={percent === chosen}
              onChange={() => {
                onAnswer?.();
                answer.mutate(percent);
              }}
            />
            <span className="sm:hidden">{percent}</span>
            <span className="max-sm:hidden">{wholePercent(percent)}</span>
          </label>
        ))}
      </div>
      <p aria-hidden className="grid grid-cols-3 text-xs text-muted">
        <span>{t("no")}</span>
        <span className="text-center">{t("unsure")}</span>
        <span className="text-right">{t("yes")}</span>
      </p>
      <p className="text-[13px]">
        <strong role="status" className="font-semibold">
          {answer.isPending ? t("saving") : state}
        </strong>{" "}
        {text.standing(forecast)}
      </p>
    </div>
  );
}
