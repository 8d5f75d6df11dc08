"use client";

import { lazyDialog } from "./lazy-dialog";

/** Asks before something that cannot be undone. */
export const ConfirmDialog = lazyDialog(async () => (await import("./confirmation")).Confirmation);
