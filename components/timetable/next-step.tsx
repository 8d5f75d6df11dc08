"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { stepText } from "./time-words";

export function NextStep({ at }: { at: string }): ReactNode {
  const t = useTranslations("timetable");
  const locale = useLocale();
  return <time dateTime={at}>{t("next", { time: stepText(locale, at) })}</time>;
}
