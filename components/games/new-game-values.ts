import { playableSpan, tradedCurrencies } from "@/lib/client/dataset-coverage";
import type { ContractForm } from "@/lib/client/use-contract-form";
import { withoutBlanks } from "@/lib/client/use-url-state";
import type { DatasetResource } from "@/lib/contract/datasets";
import type { FeedKind } from "@/lib/contract/feed-kind";
import type { NewGame } from "@/lib/contract/games";
import { GENERATED_START_DATE } from "@/lib/contract/generated-datasets";
import { CURRENCIES } from "@/lib/domain/currency";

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
  | "execution",
  string
> & { feed: FeedKind; allowShort: boolean; allowFractions: boolean; landing: boolean };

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

/** What is left blank is left to the server. */
export function toNewGame(values: GameValues): unknown {
  const { datasetId, startDate, endDate, ...rest } = values;
  const replay = values.feed === "REPLAY" && {
    datasetId,
    ...withoutBlanks({ startDate, endDate }),
  };
  return { ...withoutBlanks(rest), ...replay };
}
