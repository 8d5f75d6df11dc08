"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { ForecastResource } from "@/lib/contract/forecasts";

const TONES = { OPEN: "accent", WAITING: "neutral", RESOLVED: "gain", VOID: "warn" } as const;

export function statusKeyOf({ status, result }: ForecastResource): string {
  return `status.${result ? (result.outcome ? "YES" : "NO") : status}`;
}

export function StatusBadge({ forecast }: { forecast: ForecastResource }): ReactNode {
  const t = useTranslations("forecasts");
  const tone = forecast.result?.outcome === false ? "loss" : TONES[forecast.status];
  return <Badge tone={tone}>{t(statusKeyOf(forecast))}</Badge>;
}
