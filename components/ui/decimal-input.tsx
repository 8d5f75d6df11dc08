"use client";

import { useLocale, useTranslations } from "next-intl";
import { useState, type ComponentProps, type ReactNode } from "react";
import { readTypedDecimal, spellDecimal } from "@/lib/client/forms/typed-decimal";
import { Input } from "./field";

/** The value while the text is no number. Every decimal schema refuses it. */
const UNREADABLE = "NaN";
const MAX_LENGTH = 30;

interface DecimalInputProps extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  /** Plain digits such as "1234.5", or "" when empty. */
  value: string;
  onChange: (value: string) => void;
}

function valueOf(text: string, locale: string): string {
  return text.trim() === "" ? "" : (readTypedDecimal(text, locale)?.value ?? UNREADABLE);
}

/** Takes a number as the page's language spells it, and says how it read a doubtful one. */
export function DecimalInput({ value, onChange, ...rest }: DecimalInputProps): ReactNode {
  const t = useTranslations("common");
  const locale = useLocale();
  const [typed, setTyped] = useState("");
  const text = valueOf(typed, locale) === value ? typed : spellDecimal(value, locale);
  const isDoubtful = readTypedDecimal(text, locale)?.isDoubtful;
  return (
    <>
      <Input
        inputMode="decimal"
        autoComplete="off"
        maxLength={MAX_LENGTH}
        className="tabular-nums"
        value={text}
        onChange={({ target }) => {
          setTyped(target.value);
          onChange(valueOf(target.value, locale));
        }}
        {...rest}
      />
      <p aria-live="polite" className="text-[13px] text-warn empty:sr-only">
        {isDoubtful && t("readAs", { number: spellDecimal(value, locale) })}
        {value === UNREADABLE && t("numberSpelling", { example: spellDecimal("1234.5", locale) })}
      </p>
    </>
  );
}
