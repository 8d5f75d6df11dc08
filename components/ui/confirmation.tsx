"use client";

import { useMutation } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { Button } from "./button";
import { Dialog, DialogActions } from "./dialog";
import { Notice } from "./notice";

interface ConfirmationProps {
  title: string;
  description: ReactNode;
  confirmLabel: string;
  /** Nothing is lost by it, so its button is not red. */
  harmless?: boolean;
  /** What follows is still being looked up, and nobody should agree before they can read it. */
  waiting?: boolean;
  /** The dialog closes when this succeeds, and shows the reason when it fails. */
  onConfirm: () => Promise<unknown>;
  onClose: () => void;
  children?: ReactNode;
}

/** What `ConfirmDialog` fetches. */
export function Confirmation(props: ConfirmationProps): ReactNode {
  const { title, description, confirmLabel, onConfirm, onClose, children } = props;
  const t = useTranslations("common");
  const errorText = useErrorText();
  const action = useMutation({ mutationFn: onConfirm, onSuccess: onClose });
  return (
    <Dialog title={title} description={description} onClose={onClose}>
      <div className="flex flex-col gap-4">
        {children}
        {action.isError && <Notice tone="error">{errorText(action.error)}</Notice>}
        <DialogActions>
          <Button onClick={onClose}>{t("cancel")}</Button>
          <Button
            variant={props.harmless ? "primary" : "danger"}
            disabled={props.waiting}
            busy={action.isPending}
            onClick={() => action.mutate()}
          >
            {confirmLabel}
          </Button>
        </DialogActions>
      </div>
    </Dialog>
  );
}
