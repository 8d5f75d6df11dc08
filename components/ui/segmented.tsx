"use client";

import clsx from "clsx";
import { useId, type ReactNode } from "react";

interface SegmentedProps<Value extends string> {
  label: string;
  options: readonly { value: Value; label: ReactNode }[];
  value: Value;
  onChange: (value: Value) => void;
  size?: "sm" | "md";
  className?: string;
}

/** A row of choices, also used as tabs. They are radio buttons, so the arrow keys work. */
export function Segmented<Value extends string>(props: SegmentedProps<Value>): ReactNode {
  const { label, options, value, onChange, size = "md", className } = props;
  const name = useId();
  return (
    <div
      role="radiogroup"
      aria-label={label}
      className={clsx("inline-flex max-w-full rounded-lg bg-subtle p-0.5", className)}
    >
      {options.map((option) => (
        <label
          key={option.value}
          className={clsx(
            "relative flex flex-auto items-center justify-center rounded-md border border-transparent text-center font-medium text-muted hover:text-ink",
            "outline-accent has-checked:border-edge has-checked:bg-surface has-checked:text-ink has-focus-visible:outline-2",
            size === "sm" ? "min-h-7 px-2 text-xs" : "min-h-9 px-3",
          )}
        >
          <input
            type="radio"
            name={name}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          {option.label}
        </label>
      ))}
    </div>
  );
}
