"use client";

import { Download } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Link } from "@/lib/contract/fields";
import { buttonClass } from "./button";

const LABELLED = { size: "sm", className: "print:hidden" } as const;
const ICON_ONLY = {
  variant: "ghost",
  size: "icon",
  className: "text-muted hover:text-ink print:hidden",
} as const;

export interface Downloadable {
  /** The address of a list, with its filters and sort. */
  href: string;
  /** The field that holds the rows, where the answer is not itself a list. */
  table?: string;
}

/** An answer's own address has the filters and the sort that it was asked with. */
export function downloadOf({ links }: { links: Link[] }, table?: string): Downloadable {
  return { href: links[0]?.href ?? "", table };
}

interface DownloadLinkProps extends Downloadable {
  /** Without them it is a quiet icon. */
  children?: ReactNode;
  /** Tells a screen reader which list the icon is for. */
  description?: string;
}

/** Saves a whole list as CSV, with the marks that Excel expects in the reader's language. */
export function DownloadLink({ href, table, children, description }: DownloadLinkProps): ReactNode {
  const t = useTranslations("common");
  const decimalComma = (0.5).toLocaleString(useLocale()).includes(",");
  const [path = "", query] = href.split("?");
  const search = new URLSearchParams(query);
  search.delete("page");
  search.delete("size");
  search.set("download", "");
  if (table) search.set("table", table);
  if (decimalComma) search.set("delimiter", "semicolon");
  return (
    <a
      download
      href={`${path}?${search.toString()}`}
      title={children ? undefined : t("download")}
      aria-label={children ? undefined : t("download")}
      aria-description={description}
      className={buttonClass(children ? LABELLED : ICON_ONLY)}
    >
      <Download aria-hidden />
      {children}
    </a>
  );
}
