"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/games/form-dialog";
import { Avatar } from "@/components/ui/avatar";
import { Button } from "@/components/ui/button";
import { Checkbox, Field, Input } from "@/components/ui/field";
import { api } from "@/lib/client/api/api";
import { reread } from "@/lib/client/api/reread";
import { toast } from "@/lib/client/browser/toast";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { changePupilContract, type PupilResource } from "@/lib/contract/pupils";

export function NameDialog(props: { pupil: PupilResource; onClose: () => void }): ReactNode {
  const { pupil, onClose } = props;
  const { id, listedName, headline, nameLocked } = pupil;
  const t = useTranslations("rosters.name");
  const client = useQueryClient();
  const shownName = pupil.fullName ?? "";
  const state = useContractForm(changePupilContract.body, {
    defaultValues: { fullName: shownName, nameLocked, removePicture: false, removeHeadline: false },
    // A name that the pupil chose must not become the class list's by being left as it is.
    toInput: (values) => ({
      ...values,
      fullName: values.fullName.trim() === shownName ? undefined : values.fullName,
      nameLocked: values.nameLocked === nameLocked ? undefined : values.nameLocked,
    }),
    onSubmit: async (body) => {
      await api(changePupilContract, { params: { id }, body });
      toast.success(t("saved"));
      reread(client);
      onClose();
    },
  });
  const { form, errorOf } = state;
  return (
    <FormDialog
      title={t("label", { id })}
      description={t("text")}
      submitLabel={t("save")}
      state={state}
      onClose={onClose}
    >
      <Field label={t("field")} error={errorOf("fullName")}>
        <Input autoComplete="off" {...form.register("fullName")} />
      </Field>
      {listedName && listedName !== shownName && (
        <div className="-mt-2 flex flex-wrap items-center gap-x-3 gap-y-1">
          <p className="text-[13px] text-muted wrap-anywhere">
            {t("listed", { name: listedName })}
          </p>
          <Button size="sm" onClick={() => form.setValue("fullName", listedName)}>
            {t("useListed")}
          </Button>
        </div>
      )}
      {pupil.profileImg && (
        <div className="flex items-center justify-between gap-3">
          <Checkbox
            label={t("removePicture")}
            hint={t("removePictureHint")}
            {...form.register("removePicture")}
          />
          <Avatar user={pupil} size="lg" alt={t("picture")} />
        </div>
      )}
      {headline && (
        <div className="wrap-anywhere">
          <Checkbox
            label={t("removeHeadline")}
            hint={headline}
            {...form.register("removeHeadline")}
          />
        </div>
      )}
      <Checkbox label={t("lock")} hint={t("lockHint")} {...form.register("nameLocked")} />
    </FormDialog>
  );
}
