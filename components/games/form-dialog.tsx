"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { FieldValues } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import type { ContractForm } from "@/lib/client/forms/use-contract-form";

interface FormDialogProps {
  title: string;
  description: string;
  submitLabel: string;
  state: Pick<ContractForm<FieldValues, unknown>, "submit" | "formError" | "isSubmitting">;
  onClose: () => void;
  children: ReactNode;
}

export function FormDialog(props: FormDialogProps): ReactNode {
  const { submitLabel, state, children, ...dialog } = props;
  const t = useTranslations("common");
  return (
    <Dialog {...dialog}>
      <form noValidate onSubmit={state.submit} className="flex flex-col gap-4">
        {children}
        <Notice tone="error">{state.formError}</Notice>
        <DialogActions>
          <Button onClick={dialog.onClose}>{t("cancel")}</Button>
          <Button type="submit" variant="primary" busy={state.isSubmitting}>
            {submitLabel}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
