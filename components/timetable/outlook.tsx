"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { contractQuery, SAME_EACH_DAY } from "@/lib/client/api/contract-query";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { dayOfMoment } from "@/lib/client/browser/format";
import { useDebounced } from "@/lib/client/browser/use-debounced";
import { useGameMoment } from "@/lib/client/games/use-game-moment";
import type { GameResource } from "@/lib/contract/games";
import { previewTimetableContract, type NewTimetable } from "@/lib/contract/timetable";
import { DAY_MS, startOfDay } from "@/lib/domain/time/time";
import { stepText } from "./time-words";

/** In the largest unit of which there are two, and years to a half. */
function roughLength(locale: string, days: number): string {
  const [unit, count] =
    days >= 700
      ? ["year", Math.round(days / 182.625) / 2]
      : days >= 60
        ? ["month", Math.round(days / 30.44)]
        : ["day", days];
  return count.toLocaleString(locale, { style: "unit", unit, unitDisplay: "long" });
}

interface OutlookProps {
  game: GameResource;
  timetable: NewTimetable;
  onAdvance: (advance: number) => void;
}

/** Says what the form comes to. The server works it out, since only it knows the trading days ahead. */
export function Outlook({ game, timetable, onAdvance }: OutlookProps): ReactNode {
  const t = useTranslations("timetable");
  const locale = useLocale();
  const errorText = useErrorText();
  const momentText = useGameMoment(game.id);
  const body = JSON.parse(useDebounced(JSON.stringify(timetable))) as NewTimetable;
  const { data, error } = useQuery({
    ...contractQuery(previewTimetableContract, { params: { id: game.id }, body }, SAME_EACH_DAY),
    placeholderData: keepPreviousData,
  });
  if (error) return <Notice tone="warn">{errorText(error)}</Notice>;
  if (!data) return <Notice quiet>{t("outlook.waiting")}</Notice>;
  const { stepCount, firstStepAt, lastStepAt, reachedDate, endsGame, advanceToEnd } = data;
  if (!firstStepAt || !lastStepAt) return <Notice tone="warn">{t("outlook.none")}</Notice>;

  const days = (startOfDay(reachedDate) - startOfDay(dayOfMoment(game.clock.date))) / DAY_MS;
  const last = stepText(locale, lastStepAt, body.timeZone);
  return (
    <Notice>
      <p>
        {t("outlook.total", {
          count: stepCount,
          first: stepText(locale, firstStepAt, body.timeZone),
          last,
          length: roughLength(locale, Math.max(days, 0)),
        })}{" "}
        <strong className="font-semibold">
          {endsGame
            ? t("outlook.ends", { last })
            : t("outlook.goesOn", { date: momentText(reachedDate) })}
        </strong>
        {game.clock.running && ` ${t("outlook.running")}`}
      </p>
      {advanceToEnd !== null && advanceToEnd !== body.advance && (
        <Button size="sm" className="mt-2 max-w-full" onClick={() => onAdvance(advanceToEnd)}>
          {t("outlook.fit", { amount: t(`amount.${game.period}`, { count: advanceToEnd }) })}
        </Button>
      )}
    </Notice>
  );
}
