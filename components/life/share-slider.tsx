"use client";

import { Minus, Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import { useId, type CSSProperties, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { MIX_STEP } from "@/lib/domain/life/mix";

interface ShareSliderProps {
  name: string;
  explanation: string;
  percent: number;
  percentText: string;
  /** Each is one line, since they change every month and nothing may move under a thumb. */
  heldText: string;
  recent: ReactNode;
  disabled: boolean;
  onChange: (percent: number) => void;
  onHold: (isHeld: boolean) => void;
}

export function ShareSlider(props: ShareSliderProps): ReactNode {
  const { name, explanation, percent, percentText, disabled, onChange, onHold } = props;
  const t = useTranslations("life.plan");
  const id = useId();
  const steps = percent / MIX_STEP;
  // The slider itself serves the keyboard.
  const nudge = { repeatable: true, size: "icon", tabIndex: -1, disabled } as const;
  const hold = (): void => {
    const held = new AbortController();
    const release = (): void => {
      held.abort();
      onHold(false);
    };
    for (const event of ["pointerup", "pointercancel", "blur"])
      window.addEventListener(event, release, { signal: held.signal });
    onHold(true);
  };
  return (
    <li className="py-3">
      <div className="flex items-baseline gap-2">
        <label htmlFor={id} className="min-w-0 flex-1 font-medium wrap-anywhere">
          {name}
        </label>
        <span aria-hidden className="w-16 text-right text-lg leading-6 font-semibold tabular-nums">
          {percentText}
        </span>
      </div>
      <p id={`${id}-text`} className="text-[13px] text-muted">
        {explanation}
      </p>
      <div className="my-1 flex items-center gap-2">
        <Button
          {...nudge}
          aria-label={t("less", { name })}
          onClick={() => onChange((Math.ceil(steps) - 1) * MIX_STEP)}
        >
          <Minus aria-hidden />
        </Button>
        <input
          id={id}
          type="range"
          min={0}
          max={100}
          step={MIX_STEP}
          value={percent}
          disabled={disabled}
          aria-valuetext={percentText}
          aria-describedby={`${id}-text`}
          className="slider min-w-0 flex-1 scroll-mt-44"
          style={{ "--filled": `${String(percent)}%` } as CSSProperties}
          onChange={({ target }) => onChange(target.valueAsNumber)}
          onPointerDown={hold}
        />
        <Button
          {...nudge}
          aria-label={t("more", { name })}
          onClick={() => onChange((Math.floor(steps) + 1) * MIX_STEP)}
        >
          <Plus aria-hidden />
        </Button>
      </div>
      <p className="flex justify-between gap-2 text-xs whitespace-nowrap text-muted tabular-nums">
        <span className="truncate">{props.heldText}</span>
        <span>{props.recent}</span>
      </p>
    </li>
  );
}
