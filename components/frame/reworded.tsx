"use client";

import { NextIntlClientProvider, useLocale, useMessages } from "next-intl";
import { useMemo, type ReactNode } from "react";

type Messages = Record<string, unknown>;

/** A compiled message is a string or an array. */
function isGroup(value: unknown): value is Messages {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function overlaid(base: unknown, overlay: unknown): unknown {
  if (!isGroup(base) || !isGroup(overlay)) return overlay;
  const changed = Object.entries(overlay).map(([key, value]) => [key, overlaid(base[key], value)]);
  return { ...base, ...Object.fromEntries(changed) } as Messages;
}

/** Within it, a group of reworded.json takes the place of the usual messages. */
export function Reworded({ group, children }: { group: string; children: ReactNode }): ReactNode {
  const usual = useMessages();
  const messages = useMemo(
    () => overlaid(usual, (usual.reworded as Messages)[group]) as Messages,
    [usual, group],
  );
  return (
    <NextIntlClientProvider locale={useLocale()} messages={messages}>
      {children}
    </NextIntlClientProvider>
  );
}
