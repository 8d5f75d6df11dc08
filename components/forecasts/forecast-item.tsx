"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { lazyDialog } from "@/components/ui/lazy-dialog";
import { api } from "@/lib/client/api/api";
import { hasLink } from "@/lib/client/api/links";
import { rereadGames } from "@/lib/client/games/game-queries";
import {
  deleteForecastContract,
  FEWEST_ANSWERS_SHOWN,
  type ForecastResource,
} from "@/lib/contract/forecasts";
import { AnswerScale } from "./answer-scale";
import { SpreadChart } from "./spread-chart";
import { StatusBadge } from "./status-badge";
import { useBrierText, useForecastText, useWholePercent } from "./use-forecast-text";

const AnswersDialog = lazyDialog(async () => (await import("./answers-dialog")).AnswersDialog);

interface ItemProps {
  forecast: ForecastResource;
  section: string | undefined;
}

function HostActions({ forecast, section }: ItemProps): ReactNode {
  const t = useTranslations("forecasts");
  const client = useQueryClient();
  const [dialog, setDialog] = useState<"answers" | "delete" | null>(null);
  const close = (): void => setDialog(null);
  const erase = async (): Promise<void> => {
    await api(deleteForecastContract, { params: { id: forecast.gameId, forecastId: forecast.id } });
    rereadGames(client);
  };
  return (
    <div className="mt-auto flex flex-wrap gap-2 pt-1 print:hidden">
      <Button size="sm" {...AnswersDialog.prefetch} onClick={() => setDialog("answers")}>
        {t("answers.title")}
      </Button>
      <Button
        size="sm"
        variant="ghost"
        {...ConfirmDialog.prefetch}
        onClick={() => setDialog("delete")}
      >
        {t("delete.confirm")}
      </Button>
      {dialog === "answers" && (
        <AnswersDialog forecast={forecast} section={section} onClose={close} />
      )}
      {dialog === "delete" && (
        <ConfirmDialog
          title={t("delete.title")}
          description={t("delete.text")}
          confirmLabel={t("delete.confirm")}
          onConfirm={erase}
          onClose={close}
        />
      )}
    </div>
  );
}

export function ForecastItem({ forecast, section }: ItemProps): ReactNode {
  const t = useTranslations("forecasts");
  const text = useForecastText(forecast.gameId);
  const wholePercent = useWholePercent();
  const brierText = useBrierText();
  const { probabilityPercent: own, brier, spread, status } = forecast;
  const hosts = hasLink(forecast, "answers");
  return (
    <Card title={text.question(forecast)} action={<StatusBadge forecast={forecast} />}>
      <div className="grid gap-x-8 gap-y-4 md:grid-cols-2">
        <div className="flex min-w-0 flex-col gap-2">
          {hasLink(forecast, "answer") ? (
            <AnswerScale forecast={forecast} />
          ) : (
            <>
              <p className="wrap-anywhere">{text.standing(forecast)}</p>
              {own !== null && (
                <p className="font-semibold">
                  {t("own.said", { percent: wholePercent(own) })}{" "}
                  {brier !== null && t("own.scored", { brier: brierText(brier) })}
                </p>
              )}
            </>
          )}
          <p className="text-[13px] text-muted">{text.rule(forecast)}</p>
          {hosts && <HostActions forecast={forecast} section={section} />}
        </div>
        {spread !== null || hosts ? (
          <SpreadChart forecast={forecast} className="h-40 text-[13px]" />
        ) : (
          <p className="text-[13px] text-muted">
            {status === "OPEN"
              ? t("spread.hidden")
              : t("spread.tooFew", { min: FEWEST_ANSWERS_SHOWN })}
          </p>
        )}
      </div>
    </Card>
  );
}
