"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { useController, useWatch } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Checkbox, Field, Input, Select } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { api } from "@/lib/client/api/api";
import { hasLink } from "@/lib/client/api/links";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { gameQuery, rereadGames } from "@/lib/client/games/game-queries";
import { useTimetable } from "@/lib/client/games/timetable-queries";
import type { GameResource } from "@/lib/contract/games";
import {
  deleteTimetableContract,
  MAX_TIMETABLE_ADVANCE,
  newTimetableSchema,
  setTimetableContract,
  type TimetableResource,
} from "@/lib/contract/timetable";
import { validate } from "@/lib/contract/violations";
import { Outlook } from "./outlook";
import { HolidayFields, TimeFields } from "./timetable-fields";
import { inputOf, usualValues, valuesOf, type TimetableValues } from "./timetable-values";

interface TimetableDialogProps {
  game: GameResource;
  onClose: () => void;
}

function RemoveButton({ game: { id }, onClose }: TimetableDialogProps): ReactNode {
  const t = useTranslations("timetable.form");
  const client = useQueryClient();
  const [asks, setAsks] = useState(false);
  const remove = async (): Promise<void> => {
    await api(deleteTimetableContract, { params: { id } });
    await client.invalidateQueries({ queryKey: gameQuery(id).queryKey });
    onClose();
  };
  return (
    <>
      <Button variant="ghost" className="mr-auto text-loss" onClick={() => setAsks(true)}>
        {t("remove")}
      </Button>
      {asks && (
        <ConfirmDialog
          title={t("removeQuestion")}
          description={t("removeText")}
          confirmLabel={t("remove")}
          onConfirm={remove}
          onClose={() => setAsks(false)}
        />
      )}
    </>
  );
}

function TimetableForm(props: TimetableDialogProps & { stored?: TimetableResource }): ReactNode {
  const { game, stored, onClose } = props;
  const t = useTranslations("timetable.form");
  const tCommon = useTranslations("common");
  const client = useQueryClient();
  const [defaultValues] = useState(() => (stored ? valuesOf(stored) : usualValues(game.period)));
  const [zones] = useState(() =>
    [...new Set([defaultValues.timeZone, "UTC", ...Intl.supportedValuesOf("timeZone")])].sort(),
  );
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(newTimetableSchema, {
    defaultValues,
    toInput: inputOf,
    onSubmit: async (body) => {
      await api(setTimetableContract, { params: { id: game.id }, body });
      rereadGames(client);
      onClose();
    },
  });
  const { control, register } = form;
  const times = useController({ control, name: "times" }).field;
  const holidays = useController({ control, name: "holidays" }).field;
  const checked = validate(newTimetableSchema, inputOf(useWatch({ control }) as TimetableValues));
  return (
    <form noValidate onSubmit={submit} className="flex flex-col gap-4">
      <TimeFields rows={times.value} onChange={times.onChange} error={errorOf("times")} />
      <div className="grid gap-4 sm:grid-cols-2">
        <Field label={t(`advance.${game.period}`)} error={errorOf("advance")}>
          <Input type="number" min={1} max={MAX_TIMETABLE_ADVANCE} {...register("advance")} />
        </Field>
        <Field label={t("timeZone")} error={errorOf("timeZone")}>
          <Select {...register("timeZone")}>
            {zones.map((zone) => (
              <option key={zone} value={zone}>
                {zone.replaceAll("_", " ")}
              </option>
            ))}
          </Select>
        </Field>
        <Field label={t("firstDate")} error={errorOf("firstDate")}>
          <Input type="date" {...register("firstDate")} />
        </Field>
        <Field label={t("lastDate")} error={errorOf("lastDate")}>
          <Input type="date" {...register("lastDate")} />
        </Field>
      </div>
      <HolidayFields rows={holidays.value} onChange={holidays.onChange} />
      {stored && <Checkbox label={t("paused")} hint={t("pausedHint")} {...register("paused")} />}
      {checked.ok && (
        <Outlook
          game={game}
          timetable={checked.value}
          onAdvance={(advance) => form.setValue("advance", String(advance))}
        />
      )}
      <Notice tone="error">{formError}</Notice>
      <DialogActions>
        {stored && <RemoveButton game={game} onClose={onClose} />}
        <Button onClick={onClose}>{tCommon("cancel")}</Button>
        <Button type="submit" variant="primary" busy={isSubmitting}>
          {t("submit")}
        </Button>
      </DialogActions>
    </form>
  );
}

export function TimetableDialog(props: TimetableDialogProps): ReactNode {
  const t = useTranslations("timetable");
  const query = useTimetable(props.game);
  return (
    <Dialog wide title={t("title")} description={t("form.text")} onClose={props.onClose}>
      {hasLink(props.game, "timetable") ? (
        <QueryState query={query}>
          {(stored) => <TimetableForm {...props} stored={stored} />}
        </QueryState>
      ) : (
        <TimetableForm {...props} />
      )}
    </Dialog>
  );
}
