"use client";

import clsx from "clsx";
import { X } from "lucide-react";
import { useTranslations } from "next-intl";
import { Dialog as Radix } from "radix-ui";
import { useState, type ReactNode } from "react";
import { buttonClass } from "./button";

interface DialogProps {
  title: string;
  description?: ReactNode;
  /** Without it the dialog cannot be dismissed, and hides the page. */
  onClose?: () => void;
  wide?: boolean;
  children: ReactNode;
}

/** Open for as long as it is rendered, so that it can be loaded lazily and starts afresh. */
export function Dialog({ title, description, onClose, wide, children }: DialogProps): ReactNode {
  const t = useTranslations("common");
  const [opener] = useState(() => globalThis.document?.activeElement);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay
          className={clsx(
            "fixed inset-0 z-40 grid items-start justify-items-center overflow-y-auto p-3 sm:pt-[10vh]",
            onClose ? "bg-veil" : "bg-subtle",
          )}
        >
          <Radix.Content
            {...(description ? {} : { "aria-describedby": undefined })}
            className={clsx(
              "floating relative w-full min-w-0 p-4 sm:p-5",
              wide ? "max-w-2xl" : "max-w-md",
            )}
            onCloseAutoFocus={() => {
              if (opener instanceof HTMLElement) opener.focus();
            }}
          >
            <Radix.Title className="pr-9 text-lg font-semibold wrap-anywhere">{title}</Radix.Title>
            {description && (
              <Radix.Description className="mt-1 text-muted">{description}</Radix.Description>
            )}
            <div className="mt-4">{children}</div>
            {onClose && (
              <Radix.Close
                aria-label={t("close")}
                className={buttonClass({
                  variant: "ghost",
                  size: "icon",
                  className: "absolute top-3 right-3",
                })}
              >
                <X aria-hidden />
              </Radix.Close>
            )}
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}

export function DialogActions({ children }: { children: ReactNode }): ReactNode {
  return <div className="mt-1 flex flex-wrap justify-end gap-2">{children}</div>;
}
