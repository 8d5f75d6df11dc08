"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Field, Input } from "@/components/ui/field";
import { MAX_HOLIDAYS, MAX_TIMES_A_WEEK } from "@/lib/contract/timetable";
import type { Span } from "@/lib/domain/time/day-span";
import { WEEKDAYS } from "@/lib/domain/time/week";
import { RowList } from "./row-list";
import { weekdayText } from "./time-words";
import type { TimeRow } from "./timetable-values";

interface RowsProps<Row> {
  rows: Row[];
  onChange: (rows: Row[]) => void;
  error?: string;
}

const DAY_TOGGLE =
  "relative grid h-10 place-items-center rounded-lg border border-edge text-xs font-medium has-checked:border-accent has-checked:bg-accent has-checked:text-on-accent has-focus-visible:outline-2 has-focus-visible:outline-offset-1 has-focus-visible:outline-accent";

export function TimeFields(props: RowsProps<TimeRow>): ReactNode {
  const t = useTranslations("timetable.form");
  const locale = useLocale();
  return (
    <RowList
      {...props}
      words={{ legend: t("times"), add: t("addTime"), remove: t("removeTime") }}
      blank={{ time: "12:00", weekdays: [] }}
      max={MAX_TIMES_A_WEEK}
    >
      {({ time, weekdays }, change) => (
        <div className="grid min-w-0 flex-1 gap-2 sm:grid-cols-[1fr_9rem]">
          <div className="grid grid-cols-7 gap-1">
            {WEEKDAYS.map((weekday) => (
              <label key={weekday} className={DAY_TOGGLE}>
                <input
                  type="checkbox"
                  aria-label={weekdayText(locale, weekday, "long")}
                  className="absolute inset-0 size-full cursor-pointer opacity-0"
                  checked={weekdays.includes(weekday)}
                  onChange={({ target }) =>
                    change({
                      weekdays: WEEKDAYS.filter((each) =>
                        each === weekday ? target.checked : weekdays.includes(each),
                      ),
                    })
                  }
                />
                <span aria-hidden>{weekdayText(locale, weekday, "short")}</span>
              </label>
            ))}
          </div>
          <Field label={t("time")} hideLabel>
            <Input
              type="time"
              value={time}
              onChange={({ target }) => change({ time: target.value })}
            />
          </Field>
        </div>
      )}
    </RowList>
  );
}

export function HolidayFields(props: RowsProps<Span>): ReactNode {
  const t = useTranslations("timetable.form");
  const tField = useTranslations("error.field");
  return (
    <RowList
      {...props}
      words={{ legend: t("holidays"), add: t("addHoliday"), remove: t("removeHoliday") }}
      blank={{ firstDate: "", lastDate: "" }}
      max={MAX_HOLIDAYS}
    >
      {({ firstDate, lastDate }, change) => (
        <div className="grid min-w-0 flex-1 gap-2 sm:grid-cols-2">
          <Field label={t("holidayFrom")}>
            <Input
              type="date"
              value={firstDate}
              onChange={({ target }) => change({ firstDate: target.value })}
            />
          </Field>
          <Field
            label={t("holidayTo")}
            error={lastDate && lastDate < firstDate ? tField("beforeFirstDate") : undefined}
          >
            <Input
              type="date"
              min={firstDate}
              value={lastDate}
              onChange={({ target }) => change({ lastDate: target.value })}
            />
          </Field>
        </div>
      )}
    </RowList>
  );
}
