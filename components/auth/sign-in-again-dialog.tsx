"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useAuthPaths } from "@/components/frame/sign-in-prompt";
import { Button, buttonClass } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { api } from "@/lib/client/api/api";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { EXPECTED_USER_HEADER } from "@/lib/contract/expected-user";
import { signInContract } from "@/lib/contract/users";
import { PasswordInput } from "./password-input";

const AS_ANYBODY = { [EXPECTED_USER_HEADER]: "" };

/** Covers the page, which may be on a shared computer, and keeps it for the same user. */
export function SignInAgainDialog(props: { id: string; onClose: () => void }): ReactNode {
  const { id, onClose } = props;
  const t = useTranslations("auth");
  const { signIn } = useAuthPaths();
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(signInContract.body, {
    defaultValues: { password: "" },
    toInput: ({ password }) => ({ id, password }),
    onSubmit: (body) => api(signInContract, { body, headers: AS_ANYBODY }).then(onClose),
  });
  return (
    <Dialog title={t("again.title")} description={t("again.text", { id })}>
      <form noValidate method="post" onSubmit={submit} className="flex flex-col gap-4">
        {/* Tells a password manager whose password this is. */}
        <input hidden readOnly autoComplete="username" value={id} />
        <Field label={t("password")} error={errorOf("password")}>
          <PasswordInput autoComplete="current-password" {...form.register("password")} />
        </Field>
        <a href="/sign-in" target="_blank" className="link self-start py-1 text-[13px]">
          {t("again.newTab")}
        </a>
        <Notice tone="error">{formError}</Notice>
        <DialogActions>
          {/* A whole new page, so that nothing of this user's is left. */}
          <a href={signIn} className={buttonClass({})}>
            {t("again.leave")}
          </a>
          <Button type="submit" variant="primary" busy={isSubmitting}>
            {t("signIn.title")}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
