"use client";

import type { ReactNode } from "react";
import { Controller } from "react-hook-form";
import { DecimalInput } from "@/components/ui/decimal-input";
import { Field } from "@/components/ui/field";
import type { GameForm } from "./new-game-values";

interface AmountFieldProps {
  game: GameForm;
  name:
    | "startingCash"
    | "income"
    | "commission"
    | "commissionPercent"
    | "maxPositionPercent"
    | "minPrice"
    | "maxVolumePercent";
  label: string;
  hint: string;
}

export function AmountField({ game, name, label, hint }: AmountFieldProps): ReactNode {
  return (
    <Field label={label} hint={hint} error={game.errorOf(name)}>
      <Controller
        control={game.form.control}
        name={name}
        render={({ field }) => <DecimalInput {...field} />}
      />
    </Field>
  );
}
