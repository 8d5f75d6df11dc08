import { useTranslations } from "next-intl";
import { isDay, SIGNED, useFormat } from "@/lib/client/browser/format";
import { useGameMoment } from "@/lib/client/games/use-game-moment";
import type { ForecastResource } from "@/lib/contract/forecasts";
import { horizonEndMs } from "@/lib/domain/forecasts/question";
import { dayOf } from "@/lib/domain/time/time";

type Asked = Pick<ForecastResource, "kind" | "name" | "indexName" | "fallPercent" | "horizon">;

interface ForecastText {
  question: (asked: Asked) => string;
  /** What counts. */
  rule: (forecast: ForecastResource) => string;
  /** Until when it takes answers, when it is decided, or how it was. */
  standing: (forecast: ForecastResource) => string;
}

export function useWholePercent(): (percent: number) => string {
  const format = useFormat();
  return (percent) => format.percent(String(percent), { minimumFractionDigits: 0 });
}

export function useBrierText(): (brier: string | number) => string {
  const format = useFormat();
  return (brier) => format.number(brier, { minimumFractionDigits: 2, maximumFractionDigits: 3 });
}

export function useForecastText(gameId: string): ForecastText {
  const t = useTranslations("forecasts");
  const format = useFormat();
  const moment = useGameMoment(gameId);
  const wholePercent = useWholePercent();

  function standing(forecast: ForecastResource): string {
    const { status, result, startDate, horizon, name, indexName } = forecast;
    const isReplay = isDay(startDate);
    if (status === "VOID") return t("standing.void");
    if (status === "OPEN")
      return isReplay ? t("standing.untilStep") : t("standing.until", { date: moment(startDate) });
    if (!result) {
      const endMs = horizonEndMs(Date.parse(startDate), horizon);
      const end = isReplay ? dayOf(endMs) : new Date(endMs).toISOString();
      return t("standing.waiting", { date: moment(end) });
    }
    const returns = [
      [name, result.returnPercent],
      [indexName, result.indexPercent],
    ].flatMap(([side, percent]) =>
      side && percent ? `${side} ${format.percent(percent, SIGNED)}` : [],
    );
    const span = `${moment(startDate)} – ${moment(result.date)}`;
    const end = result.endReason ? [t(`ended.${result.endReason}`)] : [];
    return [...returns, span, ...end].join(" · ");
  }

  return {
    question: ({ kind, name, indexName, fallPercent, horizon }) =>
      t(`question.${kind}`, {
        name,
        index: indexName ?? "",
        percent: wholePercent(fallPercent ?? 0),
        span: t(`span.${horizon}`),
      }),
    rule: ({ withDividends }) => t(withDividends ? "rule.withDividends" : "rule.pricesOnly"),
    standing,
  };
}
