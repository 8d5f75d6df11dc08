"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { CurrencySelect } from "@/components/account/currency-select";
import { Field, Input } from "@/components/ui/field";
import { Fold } from "@/components/ui/fold";
import { Segmented } from "@/components/ui/segmented";
import { useFormat } from "@/lib/client/browser/format";
import type { DatasetResource } from "@/lib/contract/datasets";
import type { FeedKind } from "@/lib/contract/feed-kind";
import { thirtyYearsMoney } from "@/lib/contract/thirty-years";
import { AmountField } from "./amount-field";
import { hasIncome, withFeed, type GameForm } from "./new-game-values";
import { ReplayFields } from "./replay-fields";

const MAY_FAIL = ["datasetId", "startDate", "endDate", "startingCash"] as const;

function WallClockDates({ game: { form, errorOf } }: { game: GameForm }): ReactNode {
  const t = useTranslations("games.new");
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <Field label={t("startDate")} hint={t("optionalStartHint")} error={errorOf("startDate")}>
        <Input type="date" {...form.register("startDate", { deps: "endDate" })} />
      </Field>
      <Field label={t("endDate")} hint={t("optionalEndHint")} error={errorOf("endDate")}>
        <Input type="date" {...form.register("endDate")} />
      </Field>
    </div>
  );
}

interface MarketFieldsProps {
  game: GameForm;
  feeds: FeedKind[];
  datasets: DatasetResource[];
  /** The preset has a field of its own for the prices, so only the money is left. */
  isWorldChosen: boolean;
}

export function MarketFields({
  game,
  feeds,
  datasets,
  isWorldChosen,
}: MarketFieldsProps): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const { form, errorOf } = game;
  const [feed, cash, currency] = useWatch({
    control: form.control,
    name: ["feed", "startingCash", "currency"],
  });
  const money = Number(cash) > 0 ? format.money(cash, currency) : currency;
  /** The lesson's sums follow the currency, unless the host has typed others. */
  const rescale = (): void => {
    const [before, after] = [
      thirtyYearsMoney(currency),
      thirtyYearsMoney(form.getValues("currency")),
    ];
    for (const name of ["startingCash", "income"] as const)
      if (isWorldChosen && hasIncome(form.getValues()) && form.getValues(name) === before[name])
        form.setValue(name, after[name]);
  };
  const moneyFields = (
    <div className="grid gap-4 sm:grid-cols-2">
      <Field label={t("auth.currency")} hint={t("games.rules.currencyHint")}>
        <CurrencySelect {...form.register("currency", { onChange: rescale })} />
      </Field>
      <AmountField
        game={game}
        name="startingCash"
        label={t("games.rules.startingCash")}
        hint={t("games.rules.startingCashHint")}
      />
    </div>
  );
  if (isWorldChosen) return moneyFields;
  return (
    <Fold
      title={t("games.new.market")}
      summary={`${t(`games.new.${feed}`)} · ${money}`}
      needsAttention={MAY_FAIL.some(errorOf) || (feed === "REPLAY" && datasets.length > 0)}
    >
      <div className="flex flex-col gap-1.5 text-[13px]">
        <Segmented
          label={t("games.prices")}
          className="text-sm"
          options={feeds.map((value) => ({ value, label: t(`games.new.${value}`) }))}
          value={feed}
          onChange={(chosen) => form.reset(withFeed(form.getValues(), chosen, datasets))}
        />
        <p className="text-muted">{t(`games.new.${feed}Text`)}</p>
      </div>
      {feed === "REPLAY" ? (
        <ReplayFields game={game} datasets={datasets} />
      ) : (
        <WallClockDates game={game} />
      )}
      {moneyFields}
    </Fold>
  );
}
