"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Field, Input } from "@/components/ui/field";
import { ApiRefusal } from "@/lib/api-client/errors";
import { api } from "@/lib/client/api/api";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { joinPath } from "@/lib/client/market/page-paths";
import { joinByCodeContract } from "@/lib/contract/members";
import { useEnterJoinedGame } from "./use-enter-game";

const ALREADY_JOINED = "error.api.game.already.joined";

export function JoinCard({ code = "" }: { code?: string }): ReactNode {
  const t = useTranslations("games.join");
  const router = useRouter();
  const enter = useEnterJoinedGame();
  const join = async (body: { joinCode: string }): Promise<void> => {
    try {
      await enter((await api(joinByCodeContract, { body })).gameId);
    } catch (error) {
      if (!(error instanceof ApiRefusal) || error.i18nKey !== ALREADY_JOINED) throw error;
      // The link's page knows which game it is, and leads into it.
      router.push(joinPath(body.joinCode));
    }
  };
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(
    joinByCodeContract.body,
    {
      defaultValues: { joinCode: code },
      onSubmit: join,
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
