// Slow: it reads every route and page.
import { expect, test } from "vitest";
import { questionsWith, setQuestions } from "@/test/answered-assignment";
import { succeeded } from "@/test/player";
import { hostTeams } from "@/test/teams";
import { fillersOf, walkGame, walkPages } from "@/test/walk-routes";

const SECRETS = /Secret (notes|explanation|answer|comment|remark|title)/g;
const secretsIn = (answers) =>
  [...new Set(answers.flatMap(({ text }) => text.match(SECRETS) ?? []))].sort();

test("no route or page shows a pupil a key, a teammate's work or an assignment to come", async () => {
  const { client: host, game, teams } = await hostTeams([2], { execution: "IMMEDIATE" });
  const [{ client: mate }, pupil] = teams[0].players;
  const tasks = questionsWith({ markingNotes: "Secret notes", explanation: "Secret explanation" });
  const open = await setQuestions(host, game.id, { tasks, showKeys: true });
  const coming = await setQuestions(host, game.id, {
    title: "Secret title",
    openDate: "2199-01-01",
  });
  // The teammate has handed in and been shown the key. The pupil has only chosen, and rightly.
  await open.write(mate, "Secret answer");
  await open.handIn(mate);
  await open.mark(mate, { points: 4, comment: "Secret comment" });
  succeeded(await host.patch(open.pathOf(mate), { comment: "Secret remark" }));
  await open.choose(pupil.client, 1);

  const watched = { ticker: "X", gameId: game.id };
  succeeded(await pupil.trade("BUY", 1, "X"));
  succeeded(await pupil.client.post("/watchlist", watched));
  succeeded(await pupil.client.post("/alerts", { ...watched, direction: "ABOVE", price: 99 }));
  const { datasetId } = game;
  const fillers = {
    ...(await fillersOf({ host, pupil, game, datasetId, stocks: ["X"], index: "^I" })),
    assignments: [open.id, coming.id],
    submissions: [pupil.client.id, mate.id],
    ...Object.fromEntries(["users", "members"].map((name) => [name, [pupil.client.id, mate.id]])),
  };
  // The open game's links lead on to every user of the shared install.
  const own = [
    game.id,
    open.id,
    coming.id,
    teams[0].id,
    pupil.portfolioId,
    pupil.client.id,
    mate.id,
  ];
  const answers = [
    ...(await walkGame(pupil.client, fillers, (href) => own.some((id) => href.includes(id)))),
    ...(await walkPages(pupil.client, fillers, `game=${game.id}&user=${mate.id}`)),
  ];
  expect(answers.filter(({ status }) => status >= 500)).toEqual([]);
  expect(secretsIn(answers)).toEqual([]);
  const ofCourse = answers.filter(({ address }) =>
    /^\/api.*(assignments|gradebook|export)/.test(address),
  );
  expect(ofCourse.filter(({ text }) => text.includes("Which is safer?")).length).toBeGreaterThan(5);
  expect(ofCourse.filter(({ text }) => /"correctOption":\d/.test(text))).toEqual([]);
  // The 2 of the choice wait, as do the 5 of the answer that the fillers wrote.
  expect(succeeded(await pupil.client.get(`/games/${game.id}/gradebook`)).content).toMatchObject([
    { userId: pupil.client.id, points: 0, pendingPoints: 7 },
  ]);

  // The search finds all six where they are allowed.
  const allowed = [`/games/${game.id}/assignments`, open.pathOf(mate)];
  const told = await Promise.all(allowed.map((path) => host.get(path)));
  expect(secretsIn(told.map(({ bytes }) => ({ text: String(bytes) })))).toHaveLength(6);
});
