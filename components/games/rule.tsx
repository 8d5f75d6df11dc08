import type { ReactNode } from "react";

export function Rule(props: { label: string; hint: string; children: ReactNode }): ReactNode {
  return (
    <div className="grid grid-cols-[1fr_auto] gap-x-4 border-t px-4 py-2.5">
      <dt className="font-medium">{props.label}</dt>
      <dd className="text-right tabular-nums">{props.children}</dd>
      <dd className="col-span-2 mt-0.5 text-[13px] text-muted">{props.hint}</dd>
    </div>
  );
}
