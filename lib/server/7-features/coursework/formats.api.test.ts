import { parse } from "csv-parse/sync";
import { beforeAll, expect, test } from "vitest";
import { setQuestions } from "@/test/answered-assignment";
import { succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { valuesInXml } from "@/test/xml";

const FORM = { "content-type": "application/x-www-form-urlencoded" };
const XML = { "content-type": "application/xml" };
const CSV = { "content-type": "text/csv" };
const FORMULA = '=SUM(1;2) <b>&"é"\nand a second line';

let host, pupil, gameId;

beforeAll(async () => {
  const play = await hostGame([stockX(10, 11)]);
  [host, pupil, gameId] = [play.client, (await play.join()).client, play.game.id];
});

test.each([
  [
    "a form",
    FORM,
    "title=007&dueDate=2199-01-31&showKeys=on&tasks.0.kind=HOLD_POSITIONS&tasks.0.count=1&tasks.0.points=10" +
      "&tasks.1.kind=MULTIPLE_CHOICE&tasks.1.points=2&tasks.1.question=1%2B1&tasks.1.options=1&tasks.1.options=2&tasks.1.correctOption=1",
  ],
  [
    "XML",
    XML,
    `<a><title>007</title><dueDate>2199-01-31</dueDate><showKeys>true</showKeys><tasks>
       <task><kind>HOLD_POSITIONS</kind><count>1</count><points>10</points></task>
       <task><kind>MULTIPLE_CHOICE</kind><points>2</points><question>1+1</question>
         <options><o>1</o><o>2</o></options><correctOption>1</correctOption></task>
     </tasks></a>`,
  ],
])("%s sets an assignment, and digits in its texts stay text", async (_, type, body) => {
  expect(succeeded(await host.post(`/games/${gameId}/assignments`, body, type))).toMatchObject({
    ...{ title: "007", dueDate: "2199-01-31T23:59:59.999Z", showKeys: true },
    tasks: [
      { kind: "HOLD_POSITIONS", count: 1, points: 10 },
      { question: "1+1", options: ["1", "2"], correctOption: 1 },
    ],
  });
});

test("a table sets an assignment with a task in each row", async () => {
  const csv = "title,kind,points,count,question\nWeek 1,HOLD_POSITIONS,10,1,\n,WRITTEN,5,,Why?\n";
  expect(succeeded(await host.post(`/games/${gameId}/assignments`, csv, CSV))).toMatchObject({
    title: "Week 1",
    tasks: [
      { kind: "HOLD_POSITIONS", count: 1 },
      { kind: "WRITTEN", question: "Why?" },
    ],
  });
});

test("answers and marks come as a form, XML or CSV", async () => {
  const { pathOf, written, choice } = await setQuestions(host, gameId);
  const answer = async (task, body, type) =>
    succeeded(await pupil.put(`${pathOf(pupil)}/answers/${task}`, body, type));
  const mark = async (body, type) =>
    succeeded(await host.patch(`${pathOf(pupil)}/marks/${written}`, body, type)).work[0];
  expect((await answer(written, "text=0.50", FORM)).text).toBe("0.50");
  expect((await answer(written, "<a><text>a &lt; b</text></a>", XML)).text).toBe("a < b");
  expect((await answer(written, 'text\n"One, two\nthree"', CSV)).text).toBe("One, two\nthree");
  expect((await answer(choice, "choice=0", FORM)).choice).toBe(0);
  expect((await answer(choice, "choice=", FORM)).choice).toBeNull();
  expect(await mark("points;comment\n2,5;10", CSV)).toMatchObject({ points: 2.5, comment: "10" });
  expect((await mark("<m><points>0</points></m>", XML)).markedPoints).toBe(0);
  expect(await mark("points=", FORM)).toMatchObject({ markedPoints: null, comment: "10" });
});

test("what users wrote is the same in XML, and no formula in a spreadsheet", async () => {
  const tasks = [{ kind: "WRITTEN", points: 5, question: FORMULA, markingNotes: FORMULA }];
  const set = await setQuestions(host, gameId, { title: "=1+1", instructions: FORMULA, tasks });
  succeeded(await pupil.patch("/users/me", { fullName: "@Ann" }));
  await set.write(pupil, FORMULA);
  await set.mark(pupil, { points: 2.5, comment: FORMULA });
  succeeded(await host.patch(set.pathOf(pupil), { comment: FORMULA }));
  const [one, own] = [`/assignments/${set.id}`, set.pathOf(pupil)];
  const lists = [
    `${one}/submissions`,
    `/games/${gameId}/assignments`,
    `/games/${gameId}/gradebook`,
  ];
  for (const path of [one, own, ...lists]) {
    const xml = valuesInXml((await host.get(path, { accept: "application/xml" })).bytes);
    expect(xml, path).toStrictEqual(succeeded(await host.get(path)));
  }

  const rowsAt = async (path) => {
    const answer = await host.get(path, { accept: "text/csv" });
    expect(answer.status, path).toBe(200);
    return parse(answer.bytes, { columns: true, bom: true });
  };
  const downloads = lists.map((path) => `${path}?download`);
  for (const path of [one, own, `${one}?table=tasks`, ...lists, ...downloads]) {
    const cells = (await rowsAt(path)).flatMap(Object.values);
    expect(cells.filter((cell) => /^'(=|@)/.test(cell)).length, path).toBeGreaterThan(0);
    expect(cells.filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
  }
  expect(await rowsAt(`${own}?table=work`)).toMatchObject([
    { text: `'${FORMULA}`, comment: `'${FORMULA}`, points: "2.5" },
  ]);
});
