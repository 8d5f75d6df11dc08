import type { ReactNode } from "react";

/** A teacher's plain text, in which an empty line begins a paragraph. */
export function Reading({ text }: { text: string }): ReactNode {
  return (
    <div className="flex max-w-prose flex-col gap-3.5 text-base leading-7">
      {text
        .trim()
        .split(/\n\s*\n/)
        .map((paragraph, place) => (
          <p key={place} className="whitespace-pre-line wrap-anywhere">
            {paragraph}
          </p>
        ))}
    </div>
  );
}
