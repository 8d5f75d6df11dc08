"use client";

import { Download } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { buttonClass } from "./button";

interface DownloadLinkProps {
  /** The address of a list, with its filters and sort. */
  href: string;
  /** The field that holds the rows, where the answer is not itself a list. */
  table?: string;
  children?: ReactNode;
}

/** Saves a whole list as CSV, with the marks that Excel expects in the reader's language. */
export function DownloadLink({ href, table, children }: DownloadLinkProps): ReactNode {
  const t = useTranslations("common");
  const decimalComma = (0.5).toLocaleString(useLocale()).includes(",");
  const [path = "", query] = href.split("?");
  const search = new URLSearchParams(query);
  search.set("download", "");
  if (table) search.set("table", table);
  if (decimalComma) search.set("delimiter", "semicolon");
  return (
    <a
      download
      href={`${path}?${search.toString()}`}
      className={buttonClass({ size: "sm", className: "print:hidden" })}
    >
      <Download aria-hidden />
      {children ?? t("download")}
    </a>
  );
}
