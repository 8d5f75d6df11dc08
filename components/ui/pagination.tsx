"use client";

import { ChevronLeft, ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Page } from "@/lib/contract/paging";
import { Button } from "./button";

interface PaginationProps {
  page: Page<unknown>["page"];
  /** Gets the page's number from 0, as the address holds it. */
  onPage: (page: string) => void;
}

export function Pagination({ page, onPage }: PaginationProps): ReactNode {
  const t = useTranslations("common");
  const { number, totalPages, totalElements } = page;
  if (totalPages <= 1 && number === 0) return null;
  const last = Math.max(totalPages - 1, 0);
  return (
    <nav aria-label={t("pages")} className="flex items-center gap-2 border-t px-4 py-2.5">
      <p aria-live="polite" className="mr-auto text-[13px] text-muted tabular-nums">
        {t("pageOf", { page: number + 1, pages: last + 1, total: totalElements })}
      </p>
      <Button
        size="icon"
        repeatable
        aria-label={t("previousPage")}
        disabled={number === 0}
        onClick={() => onPage(String(Math.min(number - 1, last)))}
      >
        <ChevronLeft aria-hidden />
      </Button>
      <Button
        size="icon"
        repeatable
        aria-label={t("nextPage")}
        disabled={number >= last}
        onClick={() => onPage(String(number + 1))}
      >
        <ChevronRight aria-hidden />
      </Button>
    </nav>
  );
}
