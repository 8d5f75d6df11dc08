import {
  getDatasetBarsContract,
  getDatasetContract,
  type ImportResult,
} from "@/lib/contract/datasets";
import { hrefOf } from "@/lib/contract/route-contract";
import { violationAt } from "@/lib/contract/violations";
import type { Caller } from "../accounts/caller";
import { invalid } from "../http/api-error";
import { linksOf } from "../http/links";
import { getDatasetToChange } from "./dataset-access";
import { changeDataset } from "./dataset-lock";
import { readUpload, type Upload } from "./read-upload";
import { storePrices } from "./store-prices";
import { storeRates } from "./store-rates";

/** Stores all of a file or nothing of it. */
export async function importFile(
  caller: Caller,
  id: string,
  upload: Upload,
): Promise<ImportResult> {
  await getDatasetToChange(caller, id);
  const { read, warnings } = await readUpload(upload);
  const { firstDate, lastDate, rowCount, skipped } = read;
  const result = { imported: rowCount, skipped, firstDate, lastDate, warnings };
  const dataset = hrefOf(getDatasetContract, { id });
  if (read.content === "RATES") {
    await changeDataset(id, (locked) => storeRates(locked, read.days));
    return { ticker: null, ...result, links: linksOf(dataset, { dataset }) };
  }
  const { options } = upload;
  const { ticker, currency } = options;
  if (!ticker || !currency) {
    const missing = (["ticker", "currency"] as const).filter((field) => !options[field]);
    throw invalid(...missing.map((field) => violationAt(field, "required")));
  }
  await changeDataset(id, (locked) => storePrices(locked, read, { ...options, ticker, currency }));
  const bars = hrefOf(getDatasetBarsContract, { id }, { ticker });
  return { ticker, ...result, links: linksOf(bars, { dataset }) };
}
