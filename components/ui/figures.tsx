import clsx from "clsx";
import type { ReactNode } from "react";

interface FigureProps {
  label: ReactNode;
  strong?: boolean;
  children: ReactNode;
}

/** A label above its figure, inside a <dl>. */
export function Figure({ label, strong, children }: FigureProps): ReactNode {
  return (
    <div className="min-w-0">
      <dt className="text-[13px] text-muted">{label}</dt>
      <dd
        className={clsx(
          "mt-1 tabular-nums wrap-anywhere",
          strong ? "text-3xl font-semibold tracking-tight" : "text-[15px] font-medium",
        )}
      >
        {children}
      </dd>
    </div>
  );
}

/** A label with its figure at the right, inside a <dl>. */
export function FigureRow({ label, strong, children }: FigureProps): ReactNode {
  return (
    <div
      className={clsx(
        "flex justify-between gap-4 py-1.5",
        strong && "mt-1 border-t pt-2.5 font-semibold",
      )}
    >
      <dt className={clsx(!strong && "text-muted")}>{label}</dt>
      <dd className="min-w-0 text-right tabular-nums wrap-anywhere">{children}</dd>
    </div>
  );
}
