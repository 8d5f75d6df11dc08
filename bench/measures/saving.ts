import type { Client } from "@/lib/api-client/create-client";
import { MONTHS_A_YEAR } from "@/lib/domain/life/months";
import { SECOND_MS } from "@/lib/domain/time/time";
import { figure, type Finding } from "../finding";
import { itemAt } from "../in-rotation";
import { hostGame, join } from "../seed/classes";
import { clientOf } from "../seed/members";
import type { School } from "../seed/school";
import { median, millisecondsOf } from "../statistics";

const PLAYERS = 200;
const YEARS = 30;
const FUNDS = ["PAPERF", "GOLDLF", "BONDSF", "TECHFD", "HEALFD"];

/** Under the preset's rules. Each player invests 18% of their pay in each fund, and rebalances yearly. */
async function savingClass(school: School, host: Client, datasetId: string): Promise<string> {
  const game = await hostGame(host, {
    datasetId,
    startingCash: "1000",
    income: "300",
    lifeEvents: true,
    rivals: true,
    rankBy: "WEALTH",
    allowFractions: true,
    floatingRates: true,
    hostPlays: false,
  });
  const targets = FUNDS.map((ticker) => ({ ticker, percent: "18" }));
  for (const member of school.players.slice(1, PLAYERS + 1)) {
    const { client, portfolioId: id } = await join(school.install.url, member, game);
    await client.setPlan({
      params: { id },
      body: { targets, rebalance: "YEARLY", rebalanceNow: true },
    });
  }
  return game.id;
}

export async function* measureSaving(school: School): AsyncGenerator<Finding> {
  const host = clientOf(school.install.url, itemAt(school.players, 0));
  // A year more, so that the thirtieth's last step does not end the game.
  const { id: datasetId } = await host.generateDataset({
    body: { model: "ECONOMY", period: "MONTH", years: YEARS + 1, seed: 1 },
  });
  const young = await savingClass(school, host, datasetId);
  const old = await savingClass(school, host, datasetId);
  const step = (id: string, advance = 1): Promise<number> =>
    millisecondsOf(async () => {
      await host.moveClock({ params: { id }, body: { advance } });
      await host.getLeaderboard({ params: { id } });
    });
  let ageingMs = 0;
  for (let year = 1; year < YEARS; year++) ageingMs += await step(old, MONTHS_A_YEAR);
  const [youngMs, oldMs]: [number[], number[]] = [[], []];
  for (let month = 0; month < MONTHS_A_YEAR; month++) {
    youngMs.push(await step(young));
    oldMs.push(await step(old));
  }
  yield {
    work: "A month of 200 players with plans of five funds, the slowest in year 30",
    measured: `median ${figure(median(oldMs))} ms; the 29 years before took ${figure(ageingMs / SECOND_MS)} s`,
    value: Math.max(...oldMs),
    unit: "ms",
    target: { atMost: SECOND_MS },
  };
  yield {
    work: "… year 30 against year 1",
    measured: `median ${figure(median(youngMs))} ms in year 1`,
    value: median(oldMs) / median(youngMs),
    unit: "×",
    target: { atMost: 1.5 },
  };
}
