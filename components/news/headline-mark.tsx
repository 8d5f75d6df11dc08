"use client";

import clsx from "clsx";
import { ArrowDownRight, ArrowUpRight, MessageCircle, Minus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { HeadlineResource } from "@/lib/contract/news";

const MARKS = {
  GOOD: { Icon: ArrowUpRight, look: "bg-gain-soft text-gain" },
  BAD: { Icon: ArrowDownRight, look: "bg-loss-soft text-loss" },
  NEUTRAL: { Icon: Minus, look: "bg-subtle text-muted" },
  OPINION: { Icon: MessageCircle, look: "bg-accent-soft text-accent" },
};

/** Good, bad or neither, by shape as well as colour. An opinion is none of them. It grows with the text. */
export function HeadlineMark({ item }: { item: HeadlineResource }): ReactNode {
  const t = useTranslations("news");
  const mark = item.pundit === null ? item.tone : "OPINION";
  const { Icon, look } = MARKS[mark];
  return (
    <span
      role="img"
      aria-label={t(`mark.${mark}`)}
      className={clsx("grid size-[1.75em] shrink-0 place-items-center rounded-full", look)}
    >
      <Icon aria-hidden className="size-[1.1em]" />
    </span>
  );
}
