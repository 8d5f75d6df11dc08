"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Field, Select } from "@/components/ui/field";
import { useSections } from "@/lib/client/games/section-queries";
import { nameKeyOf } from "@/lib/domain/text/name-key";

interface ChoiceProps {
  /** Undefined is all sections, as in `useSectionFilter`. */
  value: string | undefined;
  onChange: (section: string | undefined) => void;
  /** As high as a small button. */
  small?: boolean;
  /** Where it is no filter. */
  label?: string;
}

export function SectionChoice(props: ChoiceProps & { names: readonly string[] }): ReactNode {
  const { names, value, onChange, small, label } = props;
  const t = useTranslations("sections");
  const chosen = value && (names.find((name) => nameKeyOf(name) === nameKeyOf(value)) ?? value);
  // An address may name a section that is gone, and there must be a way out of it.
  const offered = chosen && !names.includes(chosen) ? [...names, chosen] : names;
  if (offered.length === 0) return null;
  return (
    <Field label={label ?? t("section")} hideLabel className="max-w-48 print:hidden">
      <Select
        value={chosen ?? ""}
        className={small ? "h-8!" : undefined}
        onChange={({ target }) => onChange(target.value || undefined)}
      >
        <option value="">{t("all")}</option>
        {offered.map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </Select>
    </Field>
  );
}

/** Nothing in a game without sections. */
export function SectionSelect({ gameId, ...choice }: ChoiceProps & { gameId: string }): ReactNode {
  return <SectionChoice names={useSections(gameId)?.map(({ name }) => name) ?? []} {...choice} />;
}
