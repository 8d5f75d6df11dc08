import { expect, onTestFinished, test } from "vitest";
import { localTimeMs, weekAt } from "@/lib/domain/time/school-weeks";
import { DAY_MS, dayOf, startOfDay } from "@/lib/domain/time/time";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { passTime, startApi } from "@/test/api-in-process";
import { PASSWORD, signUp, succeeded } from "@/test/player";

const timeZone = "Europe/Berlin";
/** Those of the form's preset. */
const RULES = {
  ...{ name: "Course", feed: "REPLAY", currency: "EUR", startingCash: "100000", hostPlays: false },
  ...{ commission: "5", maxPositionPercent: "25", capExemptsFunds: true },
  ...{ floatingRates: true, requireNote: true },
};

/** What a pupil does after each week's reading. */
function weeklyWork(pupil, game) {
  let count = 0;
  const order = async (body) => {
    const note = `Reason ${String(++count)}: ${"it earns well and owes little. ".repeat(4)}`;
    const { portfolioId } = pupil;
    succeeded(
      await pupil.post("/orders", { portfolioId, type: "BUY", kind: "MARKET", note, ...body }),
    );
  };
  const buyIndustries = async (wanted) => {
    const { content } = succeeded(await pupil.get(`/products/stocks?game=${game.id}&size=100`));
    const companies = content.filter(({ kind }) => kind === "STOCK");
    const oneOfEach = [...new Map(companies.map((one) => [one.industryId, one])).values()];
    for (const { id } of oneOfEach.slice(...wanted)) await order({ ticker: id, amount: "3000" });
  };
  const lowBid = () => order({ ticker: "PAPERF", kind: "LIMIT", quantity: 1, limitPrice: "1" });
  return [
    () => buyIndustries([0, 2]),
    () => buyIndustries([2, 4]),
    () => buyIndustries([4, 10]),
    () => order({ ticker: "PAPERF", amount: "5000" }),
    async () => {
      await lowBid();
      await order({ ticker: "PAPERF", type: "SELL", kind: "STOP", quantity: 1, stopPrice: "1" });
    },
    () => order({ ticker: "PAPERF", amount: "45000" }),
    () => order({ ticker: "BONDSF", amount: "5000" }),
    lowBid,
    lowBid,
    () => Promise.resolve(),
  ];
}

test("pupils with one lesson a week, on Monday or on Friday, earn every task in time", async () => {
  const api = await startApi();
  onTestFinished(api.stop);
  const host = await signUp({}, api.url);
  const firstWeek = weekAt(clock.nowMs() + 7 * DAY_MS, timeZone);
  const form = { ...RULES, tenWeekCourse: { firstWeek, timeZone } };
  const game = succeeded(await host.post("/games", form));
  const path = `/games/${game.id}`;
  const join = async () => {
    const pupil = await signUp({}, api.url);
    succeeded(await pupil.post("/games/join", { joinCode: game.joinCode }));
    const joined = { ...pupil, portfolioId: succeeded(await pupil.get(path)).portfolioId };
    return { ...joined, work: weeklyWork(joined, game) };
  };
  const lessons = new Map([
    [0, await join()],
    [4, await join()],
  ]);
  const weeks = succeeded(await host.get(`${path}/assignments`)).content;
  const clocks = [];

  for (const [place, week] of weeks.entries()) {
    // A sign-in lasts 30 days.
    for (const user of [host, ...lessons.values()])
      succeeded(await user.post("/users/login", { id: user.id, password: PASSWORD }));
    for (const weekday of [0, 3, 4, 5]) {
      const day = dayOf(startOfDay(firstWeek) + (place * 7 + weekday) * DAY_MS);
      await passTime(localTimeMs(day, "10:00", timeZone) - clock.nowMs());
      if (weekday === 0) clocks.push(succeeded(await host.get(path)).clock);
      const pupil = lessons.get(weekday);
      if (!pupil) continue;
      await pupil.work[place]();
      const { id, correctOption } = week.tasks.at(-2);
      const answers = `/assignments/${week.id}/submissions/${pupil.id}/answers`;
      succeeded(await pupil.put(`${answers}/${id}`, { choice: correctOption }));
      succeeded(await pupil.put(`${answers}/${week.tasks.at(-1).id}`, { text: "Because" }));
    }
  }

  expect(clocks[0].date).toBe("2050-01-03");
  expect(clocks.map(({ ended }) => ended)).toEqual([...Array(9).fill(false), true]);
  expect(clocks[9].date >= "2053-12-31").toBe(true);
  for (const pupil of lessons.values()) {
    const { content } = succeeded(await host.get(`${path}/assignments`));
    const scores = [];
    for (const { id } of content)
      scores.push(succeeded(await host.get(`/assignments/${id}/submissions/${pupil.id}`)));
    // Only the written answers wait for their marks.
    expect(scores.map(({ points, pendingPoints, late }) => [points, pendingPoints, late])).toEqual([
      ...Array(9).fill([12, 8, false]),
      [4, 16, false],
    ]);
    const { sources } = succeeded(await pupil.get(`/portfolios/${pupil.portfolioId}/debrief`));
    expect(sources).toHaveProperty("luck");
  }
}, 120_000);
