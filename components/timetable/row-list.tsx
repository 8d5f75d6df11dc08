"use client";

import { Plus, X } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { Button } from "@/components/ui/button";

interface RowListProps<Row> {
  words: { legend: string; add: string; remove: string };
  rows: Row[];
  onChange: (rows: Row[]) => void;
  blank: Row;
  max: number;
  error?: string;
  children: (row: Row, change: (part: Partial<Row>) => void) => ReactNode;
}

/** Rows of a form that the user can add and remove. */
export function RowList<Row>(props: RowListProps<Row>): ReactNode {
  const { words, rows, onChange, blank, max, error, children } = props;
  const adder = useRef<HTMLButtonElement>(null);
  const remove = (place: number): void => {
    onChange(rows.filter((_, each) => each !== place));
    adder.current?.focus();
  };
  return (
    <fieldset className="flex min-w-0 flex-col items-start gap-2">
      <legend className="mb-1.5 text-[13px] font-medium">{words.legend}</legend>
      {rows.map((row, place) => (
        <div key={place} className="flex w-full items-end gap-1">
          {children(row, (part) =>
            onChange(rows.map((each) => (each === row ? { ...row, ...part } : each))),
          )}
          <Button
            variant="ghost"
            size="icon"
            aria-label={words.remove}
            onClick={() => remove(place)}
          >
            <X aria-hidden />
          </Button>
        </div>
      ))}
      {error && (
        <p role="alert" className="text-[13px] text-loss">
          {error}
        </p>
      )}
      <Button
        ref={adder}
        size="sm"
        disabled={rows.length >= max}
        onClick={() => onChange([...rows, { ...blank }])}
      >
        <Plus aria-hidden />
        {words.add}
      </Button>
    </fieldset>
  );
}
