import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

/** Numbered steps, each a key under `home.steps`. */
export function Steps({ names, className }: { names: string[]; className: string }): ReactNode {
  const t = useTranslations("home.steps");
  return (
    <ol className={className}>
      {names.map((name, index) => (
        <li key={name} className="flex gap-3">
          <span
            aria-hidden
            className="grid size-7 shrink-0 place-items-center rounded-full bg-accent-soft text-[13px] font-semibold text-accent"
          >
            {index + 1}
          </span>
          <div>
            <p className="font-semibold">{t(`${name}.title`)}</p>
            <p className="text-[13px] text-muted">{t(`${name}.text`)}</p>
          </div>
        </li>
      ))}
    </ol>
  );
}
