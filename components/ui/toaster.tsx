"use client";

import { useTranslations } from "next-intl";
import type { CSSProperties, ReactNode } from "react";
import { Toaster as Sonner } from "sonner";

const COLOURS = {
  "--normal-bg": "var(--color-surface)",
  "--normal-text": "var(--color-ink)",
  "--normal-border": "var(--color-edge)",
  fontFamily: "inherit",
} as CSSProperties;
const SHOWN_MS = 6_000;

/** Shows what is passed to sonner's `toast`. */
export function Toaster(): ReactNode {
  const t = useTranslations("common");
  return (
    <Sonner
      style={COLOURS}
      duration={SHOWN_MS}
      toastOptions={{ classNames: { description: "text-muted!" } }}
      containerAriaLabel={t("notifications")}
      mobileOffset={{ bottom: 72 }}
    />
  );
}
