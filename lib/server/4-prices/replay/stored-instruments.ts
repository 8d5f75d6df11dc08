import { Decimal, type DecimalText } from "@/lib/domain/money/decimal";
import type { InstrumentKind } from "@/lib/domain/prices/instrument";
import type { CorporateAction, Split } from "@/lib/domain/prices/prices";
import { combinedRatio, isLargePayout, restatePrice } from "@/lib/domain/prices/restate";
import { run } from "@/lib/server/1-runtime/database/database";
import { between, endOfDaySql } from "./day-search";
import { revisionCache, type DatasetRevision } from "./revision-cache";
import type { StoredFacts } from "./stored-economy";

interface ActionRow {
  timeMs: number;
  dividend: DecimalText | null;
  withheld: boolean;
  newShares: number | null;
  oldShares: number | null;
  /** The last bar before it. */
  before: { timeMs: number; close: DecimalText } | null;
}

interface InstrumentRow {
  ticker: string;
  name: string;
  kind: InstrumentKind;
  currency: string;
  firstMs: number;
  lastMs: number;
  lastClose: DecimalText;
  actions: ActionRow[];
  /** In a generated economy. */
  facts: StoredFacts | null;
}

/** All that a dataset says of an instrument but its bars, whatever a game's clock says. */
export interface StoredInstrument extends Omit<InstrumentRow, "actions"> {
  /** Splits and dividends, oldest first. */
  actions: readonly CorporateAction[];
  splits: readonly Split[];
}

const INSTRUMENTS = {
  name: "replay-instruments",
  text: `
    SELECT i.ticker, i.name, i.kind::text, i.currency, last.close::text AS "lastClose",
      ${endOfDaySql('i."firstDate"')} AS "firstMs", ${endOfDaySql('i."lastDate"')} AS "lastMs",
      (SELECT f.facts FROM "DatasetFacts" f WHERE f."instrumentKey" = i.key) AS facts,
      (SELECT coalesce(json_agg(json_build_object(
          'timeMs', ${endOfDaySql("a.date")}, 'dividend', a.dividend::text, 'withheld', a.withheld,
          'newShares', a."splitNewShares", 'oldShares', a."splitOldShares",
          'before', (
            SELECT json_build_object('timeMs', ${endOfDaySql("b.date")}, 'close', b.close::text)
            FROM "DatasetBar" b
            WHERE b."instrumentKey" = i.key AND b.date < a.date
            ORDER BY b.date DESC LIMIT 1)
        ) ORDER BY a.date), '[]')
        FROM "DatasetAction" a WHERE a."instrumentKey" = i.key) AS actions
    FROM "DatasetInstrument" i
    JOIN "DatasetBar" last ON last."instrumentKey" = i.key AND last.date = i."lastDate"
    WHERE i."datasetId" = $1 ORDER BY i.ticker COLLATE "C"`,
};

/** A price made at one time, in the shares that there are at a later one. */
export function carryPrice(
  price: DecimalText,
  splits: readonly Split[],
  madeMs: number,
  atMs: number,
): DecimalText {
  const since = between(splits, madeMs, atMs);
  if (since.length === 0) return price;
  return restatePrice(new Decimal(price), combinedRatio(since)).toString();
}

function toStoredInstrument(row: InstrumentRow, paysDoubtful: boolean): StoredInstrument {
  const { ticker } = row;
  const actions: CorporateAction[] = [];
  const splits: Split[] = [];
  for (const { timeMs, dividend, withheld, newShares, oldShares, before } of row.actions) {
    if (newShares && oldShares && before) {
      const previousClose = carryPrice(before.close, splits, before.timeMs, timeMs);
      const split: Split = { kind: "SPLIT", ticker, timeMs, newShares, oldShares, previousClose };
      splits.push(split);
      actions.push(split);
    }
    if (!dividend || (withheld && !paysDoubtful)) continue;
    const close = before && carryPrice(before.close, splits, before.timeMs, timeMs);
    // No fall bears out one that is in doubt, so it moves no order even where it is paid.
    const large = !withheld && close && isLargePayout(dividend, close);
    actions.push({ kind: "DIVIDEND", ticker, timeMs, perShare: dividend, ...(large && { large }) });
  }
  return { ...row, actions, splits };
}

type ByTicker = ReadonlyMap<string, StoredInstrument>;

const instrumentsOf = revisionCache<ByTicker, [dividends: "all" | "sound"]>({
  maxRows: 300_000,
  rowsOf: (byTicker) =>
    [...byTicker.values()].reduce(
      (rows, { actions, facts }) =>
        rows + 1 + actions.length + (facts?.kind === "COMPANY" ? facts.reports.length : 0),
      0,
    ),
  load: async (datasetId, dividends) => {
    const rows = await run<InstrumentRow>(INSTRUMENTS, [datasetId]);
    return new Map(rows.map((row) => [row.ticker, toStoredInstrument(row, dividends === "all")]));
  },
});

/** By ticker, and in that order. */
export function storedInstrumentsOf(
  dataset: DatasetRevision & { paysDoubtfulDividends?: boolean },
): Promise<ByTicker> {
  return instrumentsOf(dataset, dataset.paysDoubtfulDividends ? "all" : "sound");
}
