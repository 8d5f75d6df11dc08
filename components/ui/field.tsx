"use client";

import clsx from "clsx";
import { createContext, use, useId, type ComponentProps, type ReactNode } from "react";

interface ControlProps {
  id?: string;
  "aria-describedby"?: string;
  "aria-invalid"?: boolean;
}

const ControlContext = createContext<ControlProps>({});

interface FieldProps {
  label: string;
  /** For a filter whose purpose is plain to the eye. */
  hideLabel?: boolean;
  hint?: ReactNode;
  error?: string;
  className?: string;
  children: ReactNode;
}

/** Ties a label, a hint and an error to the control inside it. */
export function Field({
  label,
  hideLabel,
  hint,
  error,
  className,
  children,
}: FieldProps): ReactNode {
  const id = useId();
  const note = error ?? hint;
  const control = {
    id,
    "aria-describedby": note ? `${id}-note` : undefined,
    "aria-invalid": error ? true : undefined,
  };
  return (
    <div className={clsx("flex min-w-0 flex-col gap-1.5", className)}>
      <label htmlFor={id} className={hideLabel ? "sr-only" : "text-[13px] font-medium"}>
        {label}
      </label>
      <ControlContext value={control}>{children}</ControlContext>
      {note && (
        <p
          key={error ? "error" : "hint"}
          id={`${id}-note`}
          role={error ? "alert" : undefined}
          className={clsx("text-[13px]", error ? "text-loss" : "text-muted")}
        >
          {note}
        </p>
      )}
    </div>
  );
}

// Phones zoom in on a control whose text is under 16 px, also when held sideways.
const CONTROL =
  "h-10 w-full min-w-0 rounded-lg border border-edge bg-surface px-3 text-base text-ellipsis placeholder:text-muted focus-visible:-outline-offset-1 disabled:opacity-60 aria-invalid:border-loss sm:not-pointer-coarse:text-sm";

/** Without spell checking iOS still corrects, and would turn a username or a ticker into a word. */
function correctionOf({ spellCheck }: Pick<ComponentProps<"input">, "spellCheck">) {
  return { autoCorrect: spellCheck === false ? "off" : undefined };
}

export function Input({ className, ...rest }: ComponentProps<"input">): ReactNode {
  return (
    <input
      {...use(ControlContext)}
      {...correctionOf(rest)}
      className={clsx(CONTROL, className)}
      {...rest}
    />
  );
}

export function Textarea({ className, ...rest }: ComponentProps<"textarea">): ReactNode {
  return (
    <textarea
      {...use(ControlContext)}
      {...correctionOf(rest)}
      className={clsx(CONTROL, "min-h-40 py-2", className)}
      {...rest}
    />
  );
}

export function Select({ className, ...rest }: ComponentProps<"select">): ReactNode {
  return (
    <select
      {...use(ControlContext)}
      className={clsx(CONTROL, "truncate select-arrow pr-7", className)}
      {...rest}
    />
  );
}

type CheckboxProps = ComponentProps<"input"> & { label: string; hint?: ReactNode };

export function Checkbox({ label, hint, ...rest }: CheckboxProps): ReactNode {
  const id = useId();
  return (
    <div className="flex gap-2.5">
      <input
        id={id}
        type="checkbox"
        aria-describedby={hint ? `${id}-hint` : undefined}
        className="size-5 shrink-0 accent-accent"
        {...rest}
      />
      <div>
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        {hint && (
          <p id={`${id}-hint`} className="text-[13px] text-muted">
            {hint}
          </p>
        )}
      </div>
    </div>
  );
}
