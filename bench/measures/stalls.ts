import { setTimeout as sleep } from "node:timers/promises";
import { ApiRefusal } from "@/lib/api-client/errors";
import type { GameResource } from "@/lib/contract/games";
import { workbook } from "@/test/workbook";
import { figure, type Finding } from "../finding";
import { itemAt } from "../in-rotation";
import { buy, hostGame } from "../seed/classes";
import { importHistory, tickerOf, weekday } from "../seed/long-history";
import { clientOf } from "../seed/members";
import type { School } from "../seed/school";
import { millisecondsOf } from "../statistics";

const MAX_STALL_MS = 250;
const PROBE_MS = 10;
const TRADE_MS = 100;
const DAYS_A_YEAR = 260;
const FAR_CELL = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';

/** While `load` runs, one user asks for `/api/health` and another trades. */
async function whileOthersPlay(
  { install, players }: School,
  work: string,
  load: () => Promise<unknown>,
): Promise<Finding> {
  const bystander = itemAt(players, players.length - 1);
  const client = clientOf(install.url, bystander);
  const [healthMs, tradeMs]: [number[], number[]] = [[], []];
  const state = { isLoaded: true, failed: 0 };
  async function repeat(
    timesMs: number[],
    pauseMs: number,
    ask: () => Promise<unknown>,
  ): Promise<void> {
    for (; state.isLoaded; await sleep(pauseMs)) timesMs.push(await millisecondsOf(ask));
  }
  const trade = (): Promise<unknown> => {
    const type = tradeMs.length % 2 === 0 ? "BUY" : "SELL";
    const body = { type, quantity: "1", ticker: itemAt(bystander.tickers, 0) } as const;
    return client.trade({ body }).catch(() => state.failed++);
  };
  const others = [
    repeat(healthMs, PROBE_MS, async () => (await fetch(`${install.url}/api/health`)).text()),
    repeat(tradeMs, TRADE_MS, trade),
  ];
  const loadMs = await millisecondsOf(load).finally(() => (state.isLoaded = false));
  await Promise.all(others);
  return {
    work: `Longest stall: ${work}`,
    measured: `took ${figure(loadMs)} ms; ${String(state.failed)} of ${figure(tradeMs.length)} trades failed, the slowest took ${figure(Math.max(...tradeMs))} ms`,
    value: state.failed > 0 ? Infinity : Math.max(...healthMs),
    unit: "ms",
    target: { atMost: MAX_STALL_MS },
  };
}

export async function* measureStalls(school: School): AsyncGenerator<Finding> {
  const { install, players } = school;
  const member = itemAt(players, 2);
  const client = clientOf(install.url, member);
  const under = whileOthersPlay.bind(null, school);
  const jump = ({ id }: GameResource, advance: number): Promise<unknown> =>
    client.moveClock({ params: { id }, body: { advance } });
  // Not parsed, which would hold up this process's own probes.
  async function read(path: string): Promise<void> {
    const response = await fetch(`${install.url}/api${path}`, {
      headers: { cookie: member.cookie },
    });
    await response.arrayBuffer();
    if (!response.ok) throw new Error(`${path} answered ${String(response.status)}`);
  }
  async function holding(datasetId: string, stocks: number, firstDay = 0): Promise<GameResource> {
    const game = await hostGame(client, { datasetId, startDate: weekday(firstDay) });
    const portfolioId = String(game.portfolioId);
    await buy(
      { client, portfolioId },
      Array.from({ length: stocks }, (_, at) => tickerOf(at)),
    );
    const ticker = tickerOf(0);
    await client.placeOrder({
      body: { portfolioId, type: "BUY", kind: "LIMIT", ticker, quantity: "1", limitPrice: "1" },
    });
    return game;
  }
  const ofPortfolio = ({ portfolioId }: GameResource, part: string): Promise<void> =>
    read(`/portfolios/${String(portfolioId)}/${part}`);

  const long = await importHistory(client, { stocks: 400, days: 17_002, every: 13 });
  const wide = await holding(long, 400);
  yield await under("a jump of 17,000 days with 400 stocks", () => jump(wide, 17_000));
  yield await under("their `/performance`", () => ofPortfolio(wide, "performance"));
  yield await under("their debrief", () => ofPortfolio(wide, "debrief"));

  const games: GameResource[] = [];
  while (games.length < 10) games.push(await holding(long, 20));
  yield await under("ten such jumps at once, with 20 stocks", () =>
    Promise.all(games.map((game) => jump(game, 17_000))),
  );
  const generate = (): Promise<unknown> => client.generateDataset({ body: { scenario: "GROWTH" } });
  yield await under("30 generated datasets at once", () =>
    Promise.all(Array.from({ length: 30 }, generate)),
  );

  yield await under("a generated economy of 10 daily years", () =>
    client.generateDataset({ body: { model: "ECONOMY", years: 10 } }),
  );

  const dense = await importHistory(client, { stocks: 500, days: 16 * DAYS_A_YEAR });
  const decade = await holding(dense, 200);
  await jump(decade, 10 * DAYS_A_YEAR);
  yield await under("`/performance` of 200 stocks over 10 years", () =>
    ofPortfolio(decade, "performance"),
  );
  const year = await holding(dense, 10, 12 * DAYS_A_YEAR);
  await jump(year, DAYS_A_YEAR);
  yield await under("a year's debrief on 500 tickers of 16 years", () =>
    ofPortfolio(year, "debrief"),
  );

  const sheet = workbook(`<worksheet><sheetData>${FAR_CELL}</sheetData></worksheet>`);
  const file = new File([new Uint8Array(sheet)], "far.xlsx");
  yield await under("a workbook with one cell at XFD1048576", async () => {
    const refusal = await client
      .previewFile({ params: { id: dense }, file, body: {} })
      .catch((error: unknown) => error);
    if (!(refusal instanceof ApiRefusal) || refusal.status !== 413)
      throw new Error("It was not refused");
  });
}
