import type { NewGame } from "@/lib/contract/games";
import { GENERATED_START_DATE } from "@/lib/contract/generated-datasets";
import { violationAt } from "@/lib/contract/violations";
import { majorUnitOf } from "@/lib/domain/currency";
import { dayOf, startOfDay } from "@/lib/domain/time";
import type { Caller } from "../accounts/caller";
import { getReadableDataset } from "../datasets/dataset-access";
import { invalid } from "../http/api-error";
import { tradingCalendar } from "../market/replay/trading-calendar";

export interface ReplaySetup {
  datasetId: string;
  startDate: Date;
  endDate: Date;
  clockDate: Date;
  execution: "IMMEDIATE" | "NEXT_PRICE";
}

/** Moves the dates inwards to trading days on which something can be traded. */
export async function replaySetupFor(caller: Caller, form: NewGame): Promise<ReplaySetup> {
  if (!form.datasetId) throw invalid(violationAt("datasetId", "required"));
  const dataset = await getReadableDataset(caller, form.datasetId);
  const tradable = dataset.instruments.filter(({ kind }) => kind !== "INDEX");
  const [first] = tradable.map(({ firstDate }) => dayOf(firstDate.getTime())).sort();
  const last = tradable
    .map(({ lastDate }) => dayOf(lastDate.getTime()))
    .sort()
    .at(-1);
  if (!first || !last || first === last)
    throw invalid(violationAt("datasetId", "datasetUnplayable"));

  const usualStart = dataset.generated ? GENERATED_START_DATE : first;
  const [from, to] = [form.startDate ?? usualStart, form.endDate ?? last];
  const outside = (field: string): Error =>
    invalid(violationAt(field, "outsideDataset", { first, last }));
  if (from >= last) throw outside("startDate");
  if (to <= first) throw outside("endDate");
  const days = (await tradingCalendar(dataset)).filter(
    (day) => day >= from && day >= first && day <= to && day <= last,
  );
  const [startDay, endDay] = [days[0], days.at(-1)];
  if (!startDay || !endDay || startDay === endDay)
    throw invalid(violationAt("endDate", "tooFewDays"));

  // Markets close at different hours, so one's close would foretell another's.
  const currencies = new Set(tradable.map(({ currency }) => majorUnitOf(currency).code));
  const startDate = new Date(startOfDay(startDay));
  return {
    datasetId: dataset.id,
    startDate,
    clockDate: startDate,
    endDate: new Date(startOfDay(endDay)),
    execution: form.execution ?? (currencies.size > 1 ? "NEXT_PRICE" : "IMMEDIATE"),
  };
}
