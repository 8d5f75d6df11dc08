"use client";

import { useTranslations } from "next-intl";
import type { CSSProperties, ReactNode } from "react";
import { TOAST_SHOWN_MS, useToasts } from "@/lib/client/browser/toast";

const COLOURS = {
  "--normal-bg": "var(--color-surface)",
  "--normal-text": "var(--color-ink)",
  "--normal-border": "var(--color-edge)",
  fontFamily: "inherit",
} as CSSProperties;

/** Shows what is passed to `toast`. */
export function Toaster(): ReactNode {
  const t = useTranslations("common");
  const { Sonner, plain } = useToasts();
  // Sonner's own live region arrives with the first toast, too late for that one to be read out.
  return (
    <div aria-live="polite">
      {Sonner && (
        <Sonner
          style={COLOURS}
          duration={TOAST_SHOWN_MS}
          toastOptions={{ classNames: { description: "text-muted!" } }}
          containerAriaLabel={t("notifications")}
          mobileOffset={{ bottom: 72 }}
        />
      )}
      {plain && (
        <section
          aria-label={t("notifications")}
          className="floating fixed right-4 bottom-18 ml-4 max-w-sm border-edge p-4 text-[13px] wrap-anywhere md:bottom-6 print:hidden"
        >
          <p className="font-medium">{plain.message}</p>
          {plain.description && <p className="text-muted">{plain.description}</p>}
        </section>
      )}
    </div>
  );
}
