import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

export function Skeleton({ className }: { className: string }): ReactNode {
  const t = useTranslations("common");
  return (
    <div role="status" className={clsx("animate-pulse rounded-lg bg-line/60", className)}>
      <span className="sr-only">{t("loading")}</span>
    </div>
  );
}

export function SkeletonRows({ count = 5 }: { count?: number }): ReactNode {
  const t = useTranslations("common");
  return (
    <div role="status" className="flex animate-pulse flex-col gap-3 p-4">
      <span className="sr-only">{t("loading")}</span>
      {Array.from({ length: count }, (_, row) => (
        <div key={row} className="h-9 rounded-lg bg-line/60" />
      ))}
    </div>
  );
}
