import type { ReactNode } from "react";

interface PageHeaderProps {
  title: ReactNode;
  description?: ReactNode;
  /** The page's actions. */
  children?: ReactNode;
}

export function PageHeader({ title, description, children }: PageHeaderProps): ReactNode {
  return (
    <div className="flex flex-wrap items-end justify-between gap-3">
      <div className="min-w-0">
        <h1 className="text-2xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
        {description && <p className="mt-1 text-muted">{description}</p>}
      </div>
      {children && (
        <div className="flex flex-wrap gap-2 max-sm:grow max-sm:*:grow print:hidden">
          {children}
        </div>
      )}
    </div>
  );
}
