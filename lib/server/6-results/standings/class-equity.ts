import type { EquityQuery, EquityRow } from "@/lib/contract/analysis";
import { Decimal, toFixedText } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import { growthAt } from "@/lib/domain/results/returns";
import { dayOf, MINUTE_MS, type Day } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { inSlices, restIfDue } from "@/lib/server/1-runtime/concurrency/in-slices";
import { isBusy } from "@/lib/server/1-runtime/limits/heavy-work";
import { enforceRateLimit, type RateLimit } from "@/lib/server/1-runtime/limits/rate-limit";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getHostedGame } from "@/lib/server/3-games/game-access";
import { getSectionFilter } from "@/lib/server/3-games/section-filter";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import { settled } from "@/lib/server/5-trading/change-portfolio";
import { loadPortfolio } from "@/lib/server/5-trading/load-portfolio";
import { buyAndHold } from "../performance/buy-and-hold";
import { DAILY } from "../performance/price-record";
import { trackOf } from "../performance/track";
import { trackRecordOf } from "../performance/track-record";
import { readPlayers, type Player } from "./read-players";
import { playsIn } from "./section-standings";

const DOWNLOADS: RateLimit = {
  name: "equity-download",
  max: 10,
  windowMs: 10 * MINUTE_MS,
  refusal: "user.export.too.often",
};
const GROWTH_PLACES = 8;
/** A batch is written in one go. */
const ROWS_A_BATCH = 500;

function growthText(growth: Decimal | number): string {
  return toFixedText(new Decimal(growth), GROWTH_PLACES);
}

/** One for each wanted day, at its last point. */
async function rowsOf(
  { portfolio: { id, userId }, fullName }: Player,
  isWanted: (day: Day) => boolean,
  askedBy: string,
): Promise<EquityRow[]> {
  // Read again, as the clock may have moved on while the rows before were sent.
  const stored = await loadPortfolio(id);
  if (!stored) return [];
  const record = await trackRecordOf(await settled(stored));
  const { feed, portfolio } = record;
  const { game, openedMs: startMs } = portfolio;
  const { currency } = portfolio.book;
  const track = await trackOf(record, { resolution: DAILY, askedBy });
  const held = await buyAndHold({
    game,
    feed,
    currency,
    startMs,
    resolution: DAILY,
    askedBy,
  }).catch((error: unknown) => {
    // The players' own columns need no history of the index.
    if (error instanceof ApiError && !isBusy(error)) return null;
    throw error;
  });
  const rows = new Map<Day, EquityRow>();
  await inSlices(track.timesMs.entries(), ([point, timeMs]) => {
    const date = dayOf(timeMs);
    if (!isWanted(date)) return;
    const equity = new Decimal(track.equities[point] ?? 0);
    const benchmark = held?.growth[point];
    rows.set(date, {
      ...{ date, userId, fullName, currency },
      equity: cashText(equity, currency),
      growth: growthText(growthAt({ timeMs, equity }, track.bases)),
      benchmarkGrowth: benchmark ? growthText(benchmark) : null,
      cashGrowth: growthText(track.cashGrowths[point] ?? 1),
    });
  });
  return [...rows.values()];
}

/** By username, then by day. All end on the day on which it was asked for, though the clock runs on. */
export async function readClassEquity(
  caller: Caller,
  gameId: string,
  { fd, td, section }: EquityQuery,
): Promise<{ rowCount: number; batches: AsyncIterable<EquityRow[]> }> {
  const filter = await getSectionFilter(caller, await getHostedGame(caller, gameId), section);
  await enforceRateLimit(DOWNLOADS, caller.id);
  const { game, players: all } = await readPlayers(gameId);
  const players = all.filter(
    ({ portfolio: { userId }, team }) => !filter || playsIn(filter, { userId, team }),
  );
  const feed = await openFeed(game);
  const today = dayOf(feed.nowMs);
  const isWanted = (day: Day): boolean => day <= today && day >= (fd ?? day) && day <= (td ?? day);

  const firstMs = players.reduce((ms, one) => Math.min(ms, one.portfolio.openedMs), feed.nowMs);
  const closes = (await feed.dayCloses(firstMs - 1)).map(dayOf);
  const days = [...new Set([...closes, today])].filter(isWanted);
  let rowCount = 0;
  await inSlices(players, ({ portfolio }) => {
    const opened = dayOf(portfolio.openedMs);
    rowCount += days.length - 1 - days.findLastIndex((day) => day < opened);
  });

  async function* batches(): AsyncGenerator<EquityRow[]> {
    for (const player of players.sort((a, b) =>
      a.portfolio.userId < b.portfolio.userId ? -1 : 1,
    )) {
      const rows = await rowsOf(player, isWanted, caller.id);
      for (let from = 0; from < rows.length; from += ROWS_A_BATCH) {
        await restIfDue();
        yield rows.slice(from, from + ROWS_A_BATCH);
      }
    }
  }
  return { rowCount, batches: batches() };
}
