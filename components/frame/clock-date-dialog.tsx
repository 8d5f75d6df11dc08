"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import * as z from "zod";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Field, Input } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { dayOfMoment, useFormat } from "@/lib/client/browser/format";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { useMoveClock } from "@/lib/client/stream/use-move-clock";
import { daySchema } from "@/lib/contract/fields";
import type { GameResource } from "@/lib/contract/games";

const targetSchema = z.object({ to: daySchema });

export function ClockDateDialog(props: { game: GameResource; onClose: () => void }): ReactNode {
  const { game, onClose } = props;
  const t = useTranslations();
  const format = useFormat();
  const move = useMoveClock(game.id);
  const today = dayOfMoment(game.clock.date);
  const { endDate } = game;
  const ends = (day: string): boolean => endDate !== null && day >= endDate;
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(targetSchema, {
    defaultValues: { to: today },
    onSubmit: ({ to }) => move.mutateAsync({ to, mayEnd: ends(to) }).then(onClose),
  });
  const to = useWatch({ control: form.control, name: "to" });
  const endsGame = ends(to);
  return (
    <Dialog
      title={t("frame.clock.toDate")}
      description={t("frame.clock.noWayBack")}
      onClose={onClose}
    >
      <form noValidate onSubmit={submit} className="flex flex-col gap-4">
        <Field
          label={t("frame.clock.date")}
          hint={endDate && t("frame.clock.lastDay", { date: format.moment(endDate) })}
          error={errorOf("to")}
        >
          <Input type="date" min={today} max={endDate ?? undefined} {...form.register("to")} />
        </Field>
        <Notice tone="warn">
          {endsGame &&
            `${t("frame.clock.reachesEnd")} ${t(game.blind ? "games.end.blindText" : "games.end.text")}`}
        </Notice>
        <Notice tone="error">{formError}</Notice>
        <DialogActions>
          <Button onClick={onClose}>{t("common.cancel")}</Button>
          <Button type="submit" variant={endsGame ? "danger" : "primary"} busy={isSubmitting}>
            {t(endsGame ? "frame.clock.end" : "frame.clock.move")}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
