"use client";

import { lazyDialog } from "@/components/ui/lazy-dialog";

/** Asks before an account is disabled or erased, and names what depends on it. */
export const ConfirmAccountDialog = lazyDialog(
  async () => (await import("./account-confirmation")).AccountConfirmation,
);
