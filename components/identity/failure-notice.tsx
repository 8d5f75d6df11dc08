"use client";

import { useSearchParams } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { identityFailureSchema } from "@/lib/contract/identity";

/** Why the visit to the provider that led to this page came to nothing, if it did. */
export function FailureNotice({ name }: { name: string }): ReactNode {
  const t = useTranslations("identity.failure");
  const reason = identityFailureSchema.safeParse(useSearchParams().get("identity")).data;
  return <Notice tone="error">{reason && t(reason, { name })}</Notice>;
}
