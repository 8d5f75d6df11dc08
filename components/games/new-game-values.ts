import { playableSpan, tradedCurrencies } from "@/lib/client/dataset-coverage";
import type { ContractForm } from "@/lib/client/use-contract-form";
import { withoutBlanks } from "@/lib/client/use-url-state";
import type { DatasetResource } from "@/lib/contract/datasets";
import type { FeedKind } from "@/lib/contract/feed-kind";
import type { NewGame, RankBy } from "@/lib/contract/games";
import { GENERATED_START_DATE } from "@/lib/contract/generated-datasets";
import { CURRENCIES } from "@/lib/domain/currency";
import { PRESETS, type Preset } from "./game-presets";

/** In place of a dataset's id: a crash is generated when the game is made. */
export const NEW_CRASH = "new-crash";

/** A new game as it is typed. */
export type GameValues = Record<
  | "name"
  | "datasetId"
  | "startDate"
  | "endDate"
  | "currency"
  | "startingCash"
  | "commission"
  | "commissionPercent"
  | "maxPositionPercent"
  | "execution",
  string
> &
  Record<
    | "allowShort"
    | "allowFractions"
    | "requireNote"
    | "blind"
    | "public"
    | "allowLateJoin"
    | "showHoldings"
    | "allowComments"
    | "landing"
    | "hostPlays",
    boolean
  > & { feed: FeedKind; rankBy: RankBy };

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
  const datasetId = dataset?.id ?? NEW_CRASH;
  return { ...values, ...replayValuesFor(dataset, values.currency), datasetId, feed };
}

export function withPreset(
  values: GameValues,
  preset: Preset,
  datasets: DatasetResource[],
): GameValues {
  return { ...withFeed(values, PRESETS[preset].feed, datasets), ...PRESETS[preset] };
}

/** What is left blank is left to the server. */
export function toNewGame({ datasetId, blind, ...rest }: GameValues): unknown {
  return { ...withoutBlanks(rest), ...(rest.feed === "REPLAY" && { datasetId, blind }) };
}
