"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useOpenProposals } from "@/lib/client/proposals/proposal-queries";
import { useProposalToasts } from "./use-proposal-toasts";

/** In the navigation: how many proposals wait for the member's vote. Being on every page, it also tells of them. */
export function VotesDue({ portfolioId }: { portfolioId: string }): ReactNode {
  const t = useTranslations("proposals");
  useProposalToasts(portfolioId);
  const open = useOpenProposals(portfolioId).data?.content ?? [];
  const count = open.filter(({ ownVote }) => ownVote === null).length;
  if (count === 0) return null;
  return (
    <span className="absolute top-1 left-1/2 ml-1 min-w-4.5 rounded-full bg-accent px-1 text-center text-[11px] leading-4.5 font-semibold text-on-accent md:right-0 md:left-auto">
      <span aria-hidden>{count}</span>
      <span className="sr-only">{t("due", { count })}</span>
    </span>
  );
}
