"use client";

import { useTranslations } from "next-intl";
import { cloneElement, useState, type ReactNode } from "react";
import { onDemand, useOnDemand } from "@/lib/client/browser/on-demand";
import type { BarPeriod } from "@/lib/domain/prices/bar-period";

const popover = onDemand(() => import("./term-popover"));

interface TermProps {
  /** Its key in the glossary, or in another `area` of messages that has a `term` and a `meaning` for it. */
  name: string;
  area?: string;
  /** For a meaning that speaks of a game's day, week or month. */
  period?: BarPeriod;
  children?: ReactNode;
}

/** A trading word that explains itself when pressed. */
export function Term({ name, area = "glossary", period = "DAY", children }: TermProps): ReactNode {
  const entry = `${area}.${name}`;
  const t = useTranslations(entry);
  const [wasPressed, setPressed] = useState(false);
  const loaded = useOnDemand(popover, wasPressed, () => setPressed(false));
  const trigger = (
    <button
      type="button"
      className="-my-1 cursor-help py-1 [text-align:inherit] underline decoration-edge decoration-dotted underline-offset-4 hover:decoration-current"
    >
      {children ?? t("term")}
    </button>
  );
  if (loaded) return <loaded.TermPopover entry={entry} period={period} trigger={trigger} />;
  return cloneElement(trigger, {
    ...popover.prefetch,
    "aria-haspopup": "dialog",
    "aria-expanded": false,
    onClick: () => setPressed(true),
    onBlur: () => setPressed(false),
  });
}
