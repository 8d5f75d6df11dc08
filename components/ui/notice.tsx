import clsx from "clsx";
import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

const TONES = {
  info: { Icon: Info, look: "bg-accent-soft [&>svg]:text-accent" },
  success: { Icon: CircleCheck, look: "bg-gain-soft [&>svg]:text-gain" },
  warn: { Icon: TriangleAlert, look: "bg-warn-soft [&>svg]:text-warn" },
  error: { Icon: CircleAlert, look: "bg-loss-soft [&>svg]:text-loss" },
};

interface NoticeProps {
  tone?: keyof typeof TONES;
  /** Keeps a screen reader from reading out a change. */
  quiet?: boolean;
  children: ReactNode;
}

/** A message in the flow of the page. Without children it shows nothing. */
export function Notice({ tone = "info", quiet, children }: NoticeProps): ReactNode {
  if (!children) return null;
  const { Icon, look } = TONES[tone];
  return (
    <div
      role={tone === "error" ? "alert" : "status"}
      aria-live={quiet ? "off" : undefined}
      className={clsx("flex gap-2 rounded-lg px-3 py-2.5 text-[13px] leading-5", look)}
    >
      <Icon aria-hidden className="mt-0.5 size-4 shrink-0" />
      <div className="min-w-0 wrap-anywhere">{children}</div>
    </div>
  );
}
