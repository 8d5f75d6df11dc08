"use client";

import { useLocale, useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { hasLink } from "@/lib/client/api/links";
import { useFormat } from "@/lib/client/browser/format";
import { useTimetable } from "@/lib/client/games/timetable-queries";
import type { GameResource } from "@/lib/contract/games";
import type { TimetableResource } from "@/lib/contract/timetable";
import { NextStep } from "./next-step";
import { timeText, weekdayText } from "./time-words";
import { rowsOf } from "./timetable-values";

function Summary(props: { game: GameResource; timetable: TimetableResource }): ReactNode {
  const { game, timetable } = props;
  const { timeZone, advance, lastDate, holidays, paused } = timetable;
  const t = useTranslations("timetable");
  const locale = useLocale();
  const format = useFormat();
  const [nowMs] = useState(Date.now);
  const { nextStepAt } = game.clock;
  if (paused)
    return <Notice tone="warn">{t(hasLink(game, "edit") ? "resumeIt" : "isPaused")}</Notice>;
  if (!nextStepAt) return <Notice>{t("isOver")}</Notice>;

  const list = new Intl.ListFormat(locale);
  const times = rowsOf(timetable.times).map(({ time, weekdays }) =>
    t("daysAt", {
      days: list.format(weekdays.map((weekday) => weekdayText(locale, weekday, "short"))),
      time: timeText(locale, time),
    }),
  );
  const today = new Date(nowMs).toLocaleDateString("sv-SE", { timeZone });
  const breaks = holidays
    .filter((span) => span.lastDate >= today)
    .map((span) => [...new Set([span.firstDate, span.lastDate])])
    .map((days) => days.map((day) => format.moment(day)).join(" – "));
  return (
    <div className="rounded-lg bg-subtle px-3 py-2.5">
      <p className="font-medium">
        <NextStep at={nextStepAt} />
      </p>
      <p className="mt-1 text-[13px] text-muted">
        {t("summary", {
          amount: t(`amount.${game.period}`, { count: advance }),
          times: times.join("; "),
          zone: timeZone.replaceAll("_", " "),
          date: format.moment(lastDate),
        })}
        {breaks.length > 0 && ` ${t("except", { holidays: breaks.join("; ") })}`}
      </p>
    </div>
  );
}

export function TimetableSummary({ game }: { game: GameResource }): ReactNode {
  return (
    <div className="mt-4">
      <QueryState query={useTimetable(game)}>
        {(timetable) => <Summary game={game} timetable={timetable} />}
      </QueryState>
    </div>
  );
}
