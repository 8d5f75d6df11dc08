import { cellOf, type Row } from "@/lib/server/1-runtime/tables/table";
import type { Column } from "./column";

/**
 * Adds the rows of "AAPL." to those of "AAPL". They stay apart if they share a day, since BA. in
 * London is not BA in New York.
 */
export function joinStrayStops(byTicker: Map<string, Row[]>, date: Column): void {
  for (const [ticker, rows] of byTicker) {
    const strays = byTicker.get(`${ticker}.`);
    if (!strays) continue;
    const days = new Set(rows.map((row) => cellOf(row, date)));
    if (strays.some((row) => days.has(cellOf(row, date)))) continue;
    byTicker.set(
      ticker,
      rows.concat(strays).sort((a, b) => a.line - b.line),
    );
    byTicker.delete(`${ticker}.`);
  }
}
