import type { Client } from "@/lib/api-client/create-client";
import { DAY_MS, dayOf } from "@/lib/domain/time/time";

const HEADER = "Ticker,Date,Open,High,Low,Close,Volume,Ex-Dividend,Split Ratio\n";
const FIRST_MONDAY_MS = Date.UTC(1950, 0, 2);
const DAYS_A_QUARTER = 65;
const BARS_A_FILE = 200_000;

export interface HistorySize {
  stocks: number;
  /** Weekdays. */
  days: number;
  /** All stocks but the first have a bar only every so many days. */
  every?: number;
}

export function weekday(place: number): string {
  return dayOf(FIRST_MONDAY_MS + (7 * Math.floor(place / 5) + (place % 5)) * DAY_MS);
}

export function tickerOf(stock: number): string {
  return `S${String(stock)}`;
}

function linesOf(stock: number, { days, every = 1 }: HistorySize): string {
  let text = "";
  for (let day = 0; day < days; day++) {
    if (stock > 0 && day % every > 0 && day < days - 1) continue;
    const price = 50 + 20 * Math.sin(day / 97 + stock) + Math.sin(day * 1.7 + stock);
    const prices = [price, price + 0.8, price - 0.7, price + 0.2].map((one) => one.toFixed(2));
    const dividend =
      day > 0 && day % DAYS_A_QUARTER === (every * stock) % DAYS_A_QUARTER ? 0.25 : 0;
    text += `${[tickerOf(stock), weekday(day), ...prices, 1000, dividend, 1].join()}\n`;
  }
  return text;
}

/** Imports stocks that pay a dividend each quarter, and answers the dataset's id. */
export async function importHistory(owner: Client, size: HistorySize): Promise<string> {
  const { id } = await owner.createDataset({ body: { name: "Long history" } });
  const stocksAFile = Math.ceil((BARS_A_FILE * (size.every ?? 1)) / size.days);
  for (let first = 0; first < size.stocks; first += stocksAFile) {
    const length = Math.min(stocksAFile, size.stocks - first);
    const parts = Array.from({ length }, (_, place) => linesOf(first + place, size));
    const file = new File([HEADER, ...parts], "history.csv");
    await owner.importFile({ params: { id }, file, body: { currency: "USD" } });
  }
  return id;
}
