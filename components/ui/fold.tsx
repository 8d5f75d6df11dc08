"use client";

import { useState, type ReactNode } from "react";

interface FoldProps {
  title: string;
  summary: string;
  /** Unfolds it, for a fault or a choice that must not stay out of sight. */
  needsAttention: boolean;
  children: ReactNode;
}

export function Fold({ title, summary, needsAttention, children }: FoldProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  if (!isOpen && needsAttention) setOpen(true);
  return (
    <details
      open={isOpen}
      className="rounded-lg border"
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary className="rounded-lg px-3 py-2.5 font-medium">
        {title} <span className="ml-1 text-[13px] font-normal text-muted">{summary}</span>
      </summary>
      <div className="flex flex-col gap-4 border-t p-3">{children}</div>
    </details>
  );
}
