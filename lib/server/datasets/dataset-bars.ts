import { getDatasetBarsContract, getDatasetContract } from "@/lib/contract/datasets";
import { hrefOf, type Parsed } from "@/lib/contract/route-contract";
import { dayOf } from "@/lib/domain/time";
import type { Caller } from "../accounts/caller";
import { linksOf } from "../http/links";
import { seriesOf } from "../market/replay/stored-bars";
import { db } from "../runtime/database";
import { getReadableDataset, instrumentOf } from "./dataset-access";
import { splitText } from "./reader/split-ratio";
import { storedActions } from "./store-actions";

export async function getDatasetBars(
  caller: Caller,
  id: string,
  sentTicker: string,
): Promise<Parsed<typeof getDatasetBarsContract, "response">> {
  const dataset = await getReadableDataset(caller, id);
  const { key, ticker } = instrumentOf(dataset, sentTicker);
  const [bars, actions] = await Promise.all([seriesOf(dataset, ticker), storedActions(db(), key)]);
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
