"use client";

import { ChevronLeft, ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Page } from "@/lib/contract/paging";
import { Button } from "./button";
import { EmptyState } from "./empty-state";

interface PaginationProps {
  page: Page<unknown>["page"];
  /** Gets the page's number from 0, as the address holds it. */
  onPage: (page: string) => void;
}

export function PageButtons(
  props: Pick<PaginationProps, "onPage"> & { number: number; last: number },
): ReactNode {
  const { number, last, onPage } = props;
  const t = useTranslations("common");
  return (
    <>
      <Button
        size="icon"
        repeatable
        aria-label={t("previousPage")}
        disabled={number === 0}
        onClick={() => onPage(String(number - 1))}
      >
        <ChevronLeft aria-hidden />
      </Button>
      <Button
        size="icon"
        repeatable
        aria-label={t("nextPage")}
        disabled={number === last}
        onClick={() => onPage(String(number + 1))}
      >
        <ChevronRight aria-hidden />
      </Button>
    </>
  );
}

export function Pagination({ page, onPage }: PaginationProps): ReactNode {
  const t = useTranslations("common");
  const { number, totalPages, totalElements } = page;
  if (totalElements === 0 || (totalPages === 1 && number === 0)) return null;
  const last = totalPages - 1;
  // An old address leads here, and so does removing the last row of the last page.
  if (number > last) {
    return (
      <nav aria-label={t("pages")} className="not-first:border-t">
        <EmptyState
          title={t("pastLastPage")}
          text={t("pastLastPageText", { total: totalElements })}
        >
          <Button onClick={() => onPage(String(last))}>{t("toLastPage")}</Button>
        </EmptyState>
      </nav>
    );
  }
  return (
    <nav aria-label={t("pages")} className="flex items-center gap-2 border-t px-4 py-2.5">
      <p aria-live="polite" className="mr-auto text-[13px] text-muted tabular-nums">
        {t("pageOf", { page: number + 1, pages: totalPages, total: totalElements })}
      </p>
      <PageButtons number={number} last={last} onPage={onPage} />
    </nav>
  );
}
