"use client";

import { Search } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { TYPING_PAUSE_MS } from "@/lib/client/browser/use-debounced";
import { Field, Input } from "./field";

interface SearchInputProps {
  label: string;
  value: string;
  /** Called once the typing pauses. */
  onChange: (value: string) => void;
  maxLength?: number;
  className?: string;
}

export function SearchInput(props: SearchInputProps): ReactNode {
  const { label, value, onChange, maxLength = 64, className } = props;
  const [typed, setTyped] = useState(value);
  const [sent, setSent] = useState(value);
  const [seen, setSeen] = useState(value);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);

  // Follows a change from outside, such as Back, but not the echo of its own.
  if (value !== seen) {
    setSeen(value);
    setSent(value);
    if (value !== sent) setTyped(value);
  }

  const type = (text: string): void => {
    setTyped(text);
    clearTimeout(timer.current);
    timer.current = setTimeout(() => {
      setSent(text.trim());
      onChange(text.trim());
    }, TYPING_PAUSE_MS);
  };

  return (
    <Field label={label} hideLabel className={className}>
      <div className="relative">
        <Search
          aria-hidden
          className="pointer-events-none absolute top-3 left-3 size-4 text-muted"
        />
        <Input
          type="search"
          spellCheck={false}
          className="pl-9"
          placeholder={label}
          maxLength={maxLength}
          value={typed}
          onChange={({ target }) => type(target.value)}
        />
      </div>
    </Field>
  );
}
