import { createDataset, csvFile } from "./datasets";

export const LONG_RUN_HEADER =
  "Date,SP500,Dividend,Earnings,Consumer Price Index,Long Interest Rate,Real Price,Real Dividend,Real Earnings,PE10";

/** Made-up lines in the shape of Shiller's file, from January of `firstYear`, with its header. */
export function longRunLines(firstYear = 1871, months = 1_830): string[] {
  const rows = Array.from({ length: months }, (_, at) => {
    const day = new Date(Date.UTC(firstYear, at, 1)).toISOString().slice(0, 10);
    const price = 5 * 1.004 ** at * (1 + 0.3 * Math.sin(at / 11));
    const [prices, rate] = [12 * 1.002 ** at, 4 + 3 * Math.sin(at / 50)];
    const figures = [price, price * 0.04, price * 0.07, prices, rate, 1, 1, 1, 0];
    return [day, ...figures.map((figure) => figure.toFixed(2))].join();
  });
  return [LONG_RUN_HEADER, ...rows];
}

/** Resolves to the id of a private dataset of made-up history, whose eras `owner` can then host. */
export function createHistory(owner, lines = longRunLines()): Promise<string> {
  return createDataset(owner, { file: csvFile(lines) });
}
