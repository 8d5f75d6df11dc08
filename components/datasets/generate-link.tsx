"use client";

import Link from "next/link";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

export const GENERATE_ANCHOR = "generate";

export function GenerateLink(): ReactNode {
  const t = useTranslations("datasets.generate");
  return (
    <Link href={`/datasets#${GENERATE_ANCHOR}`} className="link">
      {t("link")}
    </Link>
  );
}
