import { useSyncExternalStore } from "react";
import type { ExternalToast, Toaster } from "sonner";

export const TOAST_SHOWN_MS = 6_000;

type ToastKind = "success" | "info" | "warning" | "error";
type ToastOptions = Pick<ExternalToast, "action" | "duration" | "id"> & { description?: string };
type ShowToast = (message: string, options?: ToastOptions) => void;

interface Toasts {
  /** There from the first toast on. */
  Sonner?: typeof Toaster;
  /** The latest toast, if sonner could not be fetched for it: often the news that the network is down. */
  plain?: { message: string; description?: string };
}

const NONE: Toasts = {};
let toasts = NONE;
const listeners = new Set<() => void>();

function publish(change: Toasts): void {
  toasts = { ...toasts, ...change };
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function showPlainly(plain: Toasts["plain"], shownMs = TOAST_SHOWN_MS): void {
  publish({ plain });
  setTimeout(() => toasts.plain === plain && publish({ plain: undefined }), shownMs);
}

function showing(kind: ToastKind): ShowToast {
  return (message, options) => {
    import("sonner").then(
      (sonner) => {
        sonner.toast[kind](message, options);
        publish({ Sonner: sonner.Toaster, plain: undefined });
      },
      () => showPlainly({ message, description: options?.description }, options?.duration),
    );
  };
}

/** Sonner's `toast`, which fetches sonner when there is first something to say. */
export const toast: Record<ToastKind, ShowToast> = {
  success: showing("success"),
  info: showing("info"),
  warning: showing("warning"),
  error: showing("error"),
};

export function useToasts(): Toasts {
  return useSyncExternalStore(
    subscribe,
    () => toasts,
    () => NONE,
  );
}
