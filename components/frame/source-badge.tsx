"use client";

import { FlaskConical, History, Radio } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Term } from "@/components/ui/term";
import type { FeedKind } from "@/lib/contract/feed-kind";

const LOOKS = {
  SIMULATED: { Icon: FlaskConical, tone: "warn" },
  REPLAY: { Icon: History, tone: "accent" },
  LIVE: { Icon: Radio, tone: "gain" },
} as const;

/** Says where prices come from, so that nobody takes a simulated one for a real one. */
export function SourceBadge({ source }: { source: FeedKind }): ReactNode {
  const t = useTranslations("glossary");
  const { Icon, tone } = LOOKS[source];
  return (
    <Badge tone={tone}>
      <Icon aria-hidden />
      <Term name={source}>{t(`${source}.term`)}</Term>
    </Badge>
  );
}
