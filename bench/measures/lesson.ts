import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { GameResource } from "@/lib/contract/games";
import { MINUTE_MS, SECOND_MS } from "@/lib/domain/time/time";
import { cpuMsOf, stolenMs } from "../cpu";
import { figure, type Finding } from "../finding";
import { itemAt } from "../in-rotation";
import { followDays, loadPage, playTape, tradeNowAndThen, type Room } from "../lesson/play-pupil";
import { recordPages, type Tape } from "../lesson/record-pages";
import { buyAndOrder, hostGame, join, stocksOf, type Pupil } from "../seed/classes";
import { clientOf, type Member } from "../seed/members";
import type { School } from "../seed/school";
import { median, millisecondsOf, percentile } from "../statistics";

const PUPILS = 500;
const GAMES = 17;
const DAY_LENGTH_MS = 2 * SECOND_MS;
const WARM_UP_MS = 20 * SECOND_MS;
const MEASURED_MS = 2 * MINUTE_MS;
/** A step that its host hears of later than this after its beat is late. */
const ON_TIME_MS = DAY_LENGTH_MS / 4;
const HELD = 5;
const WATCHED = 3;
const PAGES = ["/", "/markets", "/stocks/{ticker}", "/portfolio", "/games/{game}"];

/** `held` is as the home page lists it, to ask for the news of those stocks. */
type Seated = Pupil & { ticker: string; held: string };

interface Class {
  game: GameResource;
  teacher: Member;
  pupils: Seated[];
  move: (body: { secondsPerDay: number } | { running: boolean }) => Promise<unknown>;
}

/** Spread evenly over 0 to 1, in no order. */
const phaseOf = (place: number): number => (place * 0.618034) % 1;

/** There each trade is in every classmate's feed. Games hide them by default. */
const showsHoldings = (number: number): boolean => number % 4 === 0;

/** On an economy of its own. Every fourth ranks by Sharpe ratio, and the others as the presets do. */
async function openClass(
  { install }: School,
  members: readonly Member[],
  number: number,
): Promise<Class> {
  const teacher = itemAt(members, 0);
  const host = clientOf(install.url, teacher);
  const dataset = await host.generateDataset({
    body: { model: "ECONOMY", scenario: "BUBBLE", seed: number },
  });
  const rankBy = number % 4 === 1 ? "SHARPE" : "RISK_ADJUSTED";
  const showHoldings = showsHoldings(number);
  const game = await hostGame(host, {
    datasetId: dataset.id,
    rankBy,
    showHoldings,
  });
  // A pupil trades one stock all lesson, so none may be taken over or go bankrupt.
  const lasting = dataset.instruments.filter(({ lastDate }) => lastDate === dataset.lastDate);
  const stocks = (await stocksOf(host, game)).filter(({ id }) =>
    lasting.some(({ ticker }) => ticker === id),
  );
  const seat = async (member: Member, first: number): Promise<Seated> => {
    const pupil = await join(install.url, member, game);
    await buyAndOrder(pupil, stocks, { first, count: HELD });
    for (let at = 0; at < WATCHED; at++)
      await pupil.client.watch({
        body: { gameId: game.id, ticker: itemAt(stocks, first + at).id },
      });
    const held = Array.from({ length: HELD }, (_, at) => itemAt(stocks, first + at).id);
    return { ...pupil, ticker: itemAt(held, 0), held: held.toSorted().join(",") };
  };
  const pupils = await Promise.all(members.slice(1).map(seat));
  return { game, teacher, pupils, move: (body) => host.moveClock({ params: game, body }) };
}

function openRoom({ install }: School): Room & { close: () => void } {
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  const counts = { gets: 0, trades: 0 };
  return {
    url: install.url,
    signal: closing.signal,
    counts,
    failures: [],
    close: () => closing.abort(),
  };
}

/** The words in an address that are a pupil's own. */
function namesOf({ game }: Class, { id, portfolioId, ticker, held }: Seated): string[] {
  return [game.id, String(game.benchmarkId), id, portfolioId, held, ticker].map(encodeURIComponent);
}

function retold({ loaded, stream, later }: Tape, from: string[], to: string[]): Tape {
  // A view's address is encoded once more within the stream's.
  const swap = (address: string): string =>
    from.reduce(
      (text, name, place) =>
        text
          .replaceAll(name, itemAt(to, place))
          .replaceAll(encodeURIComponent(name), encodeURIComponent(itemAt(to, place))),
      address,
    );
  const retimed = later.map(({ atMs, address }) => ({ atMs, address: swap(address) }));
  return { loaded: loaded.map(swap), stream: swap(stream), later: retimed };
}

/** Five pupils' pages, in a class whose clock runs and whose other pupils trade. */
async function recordClass(school: School, model: Class): Promise<Tape[]> {
  const room = openRoom(school);
  const { game, pupils } = model;
  await model.move({ secondsPerDay: DAY_LENGTH_MS / SECOND_MS });
  const trading = pupils.map((pupil, at) =>
    tradeNowAndThen(room, pupil, { loaded: [] }, phaseOf(at)),
  );
  const visits = PAGES.map((page, place) => {
    const member = itemAt(pupils, place);
    const path = page.replace("{ticker}", member.ticker).replace("{game}", game.id);
    return { member, path: `${path}?game=${game.id}` };
  });
  try {
    return await recordPages(room.url, visits);
  } finally {
    room.close();
    await Promise.all([...trading, model.move({ running: false })]);
  }
}

