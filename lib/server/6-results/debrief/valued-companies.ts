import type { ValuedCompany } from "@/lib/contract/hindsight";
import { Decimal } from "@/lib/domain/money/decimal";
import { momentText } from "@/lib/domain/time/time";
import { restIfDue } from "@/lib/server/1-runtime/concurrency/in-slices";
import type { Economy } from "@/lib/server/4-prices/feed/economy";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import type { PriceMatrix } from "./price-matrix";

const MAX_STEPS = 60;
const DIGITS = 6;

/** Each company that could be traded in the game. The matrix is in the companies' own currency. */
export async function valuedCompanies(
  feed: Feed,
  economy: Economy,
  { timesMs, seriesOf }: PriceMatrix,
): Promise<ValuedCompany[]> {
  const companies: ValuedCompany[] = [];
  for (const { id: ticker, name, currency } of feed.instruments.values()) {
    const series = economy.facts(ticker)?.kind === "COMPANY" ? await seriesOf(ticker) : null;
    if (!series) continue;
    const { close, shares } = series;
    const first = close.findIndex((worth) => worth > 0);
    const last = close.findLastIndex((worth) => worth > 0);
    if (first < 0) continue;
    const fairValues = await economy.hindsight.fairValues(ticker);
    const fairAt = new Map(fairValues.map(({ timeMs, value }) => [timeMs, value]));
    const steps = Math.min(last - first, MAX_STEPS);
    const columns = Array.from(
      { length: steps + 1 },
      (_, step) => first + Math.round(((last - first) * step) / (steps || 1)),
    );
    const inLastShares = (worth: number): string =>
      new Decimal(worth / (shares[last] ?? 1)).toSignificantDigits(DIGITS).toString();
    companies.push({
      ticker,
      name,
      currency,
      firstDate: momentText(timesMs[first] ?? 0),
      lastDate: momentText(timesMs[last] ?? 0),
      prices: columns.map((column) => inLastShares(close[column] ?? 0)),
      fairValues: columns.map((column) =>
        inLastShares((fairAt.get(timesMs[column] ?? 0) ?? 0) * (shares[column] ?? 1)),
      ),
    });
    await restIfDue();
  }
  return companies;
}
