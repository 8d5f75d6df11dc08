import clsx from "clsx";
import type { ReactNode } from "react";

const TONES = {
  neutral: "bg-subtle text-muted",
  accent: "bg-accent-soft text-accent",
  gain: "bg-gain-soft text-gain",
  loss: "bg-loss-soft text-loss",
  warn: "bg-warn-soft text-warn",
};

export function Badge(props: { tone?: keyof typeof TONES; children: ReactNode }): ReactNode {
  return (
    <span
      className={clsx(
        "inline-flex items-center gap-1 rounded-md px-1.5 py-0.5 text-xs font-medium whitespace-nowrap [&_svg]:size-3.5",
        // A term's touch target is taller than the badge, and must not overlap the next line's.
        "has-[button]:my-0.5",
        TONES[props.tone ?? "neutral"],
      )}
    >
      {props.children}
    </span>
  );
}