/** When each beat falls, by the server's own record. */
async function startClock({ sql }: School, { game, move }: Class, number: number): Promise<number> {
  await sleep(phaseOf(number) * DAY_LENGTH_MS);
  await move({ secondsPerDay: DAY_LENGTH_MS / SECOND_MS });
  const { rows } = await sql.query<{ dueAt: Date }>(`SELECT "dueAt" FROM "Game" WHERE id = $1`, [
    game.id,
  ]);
  return itemAt(rows, 0).dueAt.getTime();
}

export async function* measureLesson(school: School): AsyncGenerator<Finding> {
  const members = school.players.slice(100);
  const recorded = [];
  for (const number of [0, 3]) {
    const model = await openClass(school, members.splice(0, 31), number);
    recorded.push({ model, tapes: await recordClass(school, model) });
  }
  const classes: Class[] = [];
  for (let number = 0; number < GAMES; number++) {
    const size = Math.floor((PUPILS + number) / GAMES);
    classes.push(await openClass(school, members.splice(0, size + 1), number));
  }

  const room = openRoom(school);
  /** For each class and each of its streams, the teacher's first: when it heard of each step. */
  const heard = classes.map(({ pupils }) => [[], ...pupils.map(() => [])] as number[][]);
  const playing: Promise<void>[] = [];
  for (const [number, one] of classes.entries()) {
    const { model, tapes } = itemAt(recorded, showsHoldings(number) ? 0 : 1);
    const onDay = (stream: number) => () =>
      void itemAt(itemAt(heard, number), stream).push(Date.now());
    await followDays(room, one.teacher, `/api/stream?game=${one.game.id}`, onDay(0));
    for (const [place, pupil] of one.pupils.entries()) {
      const from = namesOf(model, itemAt(model.pupils, place % PAGES.length));
      const tape = retold(itemAt(tapes, place), from, namesOf(one, pupil));
      await loadPage(room, pupil, tape);
      await followDays(room, pupil, tape.stream, onDay(place + 1));
      const phase = phaseOf(playing.length + 1);
      playing.push(playTape(room, pupil, tape, phase), tradeNowAndThen(room, pupil, tape, phase));
    }
  }
  const firstBeatsMs = await Promise.all(
    classes.map((one, number) => startClock(school, one, number)),
  );

  await sleep(WARM_UP_MS);
  const reading = (): Record<"ms" | "cpuMs" | "stolenMs" | "gets" | "trades", number> => ({
    ms: Date.now(),
    cpuMs: cpuMsOf(school.install.pid),
    stolenMs: stolenMs(),
    ...room.counts,
  });
  const start = reading();
  await sleep(MEASURED_MS);
  const end = reading();
  await sleep(DAY_LENGTH_MS);
  const pausesMs = [];
  for (const { move } of classes) {
    pausesMs.push(await millisecondsOf(() => move({ running: false })));
    await move({ running: true });
    await sleep(DAY_LENGTH_MS / 3);
  }
  room.close();
  await Promise.all([...playing, ...classes.map(({ move }) => move({ running: false }))]);
  if (room.failures.length > 0)
    throw new Error(
      `${String(room.failures.length)} requests failed:\n${room.failures.slice(0, 5).join("\n")}`,
    );

  // A step that was missed puts every later one behind its beat.
  const [stepDelaysMs, pupilDelaysMs]: [number[], number[]] = [[], []];
  for (const [number, streams] of heard.entries()) {
    for (
      let step = 0, beatMs = itemAt(firstBeatsMs, number);
      beatMs < end.ms;
      step++, beatMs += DAY_LENGTH_MS
    ) {
      if (beatMs < start.ms) continue;
      for (const [stream, timesMs] of streams.entries())
        (stream === 0 ? stepDelaysMs : pupilDelaysMs).push((timesMs[step] ?? Infinity) - beatMs);
    }
  }
  const days = pupilDelaysMs.length;
  yield {
    work: "500 pupils in 17 games at 2 s a day: late ticks",
    measured: `of ${figure(stepDelaysMs.length)}; the latest came ${figure(Math.max(...stepDelaysMs))} ms after its beat; the machine's host took ${figure(end.stolenMs - start.stolenMs)} ms`,
    value: stepDelaysMs.filter((ms) => ms > ON_TIME_MS).length,
    unit: "ticks",
    target: { atMost: 0 },
  };
  yield {
    work: "… p95 from the beat to a pupil",
    measured: `median ${figure(median(pupilDelaysMs))} ms`,
    value: percentile(pupilDelaysMs, 0.95),
    unit: "ms",
    target: { atMost: SECOND_MS },
  };
  yield {
    work: "… the slowest Pause",
    measured: `median ${figure(median(pausesMs))} ms`,
    value: Math.max(...pausesMs),
    unit: "ms",
    target: { atMost: SECOND_MS / 2 },
  };
  yield {
    work: "… the server's CPU for a pupil's day",
    measured: `${figure((end.gets - start.gets) / days)} GETs a day; ${figure(end.trades - start.trades)} trades`,
    value: (end.cpuMs - start.cpuMs) / days,
    unit: "ms",
    target: { atMost: 3 },
  };
}
