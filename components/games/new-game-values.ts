import { localTimeZone, nextMonday } from "@/components/term/local-weeks";
import { withoutBlanks } from "@/lib/client/browser/use-url-state";
import { playableSpan, tradedCurrencies } from "@/lib/client/datasets/dataset-coverage";
import type { ContractForm } from "@/lib/client/forms/use-contract-form";
import type { DatasetResource } from "@/lib/contract/datasets";
import type { FeedKind } from "@/lib/contract/feed-kind";
import type { NewGame } from "@/lib/contract/new-game";
import { GENERATED_START_DATE } from "@/lib/contract/generated-datasets";
import {
  SECONDS_PER_MONTH,
  THIRTY_YEARS_ECONOMY,
  thirtyYearsMoney,
} from "@/lib/contract/thirty-years";
import { CURRENCIES } from "@/lib/domain/money/currency";
import { FIXED_RATES, PRESETS, USUAL_CASH, type Preset } from "./game-presets";
import type { GameValues } from "./game-values";
import { NO_LIMITS, typedLimits } from "./limit-values";

/** In place of a dataset's id: an economy that is generated when the game is made. */
export const NEW_ECONOMIES: Record<string, NewGame["newEconomy"]> = {
  newCrash: { scenario: "BUBBLE" },
  newEconomy: {},
  newThirtyYears: THIRTY_YEARS_ECONOMY,
};

/** Also in place of a dataset's id: an era of real history. A chosen one has its year after this. */
export const ERA = "era:";

export function isEra(datasetId: string): boolean {
  return datasetId.startsWith(ERA);
}

export function hasIncome({ feed, income }: Pick<GameValues, "feed" | "income">): boolean {
  return feed === "REPLAY" && income.trim() !== "";
}

export function isEconomy(datasetId: string, datasets: DatasetResource[]): boolean {
  return (
    Object.hasOwn(NEW_ECONOMIES, datasetId) ||
    datasets.some(({ id, model }) => id === datasetId && model === "ECONOMY")
  );
}

export function hasShortRate(datasetId: string, datasets: DatasetResource[]): boolean {
  return (
    isEconomy(datasetId, datasets) ||
    isEra(datasetId) ||
    datasets.some(({ id, realHistory }) => id === datasetId && realHistory)
  );
}

function hasDailyBars(datasetId: string, datasets: DatasetResource[]): boolean {
  const planned = NEW_ECONOMIES[datasetId];
  if (planned) return (planned.period ?? "DAY") === "DAY";
  const dataset = datasets.find(({ id }) => id === datasetId);
  return dataset?.instruments.some(({ period }) => period === "DAY") ?? false;
}

/** Bonds are priced from rates, and options from daily prices that are not live. */
export function contractsOnOffer(
  values: Pick<GameValues, "feed" | "datasetId" | "income">,
  datasets: DatasetResource[],
): Pick<GameValues, "allowBonds" | "allowOptions"> {
  const { feed, datasetId } = values;
  if (feed !== "REPLAY") return { allowBonds: false, allowOptions: feed === "SIMULATED" };
  return {
    allowBonds: !hasIncome(values) && hasShortRate(datasetId, datasets),
    allowOptions: !hasIncome(values) && hasDailyBars(datasetId, datasets),
  };
}

export type GameForm = ContractForm<GameValues, NewGame>;
type ReplayValues = Pick<GameValues, "datasetId" | "startDate" | "endDate" | "currency">;

/** The dataset's days to play and, if it has no rates, a currency that its stocks can be paid in. */
export function replayValuesFor(
  dataset: DatasetResource | undefined,
  currency: string,
): ReplayValues {
  const span = dataset && playableSpan(dataset);
  const payable = dataset && !dataset.rates ? tradedCurrencies(dataset) : [currency];
  return {
    datasetId: dataset?.id ?? "",
    startDate: dataset?.generated ? GENERATED_START_DATE : (span?.firstDate ?? ""),
    endDate: span?.lastDate ?? "",
    currency: payable.includes(currency)
      ? currency
      : (CURRENCIES.find((code) => payable.includes(code)) ?? currency),
  };
}

