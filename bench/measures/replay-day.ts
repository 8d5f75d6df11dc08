import { figure, type Finding } from "../finding";
import { itemAt } from "../in-rotation";
import { buyAndOrder, hostGame, join, stocksOf } from "../seed/classes";
import { copyPortfolios } from "../seed/copy-portfolios";
import { clientOf } from "../seed/members";
import type { School } from "../seed/school";
import { median, millisecondsOf } from "../statistics";

const MODELS = 10;
const POSITIONS = 10;
const DAYS = 5;

/** Resolves to the function that steps the game's clock by a day. */
async function openGame(school: School, players: number): Promise<() => Promise<unknown>> {
  const host = clientOf(school.install.url, itemAt(school.players, 0));
  const dataset = await host.generateDataset({
    body: { model: "ECONOMY", scenario: "GROWTH", seed: 1 },
  });
  const game = await hostGame(host, { datasetId: dataset.id });
  const stocks = await stocksOf(host, game);
  const guests = school.players.slice(1, players + 1);
  const models = await Promise.all(
    guests.slice(0, MODELS).map(async (player, model) => {
      const pupil = await join(school.install.url, player, game);
      await buyAndOrder(pupil, stocks, { first: 2 * model, count: POSITIONS });
      return pupil.portfolioId;
    }),
  );
  await copyPortfolios(
    school.sql,
    models,
    guests.slice(MODELS).map((guest) => guest.id),
  );
  return () => host.moveClock({ params: game, body: { advance: 1 } });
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
