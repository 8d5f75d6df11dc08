"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import * as z from "zod";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Field, Input } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { dayOfMoment } from "@/lib/client/format";
import { useMoveClock } from "@/lib/client/game-queries";
import { useContractForm } from "@/lib/client/use-contract-form";
import { daySchema } from "@/lib/contract/fields";
import type { GameResource } from "@/lib/contract/games";

const targetSchema = z.object({ to: daySchema });

export function ClockDateDialog(props: { game: GameResource; onClose: () => void }): ReactNode {
  const { game, onClose } = props;
  const t = useTranslations();
  const move = useMoveClock(game.id);
  const today = dayOfMoment(game.clock.date);
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(targetSchema, {
    defaultValues: { to: today },
    onSubmit: (body) => move.mutateAsync(body).then(onClose),
  });
  return (
    <Dialog
      title={t("frame.clock.toDate")}
      description={t("frame.clock.noWayBack")}
      onClose={onClose}
    >
      <form noValidate onSubmit={submit} className="flex flex-col gap-4">
        <Field label={t("frame.clock.date")} error={errorOf("to")}>
          <Input type="date" min={today} max={game.endDate ?? undefined} {...form.register("to")} />
        </Field>
        <Notice tone="error">{formError}</Notice>
        <DialogActions>
          <Button onClick={onClose}>{t("common.cancel")}</Button>
          <Button type="submit" variant="primary" busy={isSubmitting}>
            {t("frame.clock.move")}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
