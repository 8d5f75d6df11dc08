"use client";

import { useQuery } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { CurrencySelect } from "@/components/account/currency-select";
import { Button, ButtonLink } from "@/components/ui/button";
import { Checkbox, Field, Input } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Segmented } from "@/components/ui/segmented";
import { api } from "@/lib/client/api";
import { contractQuery } from "@/lib/client/contract-query";
import { useSession } from "@/lib/client/session";
import { useContractForm } from "@/lib/client/use-contract-form";
import type { DatasetResource } from "@/lib/contract/datasets";
import { FEED_KINDS } from "@/lib/contract/feed-kind";
import { createGameContract, newGameSchema } from "@/lib/contract/games";
import { getProviderContract } from "@/lib/contract/provider";
import { AmountField } from "./amount-field";
import { replayValuesFor, toNewGame, type GameForm, type GameValues } from "./new-game-values";
import { ReplayFields } from "./replay-fields";
import { RuleFields } from "./rule-fields";
import { useEnterGame } from "./use-enter-game";

const USUAL_VALUES = {
  name: "",
  startingCash: "100000",
  commission: "0",
  commissionPercent: "0",
  execution: "",
  allowShort: false,
  allowFractions: false,
  landing: false,
};

interface NewGameFormProps {
  /** Those that a game can be played on. */
  datasets: DatasetResource[];
  /** The dataset that the host came from. */
  askedId: string | null;
  currency: string;
}

function useGameForm({ datasets, askedId, currency }: NewGameFormProps): GameForm {
  const t = useTranslations("games.new");
  const enter = useEnterGame();
  const asked = datasets.find(({ id }) => id === askedId);
  const defaultValues: GameValues = {
    ...USUAL_VALUES,
    ...replayValuesFor(asked, currency),
    // Not the name of the dataset, which would tell the players its story.
    ...(asked?.generated && { name: t("generatedName") }),
    feed: askedId ? "REPLAY" : "SIMULATED",
  };
  return useContractForm(newGameSchema, {
    defaultValues,
    toInput: toNewGame,
    onSubmit: (body) => api(createGameContract, { body }).then(({ id }) => enter(id)),
  });
}

export function NewGameForm(props: NewGameFormProps): ReactNode {
  const t = useTranslations();
  const game = useGameForm(props);
  const { form, errorOf } = game;
  const feed = useWatch({ control: form.control, name: "feed" });
  const isAdmin = useSession().user?.role === "ADMIN";
  const hasProvider = useQuery(contractQuery(getProviderContract, {})).data?.on;
  const feeds = FEED_KINDS.filter((kind) => kind !== "LIVE" || hasProvider);
  const lacksDataset = feed === "REPLAY" && props.datasets.length === 0;
  return (
    <form noValidate onSubmit={game.submit} className="flex flex-col gap-4">
      <Field label={t("games.name")} error={errorOf("name")}>
        <Input autoComplete="off" placeholder={t("games.new.example")} {...form.register("name")} />
      </Field>
      <div className="flex flex-col gap-1.5 text-[13px]">
        <p className="font-medium">{t("games.prices")}</p>
        <Segmented
          label={t("games.prices")}
          className="text-sm"
          options={feeds.map((value) => ({ value, label: t(`games.new.${value}`) }))}
          value={feed}
          onChange={(value) => form.setValue("feed", value)}
        />
        <p className="text-muted">{t(`games.new.${feed}Text`)}</p>
      </div>
      {feed === "REPLAY" && <ReplayFields game={game} datasets={props.datasets} />}
      <div className="grid gap-4 sm:grid-cols-2">
        <Field label={t("auth.currency")} hint={t("games.rules.currencyHint")}>
          <CurrencySelect {...form.register("currency")} />
        </Field>
        <AmountField
          game={game}
          name="startingCash"
          label={t("games.rules.startingCash")}
          hint={t("games.rules.startingCashHint")}
        />
      </div>
      <RuleFields game={game} />
      {isAdmin && (
        <Checkbox
          label={t("games.new.landing")}
          hint={t("games.new.landingHint")}
          {...form.register("landing")}
        />
      )}
      <Notice tone="error">{game.formError}</Notice>
      <div className="flex flex-wrap justify-end gap-2 max-sm:*:grow">
        <ButtonLink href="/games">{t("common.cancel")}</ButtonLink>
        <Button
          type="submit"
          variant="primary"
          disabled={lacksDataset}
          busy={game.isSubmitting || form.formState.isSubmitSuccessful}
        >
          {t("games.new.submit")}
        </Button>
      </div>
    </form>
  );
}
