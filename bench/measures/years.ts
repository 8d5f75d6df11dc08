import type { Client } from "@/lib/api-client/create-client";
import { figure, type Finding } from "../finding";
import { itemAt } from "../in-rotation";
import { buy, hostGame, join, type Pupil } from "../seed/classes";
import { importHistory, tickerOf, weekday } from "../seed/long-history";
import { clientOf } from "../seed/members";
import type { School } from "../seed/school";
import { median, millisecondsOf } from "../statistics";

const PLAYERS = 30;
const STOCKS = 40;
const POSITIONS = 10;
const DAYS_A_QUARTER = 65;
const STEPS = 31;

interface AgedClass {
  id: string;
  pupils: Pupil[];
}

/** Each player holds ten stocks, and has bought more of one in every quarter. */
async function agedClass(
  school: School,
  host: Client,
  datasetId: string,
  quarters: number,
): Promise<AgedClass> {
  const game = await hostGame(host, { datasetId, startDate: weekday(0), rankBy: "SHARPE" });
  const members = school.players.slice(1, PLAYERS + 1);
  const pupils = await Promise.all(members.map((member) => join(school.install.url, member, game)));
  const held = (place: number): string[] =>
    Array.from({ length: POSITIONS }, (_, at) => tickerOf((place + at) % STOCKS));
  await Promise.all(pupils.map((pupil, place) => buy(pupil, held(place))));
  for (let quarter = 0; quarter < quarters; quarter++) {
    await host.moveClock({ params: game, body: { advance: DAYS_A_QUARTER } });
    await Promise.all(pupils.map((pupil, place) => buy(pupil, [itemAt(held(place), quarter)])));
  }
  return { id: game.id, pupils };
}

export async function* measureYears(school: School): AsyncGenerator<Finding> {
  const host = clientOf(school.install.url, itemAt(school.players, 0));
  const datasetId = await importHistory(host, { stocks: STOCKS, days: 41 * DAYS_A_QUARTER });
  const young = await agedClass(school, host, datasetId, 2);
  const old = await agedClass(school, host, datasetId, 39);
  const step = ({ id }: AgedClass): Promise<number> =>
    millisecondsOf(async () => {
      await host.moveClock({ params: { id }, body: { advance: 1 } });
      await host.getLeaderboard({ params: { id } });
    });
  const [youngMs, oldMs]: [number[], number[]] = [[], []];
  for (let day = 0; day < STEPS; day++) {
    youngMs.push(await step(young));
    oldMs.push(await step(old));
  }
  yield {
    work: "A step of 30 players with the Sharpe board, year 10 against year 1",
    measured: `${figure(median(oldMs))} ms; ${figure(median(youngMs))} ms. The first board in year 10: ${figure(itemAt(oldMs, 0))} ms`,
    value: median(oldMs) / median(youngMs),
    unit: "×",
    target: { atMost: 1.5 },
  };

  const debrief = (): Promise<unknown> => host.getClassDebrief({ params: { id: old.id } });
  const firstMs = await millisecondsOf(debrief);
  await buy(itemAt(old.pupils, 0), [tickerOf(0)]);
  const againMs = await millisecondsOf(debrief);
  yield {
    work: "Their class debrief after one more trade, against the first",
    measured: `${figure(againMs)} ms; ${figure(firstMs)} ms`,
    value: againMs / firstMs,
    unit: "×",
    target: { atMost: 0.2 },
  };
}
