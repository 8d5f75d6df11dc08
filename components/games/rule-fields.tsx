"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { Checkbox, Field, Select } from "@/components/ui/field";
import { executionSchema } from "@/lib/contract/games";
import { AmountField } from "./amount-field";
import type { GameForm } from "./new-game-values";

const FEES = ["commission", "commissionPercent"] as const;
const PERMISSIONS = ["allowShort", "allowFractions"] as const;

export function RuleFields({ game }: { game: GameForm }): ReactNode {
  const t = useTranslations("games.rules");
  const { form, errorOf } = game;
  const [execution, feed] = useWatch({ control: form.control, name: ["execution", "feed"] });
  const [isOpen, setOpen] = useState(false);
  // A fault must not stay folded away.
  if (!isOpen && FEES.some(errorOf)) setOpen(true);
  return (
    <details
      open={isOpen}
      className="rounded-lg border"
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary className="rounded-lg px-3 py-2.5 font-medium">
        {t("title")} <span className="ml-1 text-[13px] font-normal text-muted">{t("summary")}</span>
      </summary>
      <div className="flex flex-col gap-4 border-t p-3">
        <div className="grid gap-4 sm:grid-cols-2">
          {FEES.map((name) => (
            <AmountField
              key={name}
              game={game}
              name={name}
              label={t(name)}
              hint={t(`${name}Hint`)}
            />
          ))}
        </div>
        {feed !== "LIVE" && (
          <Field label={t("execution")} hint={t(`${execution || "automatic"}Hint`)}>
            <Select {...form.register("execution")}>
              <option value="">{t("automatic")}</option>
              {executionSchema.options.map((value) => (
                <option key={value} value={value}>
                  {t(value)}
                </option>
              ))}
            </Select>
          </Field>
        )}
        {PERMISSIONS.map((name) => (
          <Checkbox key={name} label={t(name)} hint={t(`${name}Hint`)} {...form.register(name)} />
        ))}
      </div>
    </details>
  );
}
