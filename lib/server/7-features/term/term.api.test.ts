import { describe, expect, test } from "vitest";
import { weekAt } from "@/lib/domain/time/school-weeks";
import { DAY_MS, dayOf, startOfDay } from "@/lib/domain/time/time";
import { CHOICE, ESSAY } from "@/test/assignments";
import { signUp, succeeded } from "@/test/player";

// It has no summer time, so every week is as long. `school-weeks.test.ts` has those that are not.
const timeZone = "Asia/Tokyo";
const WEEK_MS = 7 * DAY_MS;
const monday = (weeks) => weekAt(Date.now() + weeks * WEEK_MS, timeZone);
const FORM = { name: "Course", feed: "REPLAY", currency: "USD", startingCash: "1000" };
const course = (weeks) => ({ ...FORM, tenWeekCourse: { firstWeek: monday(weeks), timeZone } });
const fieldsOf = ({ status, body }) => [status, ...body.fields.map(({ field }) => field)];
const read = async (host, game, part) => succeeded(await host.get(`/games/${game.id}/${part}`));
const assignmentsOf = async (host, game) => (await read(host, game, "assignments")).content;
const openingsOf = async (host, game) =>
  (await assignmentsOf(host, game)).map(({ openDate }) => Date.parse(openDate));
const openings = (...weeks) => weeks.map((week) => Date.parse(`${monday(week)}T00:00+09:00`));

describe("the ten-week course", () => {
  test("is in its host's language, and hidden from players until a week opens", async () => {
    const [host, pupil] = [await signUp({ language: "DE" }), await signUp()];
    const game = succeeded(await host.post("/games", course(0)));
    expect(game).toMatchObject({ assignmentCount: 10, datasetId: null, period: "DAY" });
    succeeded(await pupil.post("/games/join", { joinCode: game.joinCode }));
    const seen = await assignmentsOf(pupil, game);
    expect(seen.map(({ title }) => title)).toEqual(["Woche 1: Was ist eine Aktie?"]);
    expect((await read(host, game, "timetable")).outlook).toMatchObject({
      stepCount: 25,
      endsGame: true,
      lastStepAt: new Date(`${monday(9)}T06:00+09:00`).toISOString(),
    });
  });

  test("refuses what would not fit it, and then makes no game", async () => {
    const host = await signUp();
    const sent = (form) => host.post("/games", form).then(fieldsOf);
    for (const weeks of [-1, 53])
      expect(await sent(course(weeks))).toEqual([400, "tenWeekCourse.firstWeek"]);
    expect(await sent({ ...course(1), feed: "SIMULATED" })).toEqual([400, "tenWeekCourse"]);
    const others = { newEconomy: {}, maxTrades: 3 };
    expect(await sent({ ...course(1), ...others })).toEqual([400, "newEconomy", "maxTrades"]);
    const tenWeekCourse = { firstWeek: monday(1), timeZone: "Mars/Base" };
    expect(await sent({ ...FORM, tenWeekCourse })).toEqual([400, "tenWeekCourse.timeZone"]);
    const { content } = succeeded(await host.get("/games"));
    expect(content.map(({ name }) => name)).not.toContain("Course");
  });

  test("takes weeks off and back, and its copies keep the timetable in step", async () => {
    const host = await signUp();
    const game = succeeded(await host.post("/games", course(0)));
    const postpone = (weeks, weekCount) =>
      host.post(game.links.find(({ rel }) => rel === "postpone").href, {
        week: monday(weeks),
        weekCount,
      });
    const endOf = async (one) => (await read(host, one, "timetable")).outlook.lastStepAt;
    const morning = (weeks) => new Date(`${monday(weeks)}T06:00+09:00`).toISOString();

    expect(fieldsOf(await postpone(0, 1))).toEqual([400, "week"]);
    expect(fieldsOf(await postpone(3, -1))).toEqual([400, "week"]);
    expect(fieldsOf(await postpone(3, 0))).toEqual([400, "weekCount"]);
    succeeded(await postpone(3, 2));
    expect(await openingsOf(host, game)).toEqual(openings(0, 1, 2, 5, 6, 7, 8, 9, 10, 11));
    expect(await endOf(game)).toBe(morning(11));
    succeeded(await postpone(4, -1));
    expect(await openingsOf(host, game)).toEqual(openings(0, 1, 2, 4, 5, 6, 7, 8, 9, 10));
    expect(await endOf(game)).toBe(morning(10));

    const copies = `/games/${game.id}/copies`;
    for (const [body, start] of [
      [{}, 1],
      [{ firstWeek: monday(20) }, 20],
    ]) {
      const copy = succeeded(await host.post(copies, { name: "Next", ...body }));
      const weeks = [0, 1, 2, 4, 5, 6, 7, 8, 9, 10].map((week) => week + start);
      expect(await openingsOf(host, copy)).toEqual(openings(...weeks));
      expect(await endOf(copy)).toBe(morning(10 + start));
      expect((await read(host, copy, "timetable")).nextSteps[0]).toBe(morning(1 + start));
    }
    const past = await host.post(copies, { name: "Next", firstWeek: monday(-1) });
    expect(fieldsOf(past)).toEqual([400, "firstWeek"]);
  });
});

test("a copy has the assignments with their keys and notes, and nobody's answers", async () => {
  const [host, pupil] = [await signUp(), await signUp()];
  const game = succeeded(await host.post("/games", { ...FORM, feed: "SIMULATED" }));
  const today = startOfDay(dayOf(Date.now()));
  const day = (days) => new Date(today + days * DAY_MS).toISOString();
  const set = async (body) => succeeded(await host.post(`/games/${game.id}/assignments`, body));
  const dates = { openDate: day(-10), dueDate: day(2) };
  const first = await set({
    title: "A",
    instructions: "Read",
    showKeys: true,
    ...dates,
    tasks: [ESSAY, CHOICE],
  });
  await set({
    title: "B",
    acceptsLate: true,
    tasks: [{ kind: "HOLD_POSITIONS", count: 3, points: 1 }],
  });
  const workOn = ({ id }) => `/assignments/${id}/submissions/${pupil.id}`;
  succeeded(await pupil.post("/games/join", { joinCode: game.joinCode }));
  succeeded(await pupil.put(`${workOn(first)}/answers/${first.tasks[0].id}`, { text: "Mine" }));

  const copy = succeeded(await host.post(`/games/${game.id}/copies`, { name: "Next" }));
  const contentOf = ({ title, instructions, acceptsLate, showKeys, tasks }) => [
    ...[title, instructions, acceptsLate, showKeys],
    tasks.map((task) => ({ ...task, id: undefined })),
  ];
  const copied = await assignmentsOf(host, copy);
  expect(copied.map(contentOf)).toEqual((await assignmentsOf(host, game)).map(contentOf));
  expect(copied).toMatchObject([
    { openDate: day(4), dueDate: day(16) },
    { openDate: null, dueDate: null },
  ]);
  succeeded(await pupil.post("/games/join", { joinCode: copy.joinCode }));
  const textOn = async (one) => succeeded(await host.get(workOn(one))).work[0].text;
  expect([await textOn(first), await textOn(copied[0])]).toEqual(["Mine", ""]);
});
