import { Decimal } from "@/lib/domain/money/decimal";
import { figure, type Finding } from "../finding";
import { itemAt } from "../in-rotation";
import { copyPortfolios } from "../seed/copy-portfolios";
import { clientOf } from "../seed/members";
import type { Player, School } from "../seed/school";
import { median, millisecondsOf } from "../statistics";

const MODELS = 10;
const POSITIONS = 10;
const DAYS = 5;
/** Far enough from the price that most stay open over the days measured. A trailing stop moves. */
const ORDERS = [
  { type: "BUY", kind: "LIMIT", level: "limitPrice", times: "0.97" },
  { type: "BUY", kind: "LIMIT", level: "limitPrice", times: "0.8" },
  { type: "SELL", kind: "LIMIT", level: "limitPrice", times: "1.2" },
  { type: "SELL", kind: "STOP", level: "stopPrice", times: "0.8" },
] as const;

async function playModel(
  { install }: School,
  player: Player,
  game: { id: string; joinCode: string },
  model: number,
): Promise<string> {
  const client = clientOf(install.url, player);
  const { portfolioId } = await client.joinByCode({ body: { joinCode: game.joinCode } });
  const { content: stocks } = await client.listStocks({ query: { game: game.id, size: 200 } });
  const held = Array.from({ length: POSITIONS }, (_, place) => itemAt(stocks, 2 * model + place));
  for (const { id: ticker } of held)
    await client.trade({ body: { type: "BUY", quantity: "10", ticker, portfolioId } });
  const terms = { quantity: "5", portfolioId };
  for (const [place, { type, kind, level, times }] of ORDERS.entries()) {
    const { id: ticker, dailyLatestValue } = itemAt(held, place);
    const price = new Decimal(dailyLatestValue).times(times).toFixed(2);
    await client.placeOrder({ body: { ...terms, type, kind, ticker, [level]: price } });
  }
  const ticker = itemAt(held, ORDERS.length).id;
  await client.placeOrder({
    body: { ...terms, type: "SELL", kind: "TRAILING_STOP", ticker, trailPercent: "15" },
  });
  return portfolioId;
}

/** Resolves to the function that steps the game's clock by a day. */
async function openGame(school: School, players: number): Promise<() => Promise<unknown>> {
  const host = clientOf(school.install.url, itemAt(school.players, 0));
  const dataset = await host.generateDataset({ body: { scenario: "GROWTH", seed: 1 } });
  const { id, joinCode } = await host.createGame({
    body: {
      name: "Benchmark",
      feed: "REPLAY",
      datasetId: dataset.id,
      currency: "USD",
      startingCash: "100000",
    },
  });
  const guests = school.players.slice(1, players + 1);
  const models = await Promise.all(
    guests
      .slice(0, MODELS)
      .map((player, model) => playModel(school, player, { id, joinCode: String(joinCode) }, model)),
  );
  await copyPortfolios(
    school.sql,
    models,
    guests.slice(MODELS).map((guest) => guest.id),
  );
  return () => host.moveClock({ params: { id }, body: { advance: 1 } });
}

export async function* measureReplayDay(school: School): AsyncGenerator<Finding> {
  const [stepSmall, stepLarge] = [await openGame(school, 100), await openGame(school, 1_000)];
  const [smallTimesMs, largeTimesMs]: [number[], number[]] = [[], []];
  for (let day = 0; day < DAYS; day++) {
    smallTimesMs.push(await millisecondsOf(stepSmall));
    largeTimesMs.push(await millisecondsOf(stepLarge));
  }
  const [smallMs, largeMs] = [median(smallTimesMs), median(largeTimesMs)];
  yield {
    work: "A replay day, 1,000 players",
    measured: `slowest of ${String(DAYS)} days ${figure(Math.max(...largeTimesMs))} ms`,
    value: largeMs,
    unit: "ms",
    target: { atMost: 1_000 },
  };
  yield {
    work: "… against 100 players",
    measured: `${figure(smallMs)} ms for 100`,
    value: largeMs / smallMs,
    unit: "×",
    target: { atMost: 12 },
  };
}