/** A replay's days mean nothing on the real clock, nor the reverse. */
export function withFeed(
  values: GameValues,
  feed: FeedKind,
  datasets: DatasetResource[],
): GameValues {
  if ((feed === "REPLAY") === (values.feed === "REPLAY")) return { ...values, feed };
  if (feed !== "REPLAY") return { ...values, feed, startDate: "", endDate: "" };
  const dataset = datasets.find(({ id }) => id === values.datasetId);
  const datasetId = dataset?.id ?? "newEconomy";
  return { ...values, ...replayValuesFor(dataset, values.currency), datasetId, feed };
}

function inThirtyYears(values: GameValues): GameValues {
  const world = { datasetId: "newThirtyYears", startDate: "", endDate: "" };
  return { ...values, ...PRESETS.thirty, ...thirtyYearsMoney(values.currency), ...world };
}

/** The other presets leave the prices and the cash as they find them. */
export function withoutThirtyYears(values: GameValues): GameValues {
  return { ...values, datasetId: "newEconomy", startingCash: USUAL_CASH };
}

export function withPreset(
  values: GameValues,
  preset: Preset,
  datasets: DatasetResource[],
  hasLivePrices: boolean,
): GameValues {
  if (preset === "thirty") return inThirtyYears(values);
  if (preset === "tenWeeks") {
    const world = { datasetId: "newEconomy", startDate: "", endDate: "", benchmarkTicker: "" };
    return { ...values, ...PRESETS.tenWeeks, ...NO_LIMITS, ...world, firstWeek: nextMonday() };
  }
  if (preset === "club") {
    const feed = hasLivePrices ? "LIVE" : "SIMULATED";
    return { ...values, ...PRESETS.club, feed, startDate: "", endDate: "" };
  }
  const chosen = { ...withFeed(values, PRESETS[preset].feed, datasets), ...PRESETS[preset] };
  if (chosen.floatingRates && !hasShortRate(chosen.datasetId, datasets))
    return { ...chosen, ...FIXED_RATES };
  const hasDataset = datasets.some(({ id }) => id === chosen.datasetId);
  return preset === "crash" && !hasDataset ? { ...chosen, datasetId: "newCrash" } : chosen;
}

/** In place of the fields that are out of sight with an income, or without one. */
function incomeRules(values: GameValues): Partial<GameValues> & { secondsPerDay?: number } {
  if (hasIncome(values))
    return {
      allowShort: false,
      allowMargin: false,
      landing: false,
      secondsPerDay: SECONDS_PER_MONTH,
    };
  const { income, lifeEvents, rivals, pauseEveryFiveYears, pauseAfterCrash } = PRESETS.plain;
  return { income, lifeEvents, rivals, pauseEveryFiveYears, pauseAfterCrash };
}

/** In place of the fields that are out of sight with teams, or without them. */
function teamRules({ hasTeams, teamSize, teamDecision, membersMayCancel }: GameValues): object {
  if (!hasTeams)
    return { teamSize: "", teamFormation: "", teamDecision: "", membersMayCancel: false };
  return {
    // A blank becomes 0, which is refused, and not a game without teams.
    teamSize: /^\s*\d*\s*$/.test(teamSize) ? Number(teamSize) : teamSize,
    membersMayCancel: membersMayCancel && teamDecision === "MAJORITY",
    landing: false,
  };
}

/** What is left blank is left to the server. */
export function toNewGame(values: GameValues, datasets: DatasetResource[]): unknown {
  const all = { ...values, ...typedLimits(values), ...incomeRules(values), ...teamRules(values) };
  const { datasetId, blind, pauseAtBigNews, firstWeek, ...typed } = all;
  // Its field is out of sight without short selling.
  const borrowFeePercent = typed.allowShort ? typed.borrowFeePercent : "";
  const onOffer = contractsOnOffer(values, datasets);
  const rest = withoutBlanks({
    ...typed,
    borrowFeePercent,
    hasTeams: "",
    allowBonds: typed.allowBonds && onOffer.allowBonds,
    allowOptions: typed.allowOptions && onOffer.allowOptions,
  });
  if (typed.feed !== "REPLAY") return rest;
  if (firstWeek !== null)
    return { ...rest, tenWeekCourse: { firstWeek, timeZone: localTimeZone() } };
  if (isEra(datasetId))
    return {
      ...rest,
      era: datasetId === ERA ? {} : { startYear: Number(datasetId.slice(ERA.length)) },
    };
  const newEconomy = NEW_ECONOMIES[datasetId];
  return {
    ...rest,
    ...(newEconomy ? { newEconomy } : { datasetId }),
    ...(isEconomy(datasetId, datasets) ? { pauseAtBigNews } : { blind }),
  };
}
