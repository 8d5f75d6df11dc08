import type { LucideIcon } from "lucide-react";
import { useId, type ComponentProps, type ReactNode } from "react";

type ChoiceCardProps = ComponentProps<"input"> & { icon: LucideIcon; title: string; text: string };

/** A radio button with room to explain itself. */
export function ChoiceCard({ icon: Icon, title, text, ...rest }: ChoiceCardProps): ReactNode {
  const id = useId();
  return (
    <label className="flex cursor-pointer items-start gap-3 rounded-lg border p-3 hover:border-edge has-checked:border-accent has-checked:bg-accent-soft">
      <Icon aria-hidden className="mt-0.5 size-5 shrink-0 text-accent" />
      <span className="min-w-0 flex-1">
        <span id={`${id}-name`} className="block font-medium">
          {title}
        </span>
        <span id={`${id}-text`} className="block text-[13px] text-muted">
          {text}
        </span>
      </span>
      <input
        type="radio"
        aria-labelledby={`${id}-name`}
        aria-describedby={`${id}-text`}
        className="mt-0.5 size-4 shrink-0 accent-accent"
        {...rest}
      />
    </label>
  );
}
