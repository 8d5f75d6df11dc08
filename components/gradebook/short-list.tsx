"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";

const SHOWN_AT_FIRST = 5;

/** The first few items, and the rest on request. Each item is an `li`. */
export function ShortList({ children: items }: { children: ReactNode[] }): ReactNode {
  const t = useTranslations("gradebook.overview");
  const [showsAll, setShowsAll] = useState(false);
  const isLong = items.length > SHOWN_AT_FIRST + 1;
  return (
    <div className="text-[13px]">
      <ul className="flex flex-wrap gap-1 *:max-w-full *:rounded-md *:bg-subtle *:px-2 *:py-0.5 *:leading-5 *:wrap-anywhere">
        {isLong && !showsAll ? items.slice(0, SHOWN_AT_FIRST) : items}
      </ul>
      {isLong && (
        <button
          type="button"
          aria-expanded={showsAll}
          className="mt-1 min-h-6 link"
          onClick={() => setShowsAll(!showsAll)}
        >
          {showsAll ? t("fewer") : t("more", { count: items.length - SHOWN_AT_FIRST })}
        </button>
      )}
    </div>
  );
}
