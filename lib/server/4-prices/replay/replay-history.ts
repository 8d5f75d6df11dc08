import type { EconomyMonth } from "@/lib/domain/economy/facts";
import { STOCKS_TICKER } from "@/lib/domain/history/long-run";
import type { Currency } from "@/lib/domain/money/currency";
import { DAY_MS, endOfDay, type Day } from "@/lib/domain/time/time";
import type { PromptFeed } from "../feed/feed";
import { between, lastUntil } from "./day-search";

/** Of the time before a game, real history shows the months of one year. */
const PAST_MS = 367 * DAY_MS;

/**
 * Makes the replay of Shiller's series a world of the game's own: its price index is 100 on the
 * first day, and its money is called by the game's currency, so that no exchange rate is needed.
 */
export function withHistory(
  replay: PromptFeed,
  history: readonly EconomyMonth[],
  firstDay: Day,
  currency: Currency,
): PromptFeed {
  const startMs = endOfDay(firstDay);
  const base = lastUntil(history, startMs)?.priceIndex ?? NaN;
  const instruments = new Map(
    [...replay.instruments].map(([id, instrument]) => [id, { ...instrument, currency }]),
  );
  let months: EconomyMonth[] | undefined;
  return Object.assign(replay, {
    instruments,
    benchmark: () => instruments.get(STOCKS_TICKER),
    isTotalReturnIndex: () => true,
    months: () =>
      (months ??= between(history, startMs - PAST_MS, replay.nowMs).map((month) => ({
        ...month,
        priceIndex: 100 * (month.priceIndex / base),
      }))),
  } satisfies Partial<PromptFeed>);
}
