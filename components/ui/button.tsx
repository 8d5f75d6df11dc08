"use client";

import clsx from "clsx";
import { LoaderCircle } from "lucide-react";
import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";

const VARIANTS = {
  primary: "bg-accent text-on-accent hover:bg-accent/90",
  secondary: "border border-edge/50 bg-surface hover:bg-subtle",
  ghost: "hover:bg-subtle",
  danger: "bg-loss text-on-accent hover:bg-loss/90",
};
const SIZES = {
  sm: "min-h-8 px-2.5 text-[13px]",
  md: "min-h-10 px-4",
  icon: "size-9",
};

interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  className?: string;
}

export function buttonClass({ variant = "secondary", size = "md", className }: Look): string {
  return clsx(
    "inline-flex shrink-0 items-center justify-center gap-1.5 rounded-lg text-center font-medium transition-colors",
    "disabled:opacity-50 aria-disabled:opacity-70 [&_svg]:size-4 [&_svg]:shrink-0",
    VARIANTS[variant],
    SIZES[size],
    className,
  );
}

type ButtonProps = ComponentProps<"button"> &
  Look & {
    busy?: boolean;
    /** Meant to be pressed in quick succession. Any other ignores the second half of a double click. */
    repeatable?: boolean;
  };

/** A busy button ignores presses but, unlike a disabled one, keeps the keyboard's focus. */
export function Button(props: ButtonProps): ReactNode {
  const { variant, size, className, busy, repeatable, children, onClick, ...rest } = props;
  return (
    <button
      type="button"
      aria-disabled={busy || undefined}
      data-repeatable={repeatable || undefined}
      className={buttonClass({ variant, size, className })}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {busy && <LoaderCircle aria-hidden className="animate-spin" />}
      {children}
    </button>
  );
}

export function ButtonLink(props: ComponentProps<typeof Link> & Look): ReactNode {
  const { variant, size, className, ...rest } = props;
  return <Link className={buttonClass({ variant, size, className })} {...rest} />;
}
