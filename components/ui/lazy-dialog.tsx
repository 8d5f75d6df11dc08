"use client";

import { useEffect, type ComponentType, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { onDemand, useOnDemand, type OnDemand } from "@/lib/client/browser/on-demand";

interface Closable {
  onClose: () => void;
}

/** Stands where a dialog is about to, and is dismissed in the same ways. */
export function DialogVeil({ onClose }: Closable): ReactNode {
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === "Escape") onClose();
    };
    document.addEventListener("keydown", onKey);
    return () => document.removeEventListener("keydown", onKey);
  }, [onClose]);
  return createPortal(
    <div aria-hidden className="fixed inset-0 z-40 cursor-progress bg-veil" onClick={onClose} />,
    document.body,
  );
}

type LazyDialog<Props> = ComponentType<Props> & Pick<OnDemand<unknown>, "prefetch">;

/** A dialog that is fetched when it opens. Spread its `prefetch` on the button that opens it. */
export function lazyDialog<Props extends Closable>(
  fetchDialog: () => Promise<ComponentType<Props>>,
): LazyDialog<Props> {
  const part = onDemand(async () => ({ Dialog: await fetchDialog() }));
  function DialogOnDemand(props: Props): ReactNode {
    const loaded = useOnDemand(part, true, props.onClose);
    return loaded ? <loaded.Dialog {...props} /> : <DialogVeil onClose={props.onClose} />;
  }
  return Object.assign(DialogOnDemand, { prefetch: part.prefetch });
}
