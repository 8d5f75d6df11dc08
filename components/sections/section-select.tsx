"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useSections } from "@/lib/client/games/section-queries";
import { nameKeyOf } from "@/lib/domain/text/name-key";
import { Field, Select } from "../ui/field";

interface SectionSelectProps {
  gameId: string;
  /** Undefined is all sections, as in `useSectionFilter`. */
  value: string | undefined;
  onChange: (section: string | undefined) => void;
}

/** Nothing in a game without sections. */
export function SectionSelect({ gameId, value, onChange }: SectionSelectProps): ReactNode {
  const t = useTranslations("sections");
  const names = useSections(gameId)?.map(({ name }) => name) ?? [];
  const chosen = value && (names.find((name) => nameKeyOf(name) === nameKeyOf(value)) ?? value);
  // An address may name a section that is gone, and there must be a way out of it.
  if (chosen && !names.includes(chosen)) names.push(chosen);
  if (names.length === 0) return null;
  return (
    <Field label={t("section")} hideLabel className="max-w-48 print:hidden">
      <Select value={chosen ?? ""} onChange={(event) => onChange(event.target.value || undefined)}>
        <option value="">{t("all")}</option>
        {names.map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </Select>
    </Field>
  );
}
