"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Field, Input } from "@/components/ui/field";
import { api } from "@/lib/client/api";
import { useContractForm } from "@/lib/client/use-contract-form";
import { joinByCodeContract } from "@/lib/contract/members";
import { useEnterGame } from "./use-enter-game";

export function JoinCard({ code }: { code: string }): ReactNode {
  const t = useTranslations("games.join");
  const enter = useEnterGame();
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(
    joinByCodeContract.body,
    {
      defaultValues: { joinCode: code },
      onSubmit: (body) => api(joinByCodeContract, { body }).then(({ gameId }) => enter(gameId)),
    },
  );
  return (
    <Card title={t("title")} description={t(code ? "invited" : "text")}>
      <form noValidate onSubmit={submit} className="flex flex-col gap-3">
        <Field label={t("code")} error={errorOf("joinCode") ?? formError}>
          <Input
            autoComplete="off"
            autoCapitalize="characters"
            spellCheck={false}
            className="font-semibold tracking-widest uppercase"
            {...form.register("joinCode")}
          />
        </Field>
        <Button
          type="submit"
          variant="primary"
          busy={isSubmitting || form.formState.isSubmitSuccessful}
        >
          {t("submit")}
        </Button>
      </form>
    </Card>
  );
}
