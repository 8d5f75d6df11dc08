"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Controller } from "react-hook-form";
import { useContractName } from "@/components/contracts/use-contract-name";
import { Button } from "@/components/ui/button";
import { DecimalInput } from "@/components/ui/decimal-input";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Segmented } from "@/components/ui/segmented";
import { useFormat } from "@/lib/client/browser/format";
import { toast } from "@/lib/client/browser/toast";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { useSetAlert } from "@/lib/client/market/alert-queries";
import { currencyOf } from "@/lib/client/market/market-queries";
import { useLive } from "@/lib/client/stream/live-quotes";
import { newAlertSchema } from "@/lib/contract/alerts";
import type { IndexResource } from "@/lib/contract/market";
import { ALERT_DIRECTIONS } from "@/lib/domain/alerts/alert-direction";

interface AlertDialogProps {
  gameId: string;
  instrument: IndexResource;
  onClose: () => void;
}

export function AlertDialog({ gameId, instrument, onClose }: AlertDialogProps): ReactNode {
  const t = useTranslations("watchlist.alerts");
  const common = useTranslations("common");
  const ticker = instrument.id;
  const name = useContractName()(ticker);
  const now = useFormat().price(useLive(instrument).dailyLatestValue, currencyOf(instrument));
  const setAlert = useSetAlert();
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(newAlertSchema, {
    defaultValues: { direction: "ABOVE", price: "" },
    toInput: ({ direction, price }) => ({ gameId, ticker, direction, price: price || undefined }),
    onSubmit: async (body) => {
      await setAlert.mutateAsync(body);
      toast.success(t("isSet", { ticker: name }));
      onClose();
    },
  });
  const options = ALERT_DIRECTIONS.map((value) => ({ value, label: t(`direction.${value}`) }));
  return (
    <Dialog title={t("setFor", { ticker: name })} description={t("setText")} onClose={onClose}>
      <form noValidate onSubmit={submit} className="flex flex-col gap-4">
        <Controller
          control={form.control}
          name="direction"
          render={({ field: { value, onChange } }) => (
            <Segmented<string>
              label={t("condition")}
              options={options}
              value={value}
              onChange={onChange}
            />
          )}
        />
        <Field label={t("price")} hint={t("priceNow", { price: now })} error={errorOf("price")}>
          <Controller
            control={form.control}
            name="price"
            render={({ field }) => <DecimalInput {...field} />}
          />
        </Field>
        <Notice tone="error">{formError}</Notice>
        <DialogActions>
          <Button onClick={onClose}>{common("cancel")}</Button>
          <Button type="submit" variant="primary" busy={isSubmitting}>
            {t("submit")}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
