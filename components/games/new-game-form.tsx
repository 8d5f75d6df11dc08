"use client";

import { useQuery } from "@tanstack/react-query";
import {
  BookOpenCheck,
  CalendarRange,
  GraduationCap,
  Radio,
  Shapes,
  Sprout,
  TrendingDown,
  Vote,
} from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { Button, ButtonLink } from "@/components/ui/button";
import { ChoiceCard } from "@/components/ui/choice-card";
import { Checkbox, Field, Input } from "@/components/ui/field";
import { Fold } from "@/components/ui/fold";
import { lazyPart } from "@/components/ui/lazy-part";
import { Notice } from "@/components/ui/notice";
import { contractQuery } from "@/lib/client/api/contract-query";
import { FEED_KINDS } from "@/lib/contract/feed-kind";
import { getProviderContract } from "@/lib/contract/provider";
import { AccessFields } from "./access-fields";
import { ContractFields } from "./contract-fields";
import { PRESETS, type Preset } from "./game-presets";
import { IncomeFields } from "./income-fields";
import { InterestFields } from "./interest-fields";
import { LimitFields } from "./limit-fields";
import { MarketFields } from "./market-fields";
import { isEra, withoutThirtyYears, withPreset } from "./new-game-values";
import { RuleFields } from "./rule-fields";
import { useGameForm, type GameFormOptions } from "./use-game-form";

const WorldField = lazyPart(async () => (await import("./world-field")).WorldField);
const CourseFields = lazyPart(
  async () => (await import("@/components/term/course-fields")).CourseFields,
);
const TeamFields = lazyPart(
  async () => (await import("@/components/lineup/team-fields")).TeamFields,
);

const CHOICES = [
  { name: "crash", icon: TrendingDown },
  { name: "thirty", icon: Sprout },
  { name: "tenWeeks", icon: BookOpenCheck },
  { name: "term", icon: CalendarRange },
  { name: "course", icon: GraduationCap },
  { name: "club", icon: Vote },
  { name: "live", icon: Radio },
  { name: "plain", icon: Shapes },
] as const;

export function NewGameForm(props: GameFormOptions): ReactNode {
  const t = useTranslations("games");
  const lesson = useTranslations("lesson");
  const teams = useTranslations("lineup.rules");
  const common = useTranslations("common");
  const game = useGameForm(props);
  const { form, errorOf } = game;
  const [preset, setPreset] = useState<Preset>("plain");
  const [feed, blind, datasetId, hasTeams] = useWatch({
    control: form.control,
    name: ["feed", "blind", "datasetId", "hasTeams"],
  });
  const isThirty = preset === "thirty";
  const isCourse = preset === "tenWeeks";
  const hasProvider = useQuery(contractQuery(getProviderContract, {})).data?.on ?? false;
  const feeds = FEED_KINDS.filter((kind) => kind !== "LIVE" || hasProvider);

  const choose = (chosen: Preset): void => {
    const typed = isThirty ? withoutThirtyYears(form.getValues()) : form.getValues();
    const values = withPreset(typed, chosen, props.datasets, hasProvider);
    const isUnnamed = ["", t(`presets.${preset}.gameName`)].includes(values.name);
    form.reset({ ...values, ...(isUnnamed && { name: t(`presets.${chosen}.gameName`) }) });
    setPreset(chosen);
  };
  const settings = (
    <>
      <Checkbox
        label={t("new.hostPlays")}
        hint={hasTeams ? teams("hostPlaysHint") : t("new.hostPlaysHint")}
        {...form.register("hostPlays")}
      />
      <div className="flex flex-col gap-2">
        <MarketFields
          game={game}
          isWorldChosen={isThirty || isCourse}
          feeds={feeds}
          datasets={props.datasets}
        />
        {feed === "REPLAY" && !isCourse && <IncomeFields game={game} />}
        <RuleFields game={game} />
        <InterestFields game={game} datasets={props.datasets} />
        <ContractFields game={game} datasets={props.datasets} />
        {!isCourse && <LimitFields game={game} />}
        <AccessFields game={game} />
      </div>
    </>
  );
  return (
    <form noValidate onSubmit={game.submit} className="flex flex-col gap-4">
      <div
        role="radiogroup"
        aria-label={t("presets.label")}
        className="grid gap-2 sm:grid-cols-2 sm:*:last:odd:col-span-2"
      >
        {CHOICES.filter(({ name }) => feeds.includes(PRESETS[name].feed)).map(({ name, icon }) => (
          <ChoiceCard
            key={name}
            name="preset"
            icon={icon}
            title={t(`presets.${name}.title`)}
            text={t(`presets.${name}.text`, { live: String(hasProvider) })}
            checked={name === preset}
            onChange={() => choose(name)}
          />
        ))}
      </div>
      <Field
        label={t("name")}
        hint={feed === "REPLAY" && (blind || isEra(datasetId)) && t("new.blindName")}
        error={errorOf("name")}
      >
        <Input autoComplete="off" placeholder={t("new.example")} {...form.register("name")} />
      </Field>
      {isThirty && <WorldField game={game} />}
      {isCourse && <CourseFields game={game} />}
      <Checkbox
        label={teams("hasTeams")}
        hint={teams("hasTeamsHint")}
        {...form.register("hasTeams")}
      />
      {hasTeams && <TeamFields game={game} />}
      {isThirty || isCourse ? (
        <Fold
          title={lesson("settings")}
          summary={isCourse ? t("presets.tenWeeks.ready") : lesson("settingsSummary")}
          needsAttention={Object.keys(form.formState.errors).some(
            (field) => !["name", "teamSize", "firstWeek"].includes(field),
          )}
        >
          {settings}
        </Fold>
      ) : (
        settings
      )}
      <Notice tone="error">{game.formError}</Notice>
      <div className="flex flex-wrap justify-end gap-2 max-sm:*:grow">
        <ButtonLink href="/games">{common("cancel")}</ButtonLink>
        <Button
          type="submit"
          variant="primary"
          busy={game.isSubmitting || form.formState.isSubmitSuccessful}
        >
          {t("new.submit")}
        </Button>
      </div>
    </form>
  );
}
