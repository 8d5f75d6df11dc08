// Slow: plays two games of up to a year for each seed.
import { expect, test } from "vitest";
import { seededRandom } from "@/lib/domain/chance/seeded-random";
import { createDataset } from "@/test/datasets";
import { admin, signUp, succeeded } from "@/test/player";
import { playing } from "@/test/replay";

const DAYS = 600;
const MOVES = 36;
const dayAt = (place) => new Date(Date.UTC(2020, 0, 1 + place)).toISOString().slice(0, 10);

/** With gaps, dividends and splits. */
function rowsOf(random, length, { pays = true } = {}) {
  let price = 100;
  return Array.from({ length }, (_, day) => day).flatMap((day) => {
    if (day > 0 && random() < 0.1) return [];
    const split = pays && day > 0 && random() < 0.01 ? 2 : 1;
    const dividend = pays && day > 0 && random() < 0.05 ? 0.1 : 0;
    price = (price * (0.97 + 0.06 * random())) / split;
    return `${dayAt(day)},${Array(4).fill(price.toFixed(3)).join()},1000,${dividend},${split}`;
  });
}

async function openGame(host, datasetId) {
  const rules = { currency: "USD", startingCash: 100_000, commission: 2, rankBy: "SHARPE" };
  const form = { name: "Twin", feed: "REPLAY", datasetId, startDate: dayAt(0), ...rules };
  const { id, portfolioId } = succeeded(await host.post("/games", form));
  const read = async (path) => succeeded(await host.get(path));
  const play = playing(host, portfolioId);
  return {
    ...play,
    path: `/games/${id}`,
    async figures() {
      const performance = await play.performance();
      const debrief = await read(`/portfolios/${portfolioId}/debrief`);
      const board = await read(`/games/${id}/leaderboard`);
      const { curve, benchmark } = await read(`/games/${id}/benchmark`);
      const [ids, anyLuck] = [
        { portfolioId: "", gameId: "", links: [] },
        { luck: null, findings: [] },
      ];
      const gains = [...debrief.best, ...debrief.worst].map(({ gain }) => gain);
      return {
        performance: { ...performance, ...ids },
        debrief: { ...debrief, ...ids, ...anyLuck, best: gains, worst: [] },
        sharpeRatio: board.own.sharpeRatio,
        benchmark: { curve, ...benchmark },
      };
    },
  };
}

test.each([1, 2, 3, 4])(
  "figures that were kept from day to day equal those of a twin game that is read once (seed %i)",
  async (seed) => {
    const random = seededRandom(`kept figures ${seed}`);
    const pick = (items) => items[Math.floor(random() * items.length)];
    const [host, boss] = [await signUp(), await admin()];
    const datasetId = await createDataset(
      host,
      { ticker: "A", rows: rowsOf(random, DAYS) },
      { ticker: "B", rows: rowsOf(random, DAYS) },
      { ticker: "ENDS", rows: rowsOf(random, 120) },
      // Without an index, the benchmark is a basket of the stocks.
      ...(seed % 2
        ? [{ ticker: "^X", kind: "INDEX", rows: rowsOf(random, DAYS, { pays: false }) }]
        : []),
    );
    const [kept, fresh] = [await openGame(host, datasetId), await openGame(host, datasetId)];
    let deleted = 0;

    const trade = (type) => {
      const [quantity, ticker] = [pick([3, 10, 40]), pick(["A", "B", "ENDS"])];
      return (game) => game.trade(type, quantity, ticker);
    };
    const step = (advance) => (game) => host.post(`${game.path}/clock`, { advance });
    const adjust = (type) => (game) =>
      host.post(`${game.path}/members/${host.id}/cash`, { type, amount: 5_000 });
    const undo = () => async (game) => {
      const answer = await boss.delete(
        `/actions/transactions/${(await game.transactions())[0].id}`,
      );
      if (answer.status < 300) deleted++;
      return answer;
    };
    const anyMove = () =>
      pick([
        ...[trade("BUY"), trade("BUY"), trade("SELL"), adjust(pick(["ADD", "REMOVE"]))],
        ...[step(1), step(1), step(pick([2, 25, 60]))],
      ]);
    const moves = Array.from({ length: MOVES }, anyMove);
    // A correction, long after the days that it changes were finished.
    const backdated = [(game) => game.trade("BUY", 25, "A"), step(30), undo(), step(1)];
    moves.splice(Math.floor(random() * MOVES), 0, ...backdated);

    for (const move of [(game) => game.trade("BUY", 50, "B"), ...moves]) {
      expect((await move(kept)).status).toBe((await move(fresh)).status);
      await kept.figures();
    }
    const figures = await kept.figures();
    expect(figures).toEqual(await fresh.figures());
    expect(deleted).toBe(2);
    expect(figures.sharpeRatio).toMatch(/^-?\d+\.\d\d$/);
    expect(figures.performance.curve.at(-1).equity).toBe((await kept.portfolio()).equity);
  },
  60_000,
);
