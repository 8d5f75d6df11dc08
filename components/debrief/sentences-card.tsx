"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";

export function SentencesCard(props: { shown: string[]; notShown: string }): ReactNode {
  const t = useTranslations("debrief");
  return (
    <Card title={t("shows")}>
      <ul className="flex max-w-4xl list-disc flex-col gap-1.5 pl-5 leading-6 wrap-anywhere marker:text-accent">
        {props.shown.map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
      <h3 className="mt-4 font-semibold">{t("showsNot")}</h3>
      <p className="mt-1 max-w-4xl leading-6 text-muted">{props.notShown}</p>
    </Card>
  );
}
