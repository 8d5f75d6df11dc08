"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { CopyField } from "@/components/ui/copy-field";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Field, Input, Select } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { api } from "@/lib/client/api/api";
import { invalidate } from "@/lib/client/api/contract-query";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { listPortfoliosContract } from "@/lib/contract/portfolios";
import { hrefOf, TOKEN_SCOPES, type TokenScope } from "@/lib/contract/route-contract";
import { createTokenContract, listTokensContract, newTokenSchema } from "@/lib/contract/tokens";

function TokenForm(props: { onIssued: (token: string) => void; onClose: () => void }): ReactNode {
  const t = useTranslations();
  const client = useQueryClient();
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(newTokenSchema, {
    defaultValues: { name: "", scope: "READ" as TokenScope },
    onSubmit: async (body): Promise<void> => {
      props.onIssued((await api(createTokenContract, { body })).token);
      await invalidate(client, listTokensContract);
    },
  });
  const scope = useWatch({ control: form.control, name: "scope" });
  return (
    <form noValidate onSubmit={submit} className="flex flex-col gap-4">
      <Field
        label={t("account.tokens.name")}
        hint={t("account.tokens.nameHint")}
        error={errorOf("name")}
      >
        <Input autoComplete="off" {...form.register("name")} />
      </Field>
      <Field label={t("account.tokens.scopeLabel")} hint={t(`account.tokens.scopeHint.${scope}`)}>
        <Select {...form.register("scope")}>
          {TOKEN_SCOPES.map((value) => (
            <option key={value} value={value}>
              {t(`account.tokens.scope.${value}`)}
            </option>
          ))}
        </Select>
      </Field>
      <Notice tone="error">{formError}</Notice>
      <DialogActions>
        <Button onClick={props.onClose}>{t("common.cancel")}</Button>
        <Button type="submit" variant="primary" busy={isSubmitting}>
          {t("account.tokens.create")}
        </Button>
      </DialogActions>
    </form>
  );
}

function IssuedToken({ token, onClose }: { token: string; onClose: () => void }): ReactNode {
  const t = useTranslations("account.tokens");
  const address = location.origin + hrefOf(listPortfoliosContract, {});
  return (
    <div className="flex flex-col gap-4">
      <CopyField of="Token" label={t("token")} hint={t("shownOnce")} value={token} autoFocus />
      <div className="flex flex-col gap-1.5">
        <p className="font-medium">{t("tryIt")}</p>
        <code className="rounded-lg bg-subtle p-3 text-[13px] break-all select-all">
          {`curl -H "Authorization: Bearer ${token}" ${address}`}
        </code>
      </div>
      <DialogActions>
        <Button variant="primary" onClick={onClose}>
          {t("done")}
        </Button>
      </DialogActions>
    </div>
  );
}

/** The token lives in this dialog alone, and in no cache. */
export function NewTokenDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations("account.tokens");
  const [token, setToken] = useState<string>();
  return (
    <Dialog title={t("new")} wide={token !== undefined} onClose={onClose}>
      {token ? (
        <IssuedToken token={token} onClose={onClose} />
      ) : (
        <TokenForm onIssued={setToken} onClose={onClose} />
      )}
    </Dialog>
  );
}
