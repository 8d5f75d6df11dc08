import type { ReactNode } from "react";

interface CauseListProps {
  label: string;
  failures: readonly { ticker: string; reason: string | null }[];
}

/** Tickers that failed, with each cause said once. */
export function CauseList({ label, failures }: CauseListProps): ReactNode {
  if (failures.length === 0) return null;
  const causes = [...new Set(failures.map(({ reason }) => reason))];
  return (
    <div className="text-[13px]">
      <h3 className="font-semibold">{label}</h3>
      <ul aria-label={label} className="divide-y">
        {causes.map((cause) => (
          <li key={cause} className="py-2 wrap-anywhere">
            <p className="font-medium">
              {failures.flatMap((each) => (each.reason === cause ? each.ticker : [])).join(", ")}
            </p>
            <p className="text-muted">{cause}</p>
          </li>
        ))}
      </ul>
    </div>
  );
}
