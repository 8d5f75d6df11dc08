import { getDatasetBarsContract, getDatasetContract } from "@/lib/contract/datasets";
import { hrefOf, type Parsed } from "@/lib/contract/route-contract";
import { splitText } from "@/lib/domain/prices/split-ratio";
import { dayOf } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import { barsBetween } from "../replay/stored-bars";
import { storedInstrumentsOf } from "../replay/stored-instruments";
import { getReadableDataset, instrumentOf } from "./dataset-access";
import { storedActions } from "./stored-series";

export async function getDatasetBars(
  caller: Caller,
  id: string,
  sentTicker: string,
): Promise<Parsed<typeof getDatasetBarsContract, "response">> {
  const dataset = await getReadableDataset(caller, id);
  const { key, ticker } = instrumentOf(dataset, sentTicker);
  const series = (await storedInstrumentsOf(dataset)).get(ticker);
  const bars = series ? await barsBetween(dataset, series) : [];
  const actions = new Map((await storedActions(db(), key)).map((entry) => [entry.day, entry]));
  return {
    content: bars.map(({ timeMs, ...figures }) => {
      const date = dayOf(timeMs);
      const { dividend = null, split } = actions.get(date) ?? {};
      return { date, ...figures, dividend, split: split ? splitText(split) : null };
    }),
    links: linksOf(hrefOf(getDatasetBarsContract, { id }, { ticker }), {
      dataset: hrefOf(getDatasetContract, { id }),
    }),
  };
}
