"use client";

import { SearchX } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "./button";
import { EmptyState } from "./empty-state";

interface NotFoundStateProps {
  title?: string;
  text?: string;
  back?: { href: string; label: string };
}

export function NotFoundState({ title, text, back }: NotFoundStateProps): ReactNode {
  const t = useTranslations("common");
  return (
    <EmptyState
      page
      icon={SearchX}
      title={title ?? t("notFoundTitle")}
      text={text ?? t("notFoundText")}
    >
      <ButtonLink variant="primary" href={back?.href ?? "/"}>
        {back?.label ?? t("backHome")}
      </ButtonLink>
    </EmptyState>
  );
}
