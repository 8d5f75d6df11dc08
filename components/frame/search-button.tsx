"use client";

import { Search } from "lucide-react";
import dynamic from "next/dynamic";
import { useTranslations } from "next-intl";
import { useEffect, useState, type ReactNode } from "react";

const loadPalette = () => import("./search-palette").then((file) => file.SearchPalette);
const SearchPalette = dynamic(loadPalette, { ssr: false });

/** Fetched soon after the page, so that the letters typed right after "/" are not lost. */
const PRELOAD_DELAY_MS = 1_500;

function isSearchKey({ key, ctrlKey, metaKey, target }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey) return key === "k";
  const isTyping =
    target instanceof Element && target.closest("input:not([type=radio]), textarea, select");
  return key === "/" && !isTyping;
}

export function SearchButton(): ReactNode {
  const t = useTranslations("frame.search");
  const [isOpen, setOpen] = useState(false);

  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (!isSearchKey(event)) return;
      event.preventDefault();
      setOpen(true);
    };
    // A failure here is met again, and shown, when the palette is opened.
    const timer = setTimeout(() => void loadPalette().catch(() => null), PRELOAD_DELAY_MS);
    document.addEventListener("keydown", onKey);
    return () => {
      clearTimeout(timer);
      document.removeEventListener("keydown", onKey);
    };
  }, []);

  return (
    <>
      <button
        type="button"
        aria-keyshortcuts="/ Control+K"
        className="flex h-9 shrink-0 items-center gap-2 rounded-lg px-2.5 hover:bg-subtle lg:w-64 lg:bg-subtle lg:text-muted"
        onClick={() => setOpen(true)}
      >
        <Search aria-hidden className="size-4" />
        <span className="max-lg:sr-only">{t("title")}</span>
        <kbd
          aria-hidden
          className="ml-auto rounded border bg-surface px-1.5 font-sans text-xs max-lg:hidden"
        >
          /
        </kbd>
      </button>
      {isOpen && <SearchPalette onClose={() => setOpen(false)} />}
    </>
  );
}
