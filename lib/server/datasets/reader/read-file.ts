import { endOfDay, type Day } from "@/lib/domain/time";
import { findColumns } from "./columns";
import { findDateOrder, type DateOrder } from "./dates";
import { decode } from "./decode";
import { unreadable, Warnings, type Finding } from "./findings";
import { readPriceRows, type PriceDay } from "./price-rows";
import { toPricesOfTheirDay } from "./prices-of-their-day";
import { readRateRows, type RateDay } from "./rate-rows";
import { findRestatedSplits, type SplitDay } from "./restated-splits";
import { splitText } from "./split-ratio";
import { readTable } from "./table";

/** Of the rows that gave a bar, or rates. */
interface Summary {
  firstDate: Day;
  lastDate: Day;
  rowCount: number;
  skipped: number;
}

export type ReadFile = Summary & { warnings: Finding[] } & (
    { content: "PRICES"; days: PriceDay[] } | { content: "RATES"; days: RateDay[] }
  );

function summaryOf(usable: readonly { day: Day }[], rowsInFile: number): Summary {
  const first = usable[0];
  const last = usable.at(-1);
  if (!first || !last) throw unreadable("import.cause.no.rows");
  const rowCount = usable.length;
  return { firstDate: first.day, lastDate: last.day, rowCount, skipped: rowsInFile - rowCount };
}

function restatedWarnings(restated: readonly SplitDay[]): Finding[] {
  const warnings = new Warnings();
  for (const { day, split } of restated) {
    warnings.add("import.warning.restated", {
      ratio: splitText(split),
      date: { timeMs: endOfDay(day) },
    });
  }
  return warnings.list();
}

/** Reads a file of daily prices or of euro rates, stage by stage, or throws a `FileRefusal`. */
export async function readFile(upload: Buffer, dateOrder?: DateOrder): Promise<ReadFile> {
  const table = await readTable(await decode(upload));
  const { rows } = table;
  const columns = findColumns(table);
  const order = await findDateOrder(rows, columns.date, dateOrder);
  const warnings = new Warnings();
  if (columns.content === "RATES") {
    const days = await readRateRows(rows, columns, order, warnings);
    return { content: "RATES", days, ...summaryOf(days, rows.length), warnings: warnings.list() };
  }
  const asWritten = await readPriceRows(rows, columns, order, warnings);
  const priced = asWritten.filter(({ bar }) => bar);
  const restated = findRestatedSplits(asWritten);
  return {
    content: "PRICES",
    ...summaryOf(priced, rows.length),
    days: await toPricesOfTheirDay(asWritten, restated),
    warnings: [...restatedWarnings(restated), ...warnings.list()],
  };
}
