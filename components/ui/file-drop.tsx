"use client";

import clsx from "clsx";
import { Upload } from "lucide-react";
import { useId, useState, type ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";

interface FileDropProps {
  label: string;
  hint: string;
  accept: string;
  multiple?: boolean;
  onFiles: (files: File[]) => void;
  /** Shown beside the button. */
  children?: ReactNode;
}

/** Takes files that are dropped on it or chosen with its button. */
export function FileDrop(props: FileDropProps): ReactNode {
  const { label, hint, accept, multiple, onFiles, children } = props;
  const hintId = useId();
  const [isOver, setOver] = useState(false);
  return (
    <div
      className={clsx(
        "flex items-center gap-4 rounded-lg border border-dashed p-4 max-sm:flex-col",
        isOver ? "border-accent bg-accent-soft" : "border-edge",
      )}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        onFiles([...event.dataTransfer.files]);
      }}
    >
      {children}
      <div
        className={clsx(
          "flex min-w-0 flex-1 flex-col items-center gap-2 text-center",
          children ? "sm:items-start sm:text-left" : "py-3",
        )}
      >
        <label
          className={buttonClass({
            className:
              "relative cursor-pointer outline-offset-2 outline-accent has-focus-visible:outline-2",
          })}
        >
          <Upload aria-hidden />
          {label}
          <input
            type="file"
            accept={accept}
            multiple={multiple}
            aria-describedby={hintId}
            className="sr-only"
            onChange={({ target }) => {
              onFiles([...(target.files ?? [])]);
              // Lets the same file be chosen again.
              target.value = "";
            }}
          />
        </label>
        <p id={hintId} className="text-[13px] text-muted">
          {hint}
        </p>
      </div>
    </div>
  );
}
