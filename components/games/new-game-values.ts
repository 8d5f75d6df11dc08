import { withoutBlanks } from "@/lib/client/browser/use-url-state";
import { playableSpan, tradedCurrencies } from "@/lib/client/datasets/dataset-coverage";
import type { ContractForm } from "@/lib/client/forms/use-contract-form";
import type { DatasetResource } from "@/lib/contract/datasets";
import type { FeedKind } from "@/lib/contract/feed-kind";
import type { NewGame } from "@/lib/contract/games";
import { GENERATED_START_DATE } from "@/lib/contract/generated-datasets";
import { CURRENCIES } from "@/lib/domain/money/currency";
import { FIXED_RATES, PRESETS, type Preset } from "./game-presets";
import type { GameValues } from "./game-values";

/** In place of a dataset's id: an economy that is generated when the game is made. */
export const NEW_ECONOMIES: Record<string, NewGame["newEconomy"]> = {
  newCrash: { scenario: "BUBBLE" },
  newEconomy: {},
};

export function isEconomy(datasetId: string, datasets: DatasetResource[]): boolean {
  return (
    Object.hasOwn(NEW_ECONOMIES, datasetId) ||
    datasets.some(({ id, model }) => id === datasetId && model === "ECONOMY")
  );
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

export function withPreset(
  values: GameValues,
  preset: Preset,
  datasets: DatasetResource[],
): GameValues {
  const chosen = { ...withFeed(values, PRESETS[preset].feed, datasets), ...PRESETS[preset] };
  if (chosen.floatingRates && !isEconomy(chosen.datasetId, datasets))
    return { ...chosen, ...FIXED_RATES };
  const hasDataset = datasets.some(({ id }) => id === chosen.datasetId);
  return preset === "crash" && !hasDataset ? { ...chosen, datasetId: "newCrash" } : chosen;
}

/** What is left blank is left to the server. */
export function toNewGame(values: GameValues, datasets: DatasetResource[]): unknown {
  const { datasetId, blind, pauseAtBigNews, ...typed } = values;
  // Its field is out of sight without short selling.
  const rest = typed.allowShort ? typed : { ...typed, borrowFeePercent: "" };
  if (rest.feed !== "REPLAY") return withoutBlanks(rest);
  const newEconomy = NEW_ECONOMIES[datasetId];
  return {
    ...withoutBlanks(rest),
    ...(newEconomy ? { newEconomy } : { datasetId }),
    ...(isEconomy(datasetId, datasets) ? { pauseAtBigNews } : { blind }),
  };
}
