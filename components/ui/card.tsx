"use client";

import clsx from "clsx";
import { createContext, useId, useMemo, useState, type ReactNode } from "react";

/** The place beside a flush card's title, where its table puts the download. Null where there is none. */
export const TitleSlot = createContext<{ element: HTMLElement | null } | null>(null);

interface CardProps {
  title?: ReactNode;
  description?: ReactNode;
  action?: ReactNode;
  /** Lets a table run to the card's edges. */
  flush?: boolean;
  className?: string;
  children: ReactNode;
}

export function Card({
  title,
  description,
  action,
  flush,
  className,
  children,
}: CardProps): ReactNode {
  const id = useId();
  const [element, setElement] = useState<HTMLElement | null>(null);
  const slot = useMemo(() => ({ element }), [element]);
  return (
    <section
      aria-labelledby={title ? id : undefined}
      className={clsx("min-w-0 break-inside-avoid rounded-xl border bg-surface", className)}
    >
      {title && (
        <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 px-4 pt-4 pb-3">
          <div className="min-w-0">
            <div className="flex items-center gap-1">
              <h2 id={id} className="text-[15px] font-semibold wrap-anywhere">
                {title}
              </h2>
              {flush && <div ref={setElement} className="-my-2 flex empty:hidden" />}
            </div>
            {description && <p className="mt-0.5 text-[13px] text-muted">{description}</p>}
          </div>
          {action}
        </div>
      )}
      <div className={clsx(!flush && "px-4 pb-4", !flush && !title && "pt-4")}>
        <TitleSlot value={flush && title ? slot : null}>{children}</TitleSlot>
      </div>
    </section>
  );
}
