"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import type { GameForm } from "@/components/games/new-game-values";
import { Field, Input } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useFormat } from "@/lib/client/browser/format";
import { daySchema } from "@/lib/contract/fields";
import { COURSE_WEEKS } from "@/lib/contract/term";
import { mondayOf, sundayOf, weeksAfter } from "@/lib/domain/time/week";
import { localTimeZone } from "./local-weeks";

/** The one choice of "A ten-week course". */
export function CourseFields({ game: { form, errorOf } }: { game: GameForm }): ReactNode {
  const t = useTranslations("term.course");
  const format = useFormat();
  const day = daySchema.safeParse(useWatch({ control: form.control, name: "firstWeek" })).data;
  const hint =
    day &&
    t("span", {
      first: format.moment(mondayOf(day)),
      last: format.moment(sundayOf(weeksAfter(day, COURSE_WEEKS - 1))),
      zone: localTimeZone().replaceAll("_", " "),
    });
  return (
    <>
      <Field label={t("firstWeek")} hint={hint} error={errorOf("firstWeek")}>
        <Input type="date" {...form.register("firstWeek")} />
      </Field>
      <p className="text-[13px] text-muted">{t("routine")}</p>
      <Notice quiet>{t("untried")}</Notice>
    </>
  );
}
